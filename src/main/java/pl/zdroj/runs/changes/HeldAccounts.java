package pl.zdroj.runs.changes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.Holds;

/** The work lists: accounts that cannot be billed, and invoices that were cancelled. */
public record HeldAccounts(Sql sql, Holds holds, CurrentAccounts currentAccounts, Cancellations cancellations) {
    public record Held(String account, String name, Hold hold) {}

    public Rows<Held> all() {
        return sql.rows(() -> Pages.flat(Pages.mapped(
                Pages.<String, Holds.Held>of("", after -> holds.after(after, Sql.PAGE / 4), Holds.Held::account),
                page -> {
                    Map<String, Account> accounts = currentAccounts.rows(
                            page.stream().map(Holds.Held::account).toList());
                    return page.stream()
                            .map(held -> new Held(
                                    held.account(),
                                    Optional.ofNullable(accounts.get(held.account()))
                                            .map(row -> row.buyer().address().name())
                                            .orElse(""),
                                    held.hold()))
                            .toList();
                })));
    }

    /** What cancelled invoices have left unbilled, given up or not. */
    public List<Cancellation> cancelled() {
        return cancellations.all();
    }
}
