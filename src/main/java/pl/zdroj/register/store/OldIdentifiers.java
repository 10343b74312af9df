package pl.zdroj.register.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.Account;

/**
 * Which accounts have ever had each of the previous system's identifiers that are written in one way only. A row may have lost
 * its identifier since, so the caller looks at the row.
 */
public record OldIdentifiers(Sql sql, InputRows inputRows) {
    private static final String ORIGIN = "identifier";

    /** They are kept among {@link OldNumbers}, under a shape that no number has, since it lacks digits. */
    private static final String SHAPE = "ID=";

    public void followInvoices(List<StoredRow> changed) {
        add(changed.stream()
                .filter(row -> row.content() != null)
                .flatMap(row -> Stream.ofNullable(
                                InputTable.OLD_INVOICES.value(row).ksefNumber())
                        .map(number -> new Sql.Pair(number, row.owner())))
                .distinct()
                .toList());
    }

    public void followAccounts(List<Account> rows) {
        add(rows.stream().flatMap(OldIdentifiers::bankAccount).distinct().toList());
    }

    private static Stream<Sql.Pair> bankAccount(Account row) {
        return Stream.ofNullable(row.otherColumns().get(Account.OLD_BANK_ACCOUNT))
                .map(number -> new Sql.Pair(number, row.id()));
    }

    /** Each of the bank accounts with an account that has it in one of its rows. */
    public List<Sql.Pair> bankAccounts(Collection<String> numbers) {
        List<String> accounts =
                owners(numbers).values().stream().flatMap(List::stream).toList();
        return inputRows.values(InputTable.ACCOUNTS, accounts).values().stream()
                .flatMap(List::stream)
                .flatMap(OldIdentifiers::bankAccount)
                .toList();
    }

    /** @param owned each identifier with its account */
    private void add(List<Sql.Pair> owned) {
        Map<String, List<String>> known =
                owners(owned.stream().map(Sql.Pair::id).toList());
        List<Sql.Pair> fresh = owned.stream()
                .filter(pair -> !known.getOrDefault(pair.id(), List.of()).contains(pair.part()))
                .toList();
        sql.each(
                fresh,
                "insert into old_number (spelling, account, origin, number, standing) values (?, ?, ?, ?, true)",
                pair -> Sql.values(SHAPE + pair.id(), pair.part(), ORIGIN, pair.id()));
    }

    public Map<String, List<String>> owners(Collection<String> identifiers) {
        return sql
                .among(
                        identifiers.stream().map(SHAPE::concat).toList(),
                        "select n.* from" + Sql.KEYS + "join old_number n on n.spelling = k.id",
                        row -> new Sql.Pair(row.text("number"), row.text("account")))
                .stream()
                .collect(groupingBy(Sql.Pair::id, mapping(Sql.Pair::part, toList())));
    }
}
