package pl.zdroj.console;

import java.io.IOException;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Customers;

/** Held accounts as a work list. */
@Controller
class HoldPages {
    private final ConsoleState console;

    HoldPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/holds")
    ResponseEntity<String> holds(PageRequest asked) throws IOException {
        List<Customers.Held> holds = console.office.customers().held(asked.text("after"), Page.ROWS);
        return new Page(asked, Text.of("column.held"))
                .note(Page.Tone.QUIET, Text.of("console.holds_intro"))
                .table(
                        "account name reason message -",
                        holds,
                        held -> List.of(
                                Page.account(held.account()),
                                held.name(),
                                Text.of("reason." + held.hold().reason().code()),
                                held.hold().message(),
                                new Page.Link(RemedyPages.remedies(held.account()), Text.of("console.remedy"))))
                .more(holds, Customers.Held::account)
                .show();
    }
}
