package pl.zdroj.console;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.account.Account;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.KsefStamp;
import pl.zdroj.invoicing.KsefStamps;
import pl.zdroj.journal.Journal;
import pl.zdroj.receivables.Letter;
import pl.zdroj.receivables.Letters;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.Sql;
import pl.zdroj.store.StoredRow;
import pl.zdroj.text.Text;
import pl.zdroj.values.Money;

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
        return console.lease.read(database -> {
            Sql sql = database.sql();
            List<String> exact = asked.text("after").isEmpty() ? exactly(sql, query) : List.of();
            List<String> byWords = new AccountStates(sql).search(query, asked.text("after"), Page.ROWS);
            List<String> ids =
                    Stream.concat(exact.stream(), byWords.stream()).distinct().toList();
            Map<String, Account> accounts = AccountPages.rowsOn(console.workingDate(sql), sql, ids);
            Map<String, Money> balances = new Journal(sql).balances(ids);
            return new Page(asked, Text.of("menu.accounts"))
                    .form(Form.get(asked, "/accounts")
                            .optional("search", "q", query)
                            .buttons("search"))
                    .table(
                            "account name address balance",
                            ids.stream()
                                    .flatMap(id -> Stream.ofNullable(accounts.get(id)))
                                    .toList(),
                            account -> List.of(
                                    Page.account(account.id()),
                                    account.buyer().address().name(),
                                    account.buyer().address().line(),
                                    balances.getOrDefault(account.id(), Money.ZERO)))
                    .more(byWords, id -> id, "q", query)
                    .show();
        });
    }

    /** The accounts with this id, meter, document or letter. */
    private static List<String> exactly(Sql sql, String query) {
        List<String> keys = List.of(query, query.toUpperCase(Locale.ROOT));
        List<String> numbers = ListUtils.union(
                keys,
                new KsefStamps(sql)
                        .byKsefNumber(keys).stream().map(KsefStamp::number).toList());
        return Stream.of(
                        Stream.of(query),
                        new InputRows(sql)
                                .meters(keys).values().stream()
                                        .flatMap(List::stream)
                                        .map(StoredRow::owner),
                        new Documents(sql).byNumbers(numbers).stream().map(Document::account),
                        new Letters(sql).byNumbers(keys).stream().map(Letter::account))
                .flatMap(found -> found)
                .toList();
    }
}
