package pl.zdroj.batch;

import java.util.List;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import pl.zdroj.receivables.Booking;
import pl.zdroj.store.Unbooked;

/** Matches payments to accounts, and books them. */
record PaymentWriter(Booking booking) implements ItemWriter<Unbooked.Row> {
    @Override
    public void write(Chunk<? extends Unbooked.Row> chunk) {
        booking.book(List.copyOf(chunk.getItems()));
    }
}
