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
        return items.day("received", InboxItem::day)
                .keyword("what", InboxItem::kind)
                .words(
                        "message",
                        item -> item.doubt()
                                .map(doubt -> Text.join(" ", List.of(item.text(), doubt)))
                                .orElse(item.text()))
                .cell(
                        "deadline",
                        item -> item.outcome() != null
                                ? Cells.of(item.outcome().text())
                                : Cells.of(item.deadline().orElse(null)))
                .buttons(InboxTable::actions);
    }

    private static List<TableCell> actions(InboxItem item) {
        List<String> actions = switch (item.kind()) {
            case READING -> List.of("accept_reading", "close_item");
            case REFUND -> List.of("accept_refund", "close_item");
            case LEAK -> List.of("mail_leak", "close_item");
            default -> List.of("close_item");
        };
        return actions.stream()
                .filter(action -> item.outcome() == null)
                .<TableCell>map(action -> action.equals("accept_refund")
                        ? new Cells.Change(new Link(
                                Link.to("/inbox/refund", "account", item.account(), "serial", item.serial()),
                                Text.of("button.accept_refund")))
                        : new Cells.Act(
                                "/inbox",
                                action,
                                Map.of("account", item.account(), "serial", Integer.toString(item.serial()))))
                .toList();
    }
}
