package pl.zdroj.delivery.outbox.web;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.TableCell;

/** What tables say of a document in the outbox. */
public final class DeliveryCells {
    private DeliveryCells() {}

    /** How, when and where, or why it was withdrawn. */
    public static Text delivery(OutboxEntry item) {
        Text how = item.channelAndState();
        Text when = item.state() == OutboxEntry.State.SENT && item.since() != null
                ? Text.join(" ", List.of(how, Text.plain(item.since())))
                : how;
        return (item.state() == OutboxEntry.State.SENT || item.state() == OutboxEntry.State.WITHDRAWN)
                        && !item.message().equals(OutboxEntry.NO_MESSAGE)
                ? Text.join(". ", List.of(when, item.message()))
                : when;
    }

    public static List<TableCell> remedies(List<OutboxEntry> items) {
        return Stream.of(Remedies.Remedy.values())
                .filter(remedy -> items.stream().anyMatch(remedy::suits))
                .<TableCell>map(remedy -> new Cells.Act(
                        "/outbox", remedy.code(), Map.of("number", items.get(0).number())))
                .toList();
    }
}
