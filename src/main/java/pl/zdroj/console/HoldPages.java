package pl.zdroj.console;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.account.Account;
import pl.zdroj.store.Holds;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Text;

/** Held accounts as a work list. */
@Controller
class HoldPages {
    private final ConsoleState console;

    HoldPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/holds")
    ResponseEntity<String> holds(PageRequest asked) throws IOException {
        return console.lease.read(database -> {
            Sql sql = database.sql();
            List<Holds.Held> holds = new Holds(sql).after(asked.text("after"), Page.ROWS);
            Map<String, Account> accounts = AccountPages.rowsOn(
                    console.workingDate(sql),
                    sql,
                    holds.stream().map(Holds.Held::account).toList());
            return new Page(asked, Text.of("column.held"))
                    .note(Page.Tone.QUIET, Text.of("console.holds_intro"))
                    .table(
                            "account name reason message -",
                            holds,
                            held -> List.of(
                                    Page.account(held.account()),
                                    Optional.ofNullable(accounts.get(held.account()))
                                            .map(account ->
                                                    account.buyer().address().name())
                                            .orElse(""),
                                    Text.of("reason." + held.hold().reason().code()),
                                    held.hold().message(),
                                    new Page.Link(RemedyPages.remedies(held.account()), Text.of("console.remedy"))))
                    .more(holds, Holds.Held::account)
                    .show();
        });
    }
}
