package pl.zdroj.runs.steps;

import java.util.List;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.register.store.Unbooked;

/** Matches payments to accounts, and books them. */
public record PaymentWriter(PaymentBooker booking) implements ItemWriter<Unbooked.Row> {
    @Override
    public void write(Chunk<? extends Unbooked.Row> chunk) {
        booking.book(List.copyOf(chunk.getItems()));
    }
}
