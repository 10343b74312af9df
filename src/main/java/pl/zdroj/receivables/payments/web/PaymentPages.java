package pl.zdroj.receivables.payments.web;

import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.PaymentState;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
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
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.receivables.payments.Payments;

/** Payments: those in suspense, those that are assigned, and those that were taken out. */
@Controller
public record PaymentPages(WorkingDate workingDate, PaymentService paymentService) {
    public static final List<Link> TABS = Stream.concat(
                    Stream.of(new Link("/payments", Text.of("report.suspense"))),
                    Stream.concat(
                            Stream.of(PaymentState.values())
                                    .filter(state -> !state.isSuspense()
                                            && state != PaymentState.RETURNED
                                            && state != PaymentState.TOTAL)
                                    .map(state -> new Link(Link.to("/payments", "state", state.code()), state)),
                            Stream.of(new Link("/refunds", Text.of("table.refunds")))))
            .toList();

    @GetMapping("/payments")
    ResponseEntity<?> list(PageRequest asked) throws IOException {
        PaymentState state = asked.optional("state", name -> asked.keyword(name, PaymentState.class));
        TableOf<BookedPayment> table = new TableOf<>(
                        "payments", state == null ? paymentService.suspense() : paymentService.payments(state))
                .column("date", booked -> booked.payment().date())
                .column(
                        "amount",
                        booked ->
                                state == null ? booked.left() : booked.payment().amount())
                .column("payer", booked -> booked.payment().payer())
                .column("title", booked -> booked.payment().title());
        if (state == PaymentState.MATCHED) {
            table.column(
                    "account",
                    booked -> booked.accounts().stream().map(Link::account).toList());
        } else {
            table.column("reason", BookedPayment::message);
        }
        Table payments = table.buttons(PaymentPages::buttons)
                .continuingAfter(BookedPayment::id)
                .shown(asked, state == null ? Text.of("report.suspense") : state.label());
        return asked.show(new TablesScreen(Text.of("menu.payments"), TABS, Optional.empty(), List.of(payments)));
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
    ResponseEntity<?> one(PageRequest asked) throws IOException {
        BookedPayment booked = paymentService.payment(asked.text("id"));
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
            panels.add(sameOrNot(asked, booked));
        }
        if (booked.original().isPresent()) {
            tables.add(twins(
                    asked, booked, paymentService.payment(booked.original().get())));
        }
        if (booked.state().isSuspense() && !booked.isSuspectedRepeat()) {
            Field amount = Field.asking("amount", "number", "")
                    .labelled("amount_or_all")
                    .optional();
            panels.add(Panel.of(
                            "assign",
                            asked.view().form("/payments", "id", booked.id()),
                            List.of(
                                    Field.asking("account", "account", ""),
                                    Field.asking("document", "text", "").optional(),
                                    amount),
                            "assign")
                    .opened());
            panels.add(Panel.of(
                            "dismiss",
                            asked.view().form("/payments", "id", booked.id(), "for", "ledger"),
                            List.of(Field.asking("ledger_account", "text", "").optional(), amount),
                            "dismiss",
                            "duplicate")
                    .opened());
            tables.add(new TableOf<>("likely", paymentService.likelyCustomers(booked))
                    .column("account", likely -> Link.account(likely.account()))
                    .column("name", likely -> likely.address().name())
                    .column("address", likely -> likely.address().line())
                    .column("balance", LikelyCustomers.Likely::balance)
                    .column("fits", likely -> likely.likeness().inWords())
                    .buttons(likely -> List.of(new Cells.Act(
                            "/payments", "assign", Map.of("id", booked.id(), "account", likely.account()))))
                    .shown(asked));
        }
        return asked.show(new PaymentScreen(booked, facts, panels, tables));
    }

    private static Panel sameOrNot(PageRequest asked, BookedPayment suspected) {
        Form form = asked.view().form("/payments", "id", suspected.id(), "for", "repeat");
        return Panel.of("repeat", form, List.of(), "repeat", "real").opened();
    }

    private static Table twins(PageRequest asked, BookedPayment repeat, BookedPayment original) throws IOException {
        return new TableOf<>("twins", List.of(repeat, original))
                .column("twin_id", BookedPayment::id)
                .column("date", booked -> booked.payment().date())
                .column("amount", booked -> booked.payment().amount())
                .column("payer", booked -> booked.payment().payer())
                .column("title", booked -> booked.payment().title())
                .column(
                        "twin_source",
                        booked -> Text.of(
                                "payment_source." + booked.payment().source().code()))
                .column("state", BookedPayment::state)
                .column(
                        "account",
                        booked -> booked.accounts().stream().map(Link::account).toList())
                .shown(asked);
    }

    @PostMapping("/payments")
    ResponseEntity<?> decide(PageRequest asked) throws IOException {
        return new Submission(asked, "/payments").carryOut(Submission.Reason.REQUIRED, () -> {
            LocalDate day = workingDate.get();
            String id = asked.text("id");
            return switch (asked.text("do")) {
                case "assign" ->
                    paymentService.assignPayment(
                            id,
                            asked.text("account"),
                            asked.optional("document", asked::text),
                            asked.optional("amount", asked::money),
                            day);
                case "unassign" -> paymentService.unassignPayment(id, asked.optional("from", asked::text), day);
                case "dismiss" ->
                    paymentService.dismissPayment(
                            id,
                            asked.optional("ledger_account", asked::text),
                            asked.optional("amount", asked::money),
                            day);
                case "real" -> paymentService.confirmPayment(id, day);
                case "duplicate", "repeat" -> paymentService.removeDuplicate(id, day);
                case "restore" -> paymentService.restorePayment(id, day);
                default -> throw Refusal.of("console.no_page");
            };
        });
    }
}
