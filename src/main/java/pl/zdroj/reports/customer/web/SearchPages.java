package pl.zdroj.reports.customer.web;

import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.reports.customer.AccountSearch;

/** Finding an account. */
@Controller
public record SearchPages(AccountSearch accountSearch) {
    private static final int SUGGESTED = 8;

    record Query(String q) {}

    @GetMapping("/accounts")
    ResponseEntity<?> search(PageRequest request, Query typed) throws IOException {
        String query = typed.q();
        Table found = new TableOf<>("accounts", accountSearch.find(query))
                .cell("account", row -> Link.account(row.account().id()))
                .text("name", row -> row.account().name())
                .text("supply_address", row -> row.account().place().line())
                .text("route", row -> row.account().route())
                .money("balance", row -> row.balance().get())
                .continuingAfter(row -> row.account().id())
                .shown(request);
        return request.show(new AccountScreens.Search(query, found));
    }

    /** A piece of a page, for the search box as it is typed in. */
    @GetMapping("/accounts/suggestions")
    ResponseEntity<?> suggestions(PageRequest request, Query typed) throws IOException {
        return request.show(new AccountScreens.Suggestions(accountSearch.find(typed.q()).first(SUGGESTED).stream()
                .map(AccountSearch.Found::account)
                .toList()));
    }
}
