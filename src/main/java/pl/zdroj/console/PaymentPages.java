package pl.zdroj.console;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.receivables.Bookkeeper;
import pl.zdroj.receivables.Payments;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** The payments in suspense. */
@Controller
class PaymentPages {
    private final Desk desk;

    PaymentPages(Desk desk) {
        this.desk = desk;
    }

    @GetMapping("/payments")
    ResponseEntity<String> suspense(Visit visit) throws IOException {
        List<Payments.Booked> payments =
                desk.lease.read(database -> new Payments(database.sql()).suspenseAfter(visit.text("after"), Page.ROWS));
        return new Page(visit, Text.of("report.suspense"))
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
                                Form.post(visit, "/payments")
                                        .hidden("id", booked.id())
                                        .optional("text", "account", "")
                                        .reason()
                                        .buttons("assign", "dismiss")))
                .more(payments, Payments.Booked::id)
                .show();
    }

    @PostMapping("/payments")
    ResponseEntity<String> decide(Visit visit) throws IOException {
        return visit.enter("/payments", sql -> {
            Bookkeeper keeper = new Bookkeeper(sql, desk.settings().issuer(), visit.hand(), desk.workingDate(sql));
            switch (visit.text("do")) {
                case "assign" -> keeper.assign(visit.text("id"), visit.text("account"), null);
                case "unassign" -> keeper.unassign(visit.text("id"));
                case "dismiss" -> keeper.dismiss(visit.text("id"));
                default -> throw Refusal.of("console.no_page");
            }
        });
    }
}
