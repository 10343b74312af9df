package pl.zdroj.runs.steps;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.receivables.dunning.Dunning;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.register.history.Run;
import pl.zdroj.reports.exports.UnclaimedSubsidies;
import pl.zdroj.runs.jobs.RunAttempt;

/**
 * Works out, numbers and files each account's letter, if it is due one.
 *
 */
public record LetterWriter(
        RunAttempt attempt,
        Supplier<Dunning> dunning,
        UnclaimedSubsidies unclaimed,
        Documents documents,
        LetterFiles files)
        implements ItemWriter<String> {
    @Override
    public void write(Chunk<? extends String> accounts) throws IOException {
        Run run = attempt.run();
        List<Letter> letters = run.request() instanceof LetterRequest.SubsidyNote note
                ? dunning.get()
                        .claim(
                                note.account(),
                                unclaimed.of(note.area(), requireNonNullElse(note.through(), run.date())))
                : dunning.get().issue(List.copyOf(accounts.getItems()));
        files.write(attempt.issues() ? attempt.folder() : null, letters, documents.settingsOf(run.id()));
    }
}
