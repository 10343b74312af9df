package pl.zdroj.usecases.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pl.zdroj.account.Delivery;
import pl.zdroj.batch.Progress;
import pl.zdroj.delivery.ReceiptImport;
import pl.zdroj.delivery.Remedies;
import pl.zdroj.delivery.SendLog;
import pl.zdroj.outbox.Item;
import pl.zdroj.outbox.Outbox;
import pl.zdroj.store.Hand;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** Looking into the outbox, and deciding about what is in it. */
public final class OutboxWork {
    /** For whoever has the outbox only for a moment. */
    public static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Office office;

    OutboxWork(Office office) {
        this.office = office;
    }

    public record Summary(List<Outbox.Count> counts, Optional<Text> ksefDeadline) {}

    /** @param refused how many of the UPOs' entries could not be taken */
    public record Receipts(long numbered, long refused) {}

    public Summary summary() throws IOException {
        office.turns.queueDocuments();
        return office.turns.read(
                sql -> new Summary(new Outbox(sql).counts(), new Outbox(sql).ksefDeadline(office.today())));
    }

    /** A warning, while any document has no KSeF number. */
    public Optional<Text> ksefDeadline() throws IOException {
        return office.turns.read(sql -> new Outbox(sql).ksefDeadline(office.today()));
    }

    /** In the order of sending, from the one after a place on. */
    public List<Item> items(Delivery channel, Item.State state, String after, int limit) throws IOException {
        return office.turns.read(sql -> new Outbox(sql).after(after, channel, state, limit));
    }

    /** All that wait for a decision. */
    public void troubled(Consumer<Item> each) throws IOException {
        office.turns.read(sql -> {
            for (Delivery channel : Delivery.values()) {
                Stream.of(Item.State.UNCERTAIN, Item.State.REJECTED)
                        .forEach(state -> new Outbox(sql).all(channel, state).forEach(each));
            }
            return each;
        });
    }

    /** One for each channel that the document has been in. */
    public List<Item> itemsOf(String number) throws IOException {
        office.turns.queueDocuments();
        List<Item> items = office.turns.read(sql -> new Outbox(sql).of(List.of(number)));
        if (items.isEmpty()) {
            throw Refusal.of("cli.unknown_number", number);
        }
        return items;
    }

    @SuppressWarnings("try")
    public Done remedy(Remedies.Remedy remedy, String number, Hand by, Progress progress) throws IOException {
        itemsOf(number);
        try (Closeable turn = office.turns.sending(PATIENCE)) {
            if (remedy != Remedies.Remedy.SENT) {
                office.runs().importMendedAccounts(progress);
            }
            return office.change(sql -> {
                new Remedies(sql, office.job.output()).apply(remedy, number, by);
                return Text.of("books.done");
            });
        }
    }

    /** Takes KSeF numbers from UPOs, for a utility that uploads its files by hand. */
    @SuppressWarnings("try")
    public Receipts importReceipts(List<Path> files, Hand by, Consumer<Text> notes) throws IOException {
        SendLog log = new SendLog(notes);
        try (Closeable turn = office.turns.sending(PATIENCE)) {
            return office.turns.change(database -> {
                long refused = 0;
                for (Path file : files) {
                    refused += new ReceiptImport(
                                    database.sql(), office.settings().dispatch(office.environment, office.clock), log)
                            .read(file, by);
                }
                return new Receipts(log.sent(Delivery.KSEF), refused);
            });
        }
    }
}
