package pl.zdroj.register.inbox.web;

import java.util.List;
import java.util.Map;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.register.inbox.InboxItem;

/** Shows what the office has been told. */
public final class InboxTable {
    private InboxTable() {}

    public static TableOf<InboxItem> columns(TableOf<InboxItem> items) {
        return items.column("received", InboxItem::day)
                .column("what", InboxItem::kind)
                .column("message", InboxItem::text)
                .column(
                        "deadline",
                        item -> item.outcome() != null
                                ? item.outcome().text()
                                : item.deadline().orElse(null))
                .buttons(InboxTable::deeds);
    }

    private static List<TableCell> deeds(InboxItem item) {
        List<String> deeds = switch (item.kind()) {
            case READING -> List.of("accept_reading", "close_item");
            case REFUND -> List.of("accept_refund", "close_item");
            case LEAK -> List.of("mail_leak", "close_item");
            default -> List.of("close_item");
        };
        return deeds.stream()
                .filter(deed -> item.outcome() == null)
                .<TableCell>map(deed -> deed.equals("accept_refund")
                        ? new Cells.Change(new Link(
                                Link.to("/inbox/refund", "account", item.account(), "serial", item.serial()),
                                Text.of("button.accept_refund")))
                        : new Cells.Act(
                                "/inbox",
                                deed,
                                Map.of("account", item.account(), "serial", Integer.toString(item.serial()))))
                .toList();
    }
}
