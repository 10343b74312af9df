package pl.zdroj.reports.exports;

import static pl.zdroj.reports.exports.Export.Filter.ACCOUNT;
import static pl.zdroj.reports.exports.Export.Filter.DAYS;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.tariffs.model.Delivery;

/** The exports of what the office has sent and done. */
public record OfficeExports(Outbox outbox, AuditLog log) {
    static final Export OUTBOX =
            Export.table("outbox", (from, order) -> from.office().outbox(order), DAYS, ACCOUNT);

    static final List<Export> ALL =
            List.of(OUTBOX, Export.table("acts", (from, order) -> from.office().acts(order.days()), DAYS));

    private Listing outbox(ExportOrder order) {
        List<Iterable<OutboxEntry>> queues = Stream.of(Delivery.values())
                .flatMap(channel -> Stream.of(OutboxEntry.State.values()).map(state -> outbox.all(channel, state)))
                .toList();
        Iterable<OutboxEntry> rows = IterableUtils.filteredIterable(
                Pages.flat(queues), entry -> order.days().contains(entry.issued()));
        return new ListingOf<>("outbox", rows)
                .with("number", OutboxEntry::number)
                .with("account", OutboxEntry::account)
                .with("issued", OutboxEntry::issued)
                .with("channel", OutboxEntry::channel)
                .with("state", OutboxEntry::state)
                .with("since", OutboxEntry::since)
                .with("late", entry -> entry.late() ? "yes" : "")
                .with("batch", OutboxEntry::batch)
                .with("message", entry -> entry.message().in(order.language()))
                .listing();
    }

    private Listing acts(DayRange days) {
        Iterable<AuditLog.Act> rows = IterableUtils.filteredIterable(
                log.all(), act -> days.contains(act.author().day()));
        return new ListingOf<>("acts", rows)
                .with("when", act -> act.author().when())
                .with("who", act -> act.author().who())
                .with("what", AuditLog.Act::what)
                .with("subject", AuditLog.Act::subject)
                .with("why", act -> act.author().why())
                .listing();
    }
}
