package pl.zdroj.runs.steps;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.receivables.dunning.Dunning;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.reports.exports.UnclaimedSubsidies;
import pl.zdroj.runs.jobs.Purpose;
import pl.zdroj.runs.jobs.RunAttempt;

/** Works out, numbers and files each account's letter, if it is due one. */
public final class LetterWriter implements ItemWriter<String> {
    private final RunAttempt attempt;
    private final Supplier<Dunning> dunning;

    public LetterWriter(RunAttempt attempt) {
        this.attempt = attempt;
        this.dunning = SingletonSupplier.of(() -> new Dunning(attempt.sql, attempt.run));
    }

    @Override
    public void write(Chunk<? extends String> accounts) throws IOException {
        new LetterFiles(attempt.sql)
                .write(
                        attempt.purpose == Purpose.ISSUE ? attempt.folder() : null,
                        attempt.run.request() instanceof LetterRequest.SubsidyNote note
                                ? claim(note)
                                : dunning.get().issue(List.copyOf(accounts.getItems())),
                        new Documents(attempt.sql).issuer(attempt.run.id()));
    }

    private List<Letter> claim(LetterRequest.SubsidyNote note) {
        return dunning.get()
                .claim(
                        note.account(),
                        new UnclaimedSubsidies(attempt.sql)
                                .of(note.area(), requireNonNullElse(note.through(), attempt.run.date())));
    }
}
