package pl.zdroj.app.inbox.web;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.app.console.CommonScreens;
import pl.zdroj.app.console.ConsoleState;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.receivables.refunds.web.RefundPages;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.reports.customer.Customers;

/** What customers, readers and radios have told the office. */
@Controller
public class InboxPages {
    private final ConsoleState console;

    InboxPages(ConsoleState console) {
        this.console = console;
    }

    public static TableOf<InboxItem> columns(TableOf<InboxItem> items) {
        return items.column("received", InboxItem::day)
                .column("what", InboxItem::kind)
                .column("message", InboxItem::text)
                .column(
                        "deadline",
                        item -> item.outcome() != null
                                ? item.outcome().text()
                                : item.deadline().orElse(null))
                .buttons(InboxPages::deeds);
    }

    private static List<Object> deeds(InboxItem item) {
        List<String> deeds = switch (item.kind()) {
            case READING -> List.of("accept_reading", "close_item");
            case REFUND -> List.of("accept_refund", "close_item");
            case LEAK -> List.of("mail_leak", "close_item");
            default -> List.of("close_item");
        };
        return deeds.stream()
                .filter(deed -> item.outcome() == null)
                .<Object>map(deed -> deed.equals("accept_refund")
                        ? new Cells.Change(new Link(
                                Link.to("/inbox/refund", "account", item.account(), "serial", item.serial()),
                                Text.of("button.accept_refund")))
                        : new Cells.Act(
                                "/inbox",
                                deed,
                                Map.of("account", item.account(), "serial", Integer.toString(item.serial()))))
                .toList();
    }

    @GetMapping("/inbox")
    ResponseEntity<?> list(PageRequest asked) throws IOException {
        Table items = columns(new TableOf<>("inbox", console.office.inbox().waiting())
                        .column("account", item -> Link.account(item.account())))
                .shown(asked);
        return asked.show(new CommonScreens.Tables(
                Text.of("menu.inbox"), List.of(), Optional.of(Text.of("inbox.intro")), List.of(items)));
    }

    @PostMapping("/accounts/portal")
    ResponseEntity<?> portalCode(PageRequest asked) throws IOException {
        String account = asked.text("account");
        Submission form = new Submission(asked, Link.account(account).href());
        if (asked.text("do").equals("withdraw_code")) {
            return form.carryOut(
                    Submission.Reason.OPTIONAL,
                    () -> console.office.portalAccess().withdraw(account));
        }
        return form.attempt(() -> {
            Customers.Pdf letter = console.office.portalAccess().print(account, asked.handWithAnyReason());
            return Downloads.of(letter.fileName(), out -> out.write(letter.content()));
        });
    }

    @PostMapping("/inbox")
    ResponseEntity<?> act(PageRequest asked) throws IOException {
        InboxService inbox = console.office.inbox();
        String account = asked.text("account");
        int serial = NumberUtils.toInt(asked.text("serial"), -1);
        return new Submission(asked, "/inbox")
                .carryOut(
                        asked.text("do").equals("close_item") ? Submission.Reason.REQUIRED : Submission.Reason.OPTIONAL,
                        () -> switch (asked.text("do")) {
                            case "accept_reading", "accept_refund" ->
                                inbox.accept(account, serial, RefundPages.wish(asked));
                            case "mail_leak" -> inbox.mail(account, serial);
                            case "close_item" -> inbox.close(account, serial);
                            default -> throw Refusal.of("console.no_page");
                        });
    }
}
