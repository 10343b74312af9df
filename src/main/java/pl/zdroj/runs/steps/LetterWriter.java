package pl.zdroj.runs.steps;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.delivery.files.LetterFiles;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.rating.bill.LetterOrder;
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.receivables.dunning.Dunning;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.reports.exports.Export;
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
        new LetterFiles(attempt.sql, new Documents(attempt.sql).issuer(attempt.run.id()))
                .write(
                        attempt.purpose == Purpose.ISSUE ? attempt.folder() : null,
                        attempt.run.mandate().action() == Mandate.Action.CLAIM_SUBSIDY
                                ? claim(accounts.getItems().get(0))
                                : dunning.get().issue(List.copyOf(accounts.getItems())));
    }

    private List<Letter> claim(String account) {
        LetterOrder order = attempt.run.mandate().letterOrder();
        return dunning.get()
                .claim(
                        account,
                        Export.unclaimedSubsidies(
                                attempt.sql,
                                requireNonNull(order.area()),
                                requireNonNullElse(order.day(), attempt.run.date())));
    }
}
