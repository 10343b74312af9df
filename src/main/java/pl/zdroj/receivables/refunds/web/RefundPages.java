package pl.zdroj.receivables.refunds.web;

import static java.util.Objects.requireNonNullElseGet;
import static pl.zdroj.platform.web.Submission.Reason.OPTIONAL;
import static pl.zdroj.platform.web.Submission.Reason.REQUIRED;

import java.io.IOException;
import java.time.LocalDate;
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
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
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
import pl.zdroj.receivables.refunds.RefundTransfers;

/** Refunds, from the request to the file for the bank. */
@Controller
public record RefundPages(WorkingDate workingDate, RefundService refundService, RefundTransfers transfers) {
    record Paying(
            String id,
            @Nullable Money amount,
            @Nullable BankAccount bankAddress,
            @Nullable LocalDate date) {}

    record Asking(String account, @Nullable Money amount, LocalDate date) {}

    /** The fields of {@link #payout} and {@link #bankAccount}. */
    public record Wished(String payout, @Nullable BankAccount bankAddress) {
        public RefundWish wish() {
            return payout.equals("desk") ? new RefundWish(true, null) : new RefundWish(false, bankAddress);
        }
    }

    record Dropping(String account) {}

    record Batch(long batch) {}

    /** The forms on the card of an account that has overpaid, or waits for a refund. */
    public List<Panel> panels(View view, String account, Money balance) {
        if (balance.signum() >= 0 && refundService.askedBy(account).isEmpty()) {
            return List.of();
        }
        Field amount = Field.asking("amount", "number", "").optional();
        Field date = Field.asking("date", "date", workingDate.get().toString());
        Field reason = Field.asking("reason", "text", "");
        Optional<BankAccount> usual = refundService.usualTarget(account);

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

    @GetMapping("/refunds")
    ResponseEntity<?> list(PageRequest request) throws IOException {
        List<Refund> waiting = refundService.in(Refund.State.ASKED);
        List<Refund> booked = refundService.in(Refund.State.BOOKED);
        Table table = new TableOf<>("refunds", ListUtils.union(waiting, booked))
                .cell("account", refund -> Link.account(refund.account()))
                .money("amount", Refund::amount)
                .words("sender_account", RefundPages::destination)
                .day("deadline", Refund::deadline)
                .keyword("state", Refund::state)
                .buttons(refund -> refund.state() == Refund.State.ASKED
                        ? List.of(new Cells.Act("/refunds", "drop_refund", Map.of("account", refund.account())))
                        : List.of())
                .shown(request);
        List<Link> files = booked.stream()
                .map(Refund::batch)
                .filter(batch -> batch > 0)
                .distinct()
                .sorted()
                .map(batch -> new Link(Link.to("/refunds/file", "batch", batch), Text.of("console.refund_file", batch)))
                .toList();
        return request.show(new DeskScreen(
                Text.of("menu.payments"),
                PaymentPages.TABS,
                Optional.empty(),
                List.of(),
                List.of(Text.of("console.refunds_intro")),
                files,
                waiting.stream().allMatch(refund -> refund.bankAccount() == null)
                        ? List.of()
                        : List.of(Panel.of("order_refunds", request.view().form("/refunds"), List.of(), "order_refunds")
                                .opened()),
                List.of(table)));
    }

    private static Text destination(Refund refund) {
        if (refund.state() == Refund.State.BOOKED && refund.batch() == 0) {
            return Text.of("payout.by_hand");
        }
        return refund.bankAccount() == null
                ? Text.of("payout.desk")
                : Text.plain(refund.bankAccount().spaced());
    }

    @PostMapping(path = "/refunds", params = "do=ask_refund")
    ResponseEntity<?> ask(Submission form, Asking typed, Wished how) throws IOException {
        return form.carryOut(OPTIONAL, refundService.ask(typed.account(), typed.amount(), how.wish(), typed.date()));
    }

    @PostMapping(path = "/refunds", params = "do=drop_refund")
    ResponseEntity<?> drop(Submission form, Dropping typed) throws IOException {
        return form.carryOut(REQUIRED, refundService.drop(typed.account()));
    }

    @PostMapping(path = "/refunds", params = "do=order_refunds")
    ResponseEntity<?> orderAll(Submission form) throws IOException {
        return form.carryOut(OPTIONAL, transfers.orderAll(workingDate.get()));
    }

    @PostMapping(path = "/accounts/entry", params = "do=refund")
    ResponseEntity<?> transfer(Submission form, Paying typed) throws IOException {
        return form.onCardOf(typed.id())
                .carryOut(REQUIRED, transfers.transfer(typed.id(), typed.amount(), typed.bankAddress(), day(typed)));
    }

    @PostMapping(path = "/accounts/entry", params = "do=record_refund")
    ResponseEntity<?> recordSent(Submission form, Paying typed) throws IOException {
        return form.onCardOf(typed.id())
                .carryOut(REQUIRED, transfers.recordSent(typed.id(), typed.amount(), day(typed)));
    }

    private LocalDate day(Paying typed) {
        return requireNonNullElseGet(typed.date(), workingDate::get);
    }

    @GetMapping("/refunds/file")
    ResponseEntity<?> file(Batch wanted) throws IOException {
        byte[] file = transfers.file(wanted.batch());
        return Downloads.of("zwroty_" + wanted.batch() + ".pli", out -> out.write(file));
    }
}
