package pl.zdroj.receivables.payments.web;

import static pl.zdroj.platform.web.Submission.Reason.REQUIRED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.receivables.matching.LikelyCustomers;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.PaymentDecisions;
import pl.zdroj.receivables.payments.PaymentLists;
import pl.zdroj.receivables.payments.PaymentState;

/** Payments: those in suspense, those that are assigned, and those that were taken out. */
@Controller
public record PaymentPages(WorkingDate workingDate, PaymentLists lists, PaymentDecisions decisions) {
    public static final List<Link> TABS = Stream.concat(
                    Stream.of(new Link("/payments", Text.of("report.suspense"))),
                    Stream.concat(
                            Stream.of(PaymentState.values())
                                    .filter(state -> !state.isSuspense()
                                            && state != PaymentState.RETURNED
                                            && state != PaymentState.TOTAL)
                                    .map(state -> new Link(Link.to("/payments", "state", state.code()), state.label())),
                            Stream.of(new Link("/refunds", Text.of("table.refunds")))))
            .toList();

    /** @param state none for all that are in suspense */
    record Tab(@Nullable PaymentState state) {}

    record One(String id) {}

    record Assigning(
            String id,
            String account,
            @Nullable String document,
            @Nullable Money amount) {}

    record Unassigning(String id, @Nullable String from) {}

    record Dismissing(
            String id,
            @Nullable String ledgerAccount,
            @Nullable Money amount) {}

    @GetMapping("/payments")
    ResponseEntity<?> list(PageRequest request, Tab tab) throws IOException {
        PaymentState state = tab.state();
        TableOf<BookedPayment> table = new TableOf<>("payments", state == null ? lists.suspense() : lists.in(state))
                .day("date", booked -> booked.payment().date())
                .money(
                        "amount",
                        booked ->
                                state == null ? booked.left() : booked.payment().amount())
                .text("payer", booked -> booked.payment().payer())
                .text("title", booked -> booked.payment().title());
        if (state == PaymentState.MATCHED) {
            table.cell("account", PaymentPages::accounts);
        } else {
            table.words("reason", BookedPayment::message);
        }
        Table payments = table.buttons(PaymentPages::buttons)
                .continuingAfter(BookedPayment::id)
                .shown(request, state == null ? Text.of("report.suspense") : state.label());
        return request.show(new TablesScreen(Text.of("menu.payments"), TABS, Optional.empty(), List.of(payments)));
    }

    private static List<TableCell> buttons(BookedPayment booked) {
        return switch (booked.state()) {
            case UNMATCHED, DOUBTFUL, SUSPECTED ->
                List.of(new Link(Link.to("/payments/one", "id", booked.id()), Text.of("console.remedy")));
            case MATCHED, RETURN, REFUND ->
                List.of(new Cells.Act("/payments", "unassign", Map.of("id", booked.id(), "from", booked.account())));
            case REMOVED, REPEAT, UNRELATED ->
                List.of(new Cells.Act("/payments", "restore", Map.of("id", booked.id())));
            default -> List.of();
        };
    }

