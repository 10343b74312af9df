package pl.zdroj.batch;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.delivery.LetterFiles;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.receivables.Dunning;

/** Works out, numbers and files each account's interest note or reminder, if it is due one. */
final class LetterWriter implements ItemWriter<String> {
    private final RunAttempt attempt;
    private final Supplier<Dunning> dunning;

    LetterWriter(RunAttempt attempt) {
        this.attempt = attempt;
        this.dunning = SingletonSupplier.of(() -> new Dunning(attempt.sql, attempt.run));
    }

    @Override
    public void write(Chunk<? extends String> accounts) throws IOException {
        new LetterFiles(attempt.sql, new Documents(attempt.sql).issuer(attempt.run.id()))
                .write(
                        attempt.purpose == Purpose.ISSUE ? attempt.folder() : null,
                        dunning.get().issue(List.copyOf(accounts.getItems())));
    }
}
