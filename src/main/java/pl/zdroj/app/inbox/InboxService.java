package pl.zdroj.app.inbox;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.store.CurrentAccounts;

/** What clerks do about the things that customers, readers and radios have told them. */
public record InboxService(
        Sql sql,
        Books books,
        Inbox inbox,
        CurrentAccounts currentAccounts,
        InboxReadings readings,
        RefundService refundService) {

    /** @param urgent the one whose deadline comes first */
    public record Tally(Map<InboxItem.Topic, Long> waiting, Optional<InboxItem> urgent) {}

    public Rows<InboxItem> waiting() {
        return sql.rows(inbox::waiting);
    }

    public Tally tally() throws IOException {
        Map<InboxItem.Topic, Long> counts = new EnumMap<>(InboxItem.Topic.class);
        List<InboxItem> timed = new ArrayList<>();
        waiting()
                .to(items -> items.forEach(item -> {
                    counts.merge(item.kind(), 1L, Long::sum);
                    item.deadline().ifPresent(day -> timed.add(item));
                }));
        return new Tally(counts, timed.stream().min(Comparator.comparing(InboxItem::received)));
    }

    /**
     * Enters a reading as checked, or records a refund as asked for on the day that the customer did.
     *
     * @param wish takes the place of the customer's own, if it says anything
     */
    public Proposal accept(String account, int serial, RefundWish wish) {
        return books.propose(by -> {
            InboxItem item = inbox.waiting(account, serial);
            ChangeResult done;
            if (item.reading() != null) {
                done = readings.enter(item, item.reading(), by);
            } else if (item.kind() == InboxItem.Topic.REFUND) {
                done = refundService.ask(by, account, null, wish.or(item.wish()), item.day());
            } else {
                throw Refusal.of("inbox.nothing_to_accept");
            }
            return close(item, by, done.effects().get(0), done);
        });
    }

    /** The reason is kept as what was done about it. */
    public Proposal close(String account, int serial) {
        return books.propose(by -> {
            InboxItem item = inbox.waiting(account, serial);
            Text closed = Text.of("inbox.closed", item.kind().label(), currentAccounts.named(account));
            return close(item, by, Text.plain(by.why()), ChangeResult.of(List.of(closed), account));
        });
    }

    public InboxItem waiting(String account, int serial) {
        return inbox.waiting(account, serial);
    }

    ChangeResult close(InboxItem item, ChangeAuthor by, Text how, ChangeResult done) {
        inbox.close(item, by, how);
        return done.logging("inbox closed", item.account() + " " + item.serial());
    }
}
