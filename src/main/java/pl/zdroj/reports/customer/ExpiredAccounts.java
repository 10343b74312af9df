package pl.zdroj.reports.customer;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/** The accounts whose contact data need no longer be kept. */
public record ExpiredAccounts(
        AccountStates accountStates, InputRows inputRows, Journal journal, Holds holds, AccountLinks links) {
    /** Those that ended, and were settled, before that day. */
    Iterable<String> before(LocalDate day) {
        return Pages.flat(Pages.mapped(accountStates.all(), page -> among(page, day)));
    }

    /** Not one that is held, or still pays for others. */
    private List<String> among(List<String> page, LocalDate before) {
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, page);
        rows.values()
                .removeIf(own -> own.get(0).details().erased()
                        || Optional.ofNullable(new AccountRows(own).end())
                                .filter(before::isAfter)
                                .isEmpty());
        Map<String, List<Entry.Posted>> entries = journal.of(rows.keySet());
        Map<String, Hold> held = holds.of(rows.keySet());

        Set<String> paying = links.standing(links.paidBy(rows.keySet())).stream()
                .filter(link -> !rows.containsKey(link.account()))
                .map(AccountLinks.Link::named)
                .collect(toSet());
        return page.stream()
                .filter(account -> rows.containsKey(account) && !held.containsKey(account) && !paying.contains(account))
                .filter(account -> {
                    List<Entry.Posted> own = entries.getOrDefault(account, List.of());
                    return Money.sum(own, posted -> posted.entry().owed()).signum() == 0
                            && own.stream()
                                    .allMatch(posted -> posted.entry().booked().isBefore(before));
                })
                .toList();
    }
}
