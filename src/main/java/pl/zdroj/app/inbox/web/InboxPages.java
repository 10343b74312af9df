package pl.zdroj.app.inbox.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.app.portal.PortalAccess;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.receivables.refunds.web.RefundPages;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.inbox.web.InboxTable;
import pl.zdroj.reports.customer.Customers;

/** What customers, readers and radios have told the office. */
@Controller
public record InboxPages(RefundService refundService, InboxService inboxService, PortalAccess portalAccess) {

    @GetMapping("/inbox")
    ResponseEntity<?> list(PageRequest asked) throws IOException {
        Table items = InboxTable.columns(new TableOf<>("inbox", inboxService.waiting())
                        .column("account", item -> Link.account(item.account())))
                .shown(asked);
        return asked.show(new TablesScreen(
                Text.of("menu.inbox"), List.of(), Optional.of(Text.of("inbox.intro")), List.of(items)));
    }

    @PostMapping("/accounts/portal")
    ResponseEntity<?> portalCode(PageRequest asked) throws IOException {
        String account = asked.text("account");
        Submission form = new Submission(asked, Link.account(account).href());
        if (asked.text("do").equals("withdraw_code")) {
            return form.carryOut(Submission.Reason.OPTIONAL, () -> portalAccess.withdraw(account));
        }
        return form.attempt(() -> {
            Customers.Pdf letter = portalAccess.print(account, asked.handWithAnyReason());
            return Downloads.of(letter.fileName(), out -> out.write(letter.content()));
        });
    }

    @PostMapping("/inbox")
    ResponseEntity<?> act(PageRequest asked) throws IOException {
        String account = asked.text("account");
        int serial = NumberUtils.toInt(asked.text("serial"), -1);
        return new Submission(asked, "/inbox")
                .carryOut(
                        asked.text("do").equals("close_item") ? Submission.Reason.REQUIRED : Submission.Reason.OPTIONAL,
                        () -> switch (asked.text("do")) {
                            case "accept_reading", "accept_refund" ->
                                inboxService.accept(account, serial, RefundPages.wish(asked));
                            case "mail_leak" -> inboxService.mail(account, serial);
                            case "close_item" -> inboxService.close(account, serial);
                            default -> throw Refusal.of("console.no_page");
                        });
    }

    /** A request from the portal, with what the customer has said filled in. */
    @GetMapping("/inbox/refund")
    ResponseEntity<?> fromPortal(PageRequest asked) throws IOException {
        InboxItem item = inboxService.waiting(asked.text("account"), (int) asked.id("serial"));
        RefundWish wish = RefundWish.UNSAID.or(item.wish());
        Optional<BankAccount> usual = refundService.usualTarget(item.account());
        List<Text> notes =
                new ArrayList<>(List.of(Text.of("refund.from_portal", item.account(), item.day(), item.text())));
        if (wish.to() != null && !usual.equals(Optional.of(wish.to()))) {
            notes.add(Text.of("refund.new_account"));
        }
        Panel form = Panel.of(
                "accept_refund",
                asked.view().form("/inbox", "account", item.account(), "serial", item.serial()),
                List.of(
                        RefundPages.payout(wish.atDesk()),
                        RefundPages.bankAccount(Optional.ofNullable(wish.to()).or(() -> usual))),
                "accept_refund");
        return asked.show(new DeskScreen(
                Text.of("menu.inbox"),
                List.of(),
                Optional.empty(),
                List.of(),
                notes,
                List.of(Link.account(item.account()).saying("console.card_of", item.account())),
                List.of(form.leadingTo("/inbox").opened()),
                List.of()));
    }
}
