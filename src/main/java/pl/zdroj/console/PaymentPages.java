package pl.zdroj.console;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.console.internal.Cells;
import pl.zdroj.console.internal.CommonScreens;
import pl.zdroj.console.internal.Fact;
import pl.zdroj.console.internal.Link;
import pl.zdroj.console.internal.Table;
import pl.zdroj.console.internal.WorkScreens;
import pl.zdroj.money.Payment;
import pl.zdroj.receivables.Payments;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.text.internal.Words;
import pl.zdroj.usecases.internal.Bookkeeping;

/** Payments: those in suspense, those that are assigned, and those that were taken out. */
@Controller
class PaymentPages {
    static final List<Link> TABS = Stream.concat(
                    Stream.of(new Link("/payments", Text.of("report.suspense"))),
                    Stream.of(Payments.State.MATCHED, Payments.State.REMOVED, Payments.State.WITHDRAWN)
                            .map(state -> new Link(Link.to("/payments", "state", state.code()), state)))
            .toList();

    private final ConsoleState console;

    PaymentPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/payments")
    ResponseEntity<?> list(PageRequest asked) throws IOException {
        Bookkeeping books = console.office.bookkeeping();
        Payments.State state = asked.optional("state", name -> asked.keyword(name, Payments.State.class));
        TableOf<Payments.Booked> table = new TableOf<>(
                        "payments", state == null ? books.suspense() : books.payments(state))
                .column("date", booked -> booked.payment().date())
                .column("amount", booked -> booked.payment().amount())
                .column("payer", booked -> booked.payment().payer())
                .column("title", booked -> booked.payment().title());
        if (state == Payments.State.MATCHED) {
            table.column("account", booked -> Link.account(booked.account()));
        } else {
            table.column("reason", Payments.Booked::message);
        }
        Table payments = table.buttons(PaymentPages::buttons)
                .continuingAfter(Payments.Booked::id)
                .shown(asked, state == null ? Text.of("report.suspense") : Words.of(state));
        return asked.show(
                new CommonScreens.Tables(Text.of("menu.payments"), TABS, Optional.empty(), List.of(payments)));
    }

    private static List<Object> buttons(Payments.Booked booked) {
        return switch (booked.state()) {
            case UNMATCHED, DOUBTFUL ->
                List.of(new Link(Link.to("/payments/one", "id", booked.id()), Text.of("console.remedy")));
            case MATCHED ->
                List.of(new Cells.Act("/payments", "unassign", Map.of("id", booked.id(), "from", booked.account())));
            case REMOVED -> List.of(new Cells.Act("/payments", "restore", Map.of("id", booked.id())));
            default -> List.of();
        };
    }

    @GetMapping("/payments/one")
    ResponseEntity<?> one(PageRequest asked) throws IOException {
        Payments.Booked booked = console.office.bookkeeping().payment(asked.text("id"));
        Payment payment = booked.payment();
        List<Fact> facts = Fact.known(
                "date",
                payment.date(),
                "amount",
                payment.amount(),
                "payer",
                payment.payer(),
                "title",
                payment.title(),
                "state",
                booked.state(),
                "account",
                booked.account().isEmpty() ? null : Link.account(booked.account()),
                "id",
                booked.id());
        return asked.show(new WorkScreens.Payment(booked, facts, console.office.workingDate()));
    }

    @PostMapping("/payments")
    ResponseEntity<?> decide(PageRequest asked) throws IOException {
        return new Submission(asked, "/payments").carryOut(Submission.Reason.REQUIRED, () -> {
            Bookkeeping books = console.office.bookkeeping();
            LocalDate day = console.office.workingDate();
            String id = asked.text("id");
            return switch (asked.text("do")) {
                case "assign" ->
                    books.assignPayment(id, asked.text("account"), asked.optional("document", asked::text), day);
                case "unassign" -> books.unassignPayment(id, asked.optional("from", asked::text), day);
                case "dismiss" -> books.dismissPayment(id, day);
                case "restore" -> books.restorePayment(id, day);
                default -> throw Refusal.of("console.no_page");
            };
        });
    }
}
