package pl.zdroj.app.inbox.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.app.inbox.LeakWarnings;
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
import pl.zdroj.reports.customer.IssuedFiles;

/** What customers, readers and radios have told the office. */
@Controller
public record InboxPages(
        RefundService refundService, InboxService inboxService, LeakWarnings leakWarnings, PortalAccess portalAccess) {

    record Item(String account, int serial) {}

    record Customer(String account) {
        Submission form(PageRequest request) {
            return new Submission(request, Link.account(account).href());
        }
    }

    @GetMapping("/inbox")
    ResponseEntity<?> list(PageRequest request) throws IOException {
        Table items = InboxTable.columns(new TableOf<>("inbox", inboxService.waiting())
                        .cell("account", item -> Link.account(item.account())))
                .shown(request);
        return request.show(new TablesScreen(
                Text.of("menu.inbox"), List.of(), Optional.of(Text.of("inbox.intro")), List.of(items)));
    }

    @PostMapping(path = "/accounts/portal", params = "do=withdraw_code")
    ResponseEntity<?> withdrawCode(PageRequest request, Customer typed) throws IOException {
        return typed.form(request).carryOut(Submission.Reason.OPTIONAL, portalAccess.withdraw(typed.account()));
    }

    @PostMapping(path = "/accounts/portal", params = "do!=withdraw_code")
    ResponseEntity<?> printCode(PageRequest request, Customer typed) throws IOException {
        try {
            IssuedFiles.Pdf letter = portalAccess.print(typed.account(), request.authorWithAnyReason());
            return Downloads.of(letter.fileName(), out -> out.write(letter.content()));
        } catch (Refusal refusal) {
            return typed.form(request).refuse(refusal);
        }
    }

    @PostMapping(path = "/inbox", params = "do=accept_reading")
    ResponseEntity<?> acceptReading(Submission form, Item item) throws IOException {
        return form.carryOut(
                Submission.Reason.OPTIONAL, inboxService.accept(item.account(), item.serial(), RefundWish.UNSAID));
    }

    @PostMapping(path = "/inbox", params = "do=accept_refund")
    ResponseEntity<?> acceptRefund(Submission form, Item item, RefundPages.Wished how) throws IOException {
        return form.carryOut(
                Submission.Reason.OPTIONAL, inboxService.accept(item.account(), item.serial(), how.wish()));
    }

    @PostMapping(path = "/inbox", params = "do=mail_leak")
    ResponseEntity<?> mailLeak(Submission form, Item item) throws IOException {
        return form.carryOut(Submission.Reason.OPTIONAL, leakWarnings.mail(item.account(), item.serial()));
    }

    @PostMapping(path = "/inbox", params = "do=close_item")
    ResponseEntity<?> close(Submission form, Item item) throws IOException {
        return form.carryOut(Submission.Reason.REQUIRED, inboxService.close(item.account(), item.serial()));
    }

    /** A request from the portal, with what the customer has said filled in. */
    @GetMapping("/inbox/refund")
    ResponseEntity<?> fromPortal(PageRequest request, Item chosen) {
        InboxItem item = inboxService.waiting(chosen.account(), chosen.serial());
        RefundWish wish = RefundWish.UNSAID.or(item.wish());
        Optional<BankAccount> usual = refundService.usualTarget(item.account());
        List<Text> notes =
                new ArrayList<>(List.of(Text.of("refund.from_portal", item.account(), item.day(), item.text())));
        if (wish.to() != null && !usual.equals(Optional.of(wish.to()))) {
            notes.add(Text.of("refund.new_account"));
        }
        Panel form = Panel.of(
                "accept_refund",
                request.view().form("/inbox", "account", item.account(), "serial", item.serial()),
                List.of(
                        RefundPages.payout(wish.atDesk()),
                        RefundPages.bankAccount(Optional.ofNullable(wish.to()).or(() -> usual))),
                "accept_refund");
        return request.show(new DeskScreen(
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
