package pl.zdroj.console;

import java.io.IOException;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Customers;

/** Finding an account. */
@Controller
class SearchPages {
    private final ConsoleState console;

    SearchPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/accounts")
    ResponseEntity<String> search(PageRequest asked) throws IOException {
        String query = asked.text("q");
        Customers.Search search = console.office.customers().search(query, asked.text("after"), Page.ROWS);
        return new Page(asked, Text.of("menu.accounts"))
                .form(Form.get(asked, "/accounts")
                        .optional("search", "q", query)
                        .buttons("search"))
                .table(
                        "account name address balance",
                        search.accounts(),
                        found -> List.of(
                                Page.account(found.account().id()),
                                found.account().buyer().address().name(),
                                found.account().buyer().address().line(),
                                found.balance()))
                .more(search.byWords(), id -> id, "q", query)
                .show();
    }
}
