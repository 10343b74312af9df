package pl.zdroj.console;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.receivables.Payments;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Bookkeeping;

/** The payments in suspense. */
@Controller
class PaymentPages {
    private final ConsoleState console;

    PaymentPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/payments")
    ResponseEntity<String> suspense(PageRequest asked) throws IOException {
        List<Payments.Booked> payments = console.office.bookkeeping().suspense(asked.text("after"), Page.ROWS);
        return new Page(asked, Text.of("report.suspense"))
                .table(
                        "date amount title message -",
                        payments,
                        booked -> List.of(
                                booked.payment().date(),
                                booked.payment().amount(),
                                Stream.of(
                                                booked.payment().payer(),
                                                booked.payment().title(),
                                                booked.id())
                                        .filter(part -> !part.isEmpty())
                                        .collect(joining(" · ")),
                                booked.message(),
                                Form.post(asked, "/payments")
                                        .hidden("id", booked.id())
                                        .optional("text", "account", "")
                                        .reason()
                                        .buttons("assign", "dismiss")))
                .more(payments, Payments.Booked::id)
                .show();
    }

    @PostMapping("/payments")
    ResponseEntity<String> decide(PageRequest asked) throws IOException {
        return asked.change("/payments", () -> {
            Bookkeeping books = console.office.bookkeeping();
            Bookkeeping.Booked booked = new Bookkeeping.Booked(asked.hand(), console.office.workingDate());
            return switch (asked.text("do")) {
                case "assign" -> books.assignPayment(asked.text("id"), asked.text("account"), null, booked);
                case "unassign" -> books.unassignPayment(asked.text("id"), booked);
                case "dismiss" -> books.dismissPayment(asked.text("id"), booked);
                default -> throw Refusal.of("console.no_page");
            };
        });
    }
}
