package pl.zdroj.ledger.journal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.Reservation;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;

/** Reads accounts' entries together with what their refunds have reserved. */
public record AccountBooks(Sql sql, Journal journal) {
    public AccountBook of(String account) {
        return of(List.of(account)).apply(account);
    }

    /** An account with no entry has an empty one. */
    public Function<String, AccountBook> of(Collection<String> accounts) {
        Map<String, List<Entry.Posted>> entries = journal.of(accounts);
        Map<String, List<Reservation>> reservations = reservations(accounts);
        return account -> new AccountBook(
                entries.getOrDefault(account, List.of()), reservations.getOrDefault(account, List.of()));
    }

    public Money toPay(String account) {
        return toPay(List.of(account)).getOrDefault(account, Money.ZERO);
    }

    /** What each has to pay: its balance without what waits to be refunded. An account with no entry is left out. */
    public Map<String, Money> toPay(Collection<String> accounts) {
        Map<String, Money> balances = new HashMap<>(journal.balances(accounts));
        reserved(accounts).forEach((account, amount) -> balances.merge(account, amount, Money::plus));
        return balances;
    }

    /** What waits to be refunded, for the accounts that have a request. */
    public Map<String, Money> reserved(Collection<String> accounts) {
        List<String> waiting = reservations(accounts).entrySet().stream()
                .filter(own -> own.getValue().stream().anyMatch(reservation -> reservation.paidBy() == 0))
                .map(Map.Entry::getKey)
                .toList();
        Function<String, AccountBook> books = of(waiting);
        return waiting.stream()
                .collect(toMap(
                        account -> account,
                        account -> books.apply(account).settledOn(Days.NEVER).reserved()));
    }

    private Map<String, List<Reservation>> reservations(Collection<String> accounts) {
        return sql
                .among(
                        accounts,
                        "select r.* from" + Sql.KEYS + "join refund r on r.account = k.id"
                                + " where r.reserved_after is not null and r.state <> 'cancelled' order by r.reserved_after, r.serial",
                        row -> Map.entry(
                                row.text("account"),
                                new Reservation(
                                        row.number("reserved_after"), row.money("amount"), row.number("paid_by"))))
                .stream()
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
    }
}