    @GetMapping("/payments/one")
    ResponseEntity<?> one(PageRequest request, One one) throws IOException {
        BookedPayment booked = lists.get(one.id());
        Payment payment = booked.payment();
        List<Fact> facts = Fact.known(
                "payer",
                payment.payer(),
                "title",
                payment.title(),
                "sender_account",
                payment.payersAccount() == null ? null : new BankAccount(payment.payersAccount()).spaced(),
                "state",
                booked.state(),
                "account",
                booked.accounts().stream().map(Link::account).toList());
        List<Panel> panels = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        if (booked.isSuspectedRepeat()) {
            panels.add(sameOrNot(request, booked));
        }
        if (booked.original().isPresent()) {
            tables.add(twins(request, booked, lists.get(booked.original().get())));
        }
        if (booked.state().isSuspense() && !booked.isSuspectedRepeat()) {
            Field amount = Field.asking("amount", "number", "")
                    .labelled("amount_or_all")
                    .optional();
            panels.add(Panel.of(
                            "assign",
                            request.view().form("/payments", "id", booked.id()),
                            List.of(
                                    Field.asking("account", "account", ""),
                                    Field.asking("document", "text", "").optional(),
                                    amount),
                            "assign")
                    .opened());
            panels.add(Panel.of(
                            "dismiss",
                            request.view().form("/payments", "id", booked.id(), "for", "ledger"),
                            List.of(Field.asking("ledger_account", "text", "").optional(), amount),
                            "dismiss",
                            "duplicate")
                    .opened());
            tables.add(new TableOf<>("likely", lists.likelyCustomers(booked))
                    .cell("account", likely -> Link.account(likely.account()))
                    .text("name", likely -> likely.address().name())
                    .text("address", likely -> likely.address().line())
                    .money("balance", LikelyCustomers.Likely::balance)
                    .words("fits", likely -> likely.likeness().inWords())
                    .buttons(likely -> List.of(new Cells.Act(
                            "/payments", "assign", Map.of("id", booked.id(), "account", likely.account()))))
                    .shown(request));
        }
        return request.show(new PaymentScreen(booked, facts, panels, tables));
    }

    private static Panel sameOrNot(PageRequest request, BookedPayment suspected) {
        Form form = request.view().form("/payments", "id", suspected.id(), "for", "repeat");
        return Panel.of("repeat", form, List.of(), "repeat", "real").opened();
    }

    private static Table twins(PageRequest request, BookedPayment repeat, BookedPayment original) throws IOException {
        return new TableOf<>("twins", List.of(repeat, original))
                .text("twin_id", BookedPayment::id)
                .day("date", booked -> booked.payment().date())
                .money("amount", booked -> booked.payment().amount())
                .text("payer", booked -> booked.payment().payer())
                .text("title", booked -> booked.payment().title())
                .words(
                        "twin_source",
                        booked -> Text.of(
                                "payment_source." + booked.payment().source().code()))
                .keyword("state", BookedPayment::state)
                .cell("account", PaymentPages::accounts)
                .shown(request);
    }

    private static TableCell accounts(BookedPayment booked) {
        return new Cells.Parts(booked.accounts().stream().map(Link::account).toList());
    }

    @PostMapping(path = "/payments", params = "do=assign")
    ResponseEntity<?> assign(Submission form, Assigning typed) throws IOException {
        return form.carryOut(
                REQUIRED,
                decisions.assign(typed.id(), typed.account(), typed.document(), typed.amount(), workingDate.get()));
    }

    @PostMapping(path = "/payments", params = "do=unassign")
    ResponseEntity<?> unassign(Submission form, Unassigning typed) throws IOException {
        return form.carryOut(REQUIRED, decisions.unassign(typed.id(), typed.from(), workingDate.get()));
    }

    @PostMapping(path = "/payments", params = "do=dismiss")
    ResponseEntity<?> dismiss(Submission form, Dismissing typed) throws IOException {
        return form.carryOut(
                REQUIRED, decisions.dismiss(typed.id(), typed.ledgerAccount(), typed.amount(), workingDate.get()));
    }

    @PostMapping(path = "/payments", params = "do=real")
    ResponseEntity<?> confirm(Submission form, One payment) throws IOException {
        return form.carryOut(REQUIRED, decisions.confirm(payment.id(), workingDate.get()));
    }

    @PostMapping(path = "/payments", params = "do=duplicate")
    ResponseEntity<?> duplicate(Submission form, One payment) throws IOException {
        return form.carryOut(REQUIRED, decisions.removeDuplicate(payment.id(), workingDate.get()));
    }

    @PostMapping(path = "/payments", params = "do=repeat")
    ResponseEntity<?> repeat(Submission form, One payment) throws IOException {
        return form.carryOut(REQUIRED, decisions.removeDuplicate(payment.id(), workingDate.get()));
    }

    @PostMapping(path = "/payments", params = "do=restore")
    ResponseEntity<?> restore(Submission form, One payment) throws IOException {
        return form.carryOut(REQUIRED, decisions.restore(payment.id(), workingDate.get()));
    }
}
