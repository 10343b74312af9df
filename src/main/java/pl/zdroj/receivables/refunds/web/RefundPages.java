package pl.zdroj.receivables.refunds.web;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.View;
import pl.zdroj.receivables.payments.web.PaymentPages;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.RefundService;

/** Refunds, from the request to the file for the bank. */
@Controller
public record RefundPages(WorkingDate workingDate, RefundService refundService) {

    /** The forms on the card of an account that has overpaid. */
    public List<Panel> panels(PageRequest asked, String account) throws IOException {
        Field amount = Field.asking("amount", "number", "").optional();
        Field date = Field.asking("date", "date", workingDate.get().toString());
        Field reason = Field.asking("reason", "text", "");
        Optional<BankAccount> usual = refundService.usualTarget(account);
        View view = asked.view();
        return List.of(
                Panel.of(
                                "refund",
                                view.form("/accounts/entry", "id", account, "for", "refund"),
                                List.of(amount.labelled("amount_or_asked"), bankAccount(usual), date, reason),
                                "refund")
                        .leadingTo("/refunds")
                        .opened(),
                Panel.of(
                        "ask_refund",
                        view.form("/refunds", "account", account),
                        List.of(amount.labelled("amount_or_all"), payout(false), bankAccount(usual), date),
                        "ask_refund"),
                Panel.of(
                        "record_refund",
                        view.form("/accounts/entry", "id", account, "for", "record_refund"),
                        List.of(amount.labelled("amount_or_asked"), date, reason),
                        "record_refund"));
    }

    public static Field payout(boolean atDesk) {
        return Field.choosing(
                "payout",
                Field.Option.of("payout.", atDesk ? List.of("desk", "transfer") : List.of("transfer", "desk")));
    }

    public static Field bankAccount(Optional<BankAccount> usual) {
        return Field.asking(
                        "bank_address", "text", usual.map(BankAccount::spaced).orElse(""))
                .optional();
    }

    public static @Nullable BankAccount bankAccount(PageRequest asked) {
        return asked.optional("bank_address", name -> asked.value(name, BankAccount.class));
    }

    public static RefundWish wish(PageRequest asked) {
        return asked.text("payout").equals("desk")
                ? new RefundWish(true, null)
                : new RefundWish(false, bankAccount(asked));
    }

    @GetMapping("/refunds")
    ResponseEntity<?> list(PageRequest asked) throws IOException {
        List<Refund> waiting = refundService.in(Refund.State.ASKED);
        List<Refund> booked = refundService.in(Refund.State.BOOKED);
        Table table = new TableOf<>("refunds", ListUtils.union(waiting, booked))
                .column("account", refund -> Link.account(refund.account()))
                .column("amount", Refund::amount)
                .column("sender_account", RefundPages::destination)
                .column("deadline", Refund::deadline)
                .column("state", Refund::state)
                .buttons(refund -> refund.state() == Refund.State.ASKED
                        ? List.of(new Cells.Act("/refunds", "drop_refund", Map.of("account", refund.account())))
                        : List.of())
                .shown(asked);
        List<Link> files = booked.stream()
                .map(Refund::batch)
                .filter(batch -> batch > 0)
                .distinct()
                .sorted()
                .map(batch -> new Link(Link.to("/refunds/file", "batch", batch), Text.of("console.refund_file", batch)))
                .toList();
        return asked.show(new DeskScreen(
                Text.of("menu.payments"),
                PaymentPages.TABS,
                Optional.empty(),
                List.of(),
                List.of(Text.of("console.refunds_intro")),
                files,
                waiting.stream().allMatch(refund -> refund.bankAccount() == null)
                        ? List.of()
                        : List.of(Panel.of("order_refunds", asked.view().form("/refunds"), List.of(), "order_refunds")
                                .opened()),
                List.of(table)));
    }

    private static Object destination(Refund refund) {
        if (refund.state() == Refund.State.BOOKED && refund.batch() == 0) {
            return Text.of("payout.by_hand");
        }
        return refund.bankAccount() == null
                ? Text.of("payout.desk")
                : refund.bankAccount().spaced();
    }

    @PostMapping("/refunds")
    ResponseEntity<?> act(PageRequest asked) throws IOException {
        return new Submission(asked, "/refunds")
                .carryOut(
                        asked.text("do").equals("drop_refund")
                                ? Submission.Reason.REQUIRED
                                : Submission.Reason.OPTIONAL,
                        () -> switch (asked.text("do")) {
                            case "ask_refund" ->
                                refundService.ask(
                                        asked.text("account"),
                                        asked.optional("amount", asked::money),
                                        wish(asked),
                                        asked.date("date"));
                            case "drop_refund" -> refundService.drop(asked.text("account"));
                            case "order_refunds" -> refundService.order(workingDate.get());
                            default -> throw Refusal.of("console.no_page");
                        });
    }

    @GetMapping("/refunds/file")
    ResponseEntity<?> file(PageRequest asked) throws IOException {
        byte[] transfers = refundService.file(asked.id("batch"));
        return Downloads.of("zwroty_" + asked.id("batch") + ".pli", out -> out.write(transfers));
    }
}
