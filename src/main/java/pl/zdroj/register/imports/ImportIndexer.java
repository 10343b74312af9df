package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.register.checks.CrossChecks;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.radio.Leaks;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.FlatLinks;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.MeterMarks;
import pl.zdroj.register.store.OldIdentifiers;
import pl.zdroj.register.store.OldNumbers;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.RowHolds;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.register.store.Warnings;

/** What follows from stored rows: the lists by which they are found, and the accounts to look at again. One instance serves a whole import. */
public final class ImportIndexer {
    private final ImportContext context;
    private final Sql sql;
    private final AccountStates states;

    /** Why each item's row was rejected. Charges for it that come afterwards must not be billed at an older price. */
    private final Map<String, Text> rejectedItems = new HashMap<>();

    public ImportIndexer(ImportContext context) {
        this.context = context;
        this.sql = context.sql;
        this.states = new AccountStates(sql);
    }

    public void follow(InputKind kind, List<StoredRow> changed, List<RejectedRows.Rejection> rejections) {
        switch (kind) {
            case ACCOUNTS -> accounts(changed);
            case BALANCES -> {
                new Unbooked(sql).add(true, changed);
                new OldNumbers(sql).follow(true, changed);
            }
            case PAYMENTS, BANK -> new Unbooked(sql).add(false, changed);
            case INVOICES -> {
                new OldNumbers(sql).follow(false, changed);
                // The last of them says where the account's first period begins.
                wakeKnown(() -> owners(changed));
            }
            case METERS -> meters(changed);
            case READINGS -> new Leaks(sql, context.today).lookFor(changed);
            case ITEMS -> items(changed, rejections);
            case CHARGES -> charges(changed);
            default -> {}
        }
    }

    private void accounts(List<StoredRow> changed) {
        List<Account> accounts = changed.parallelStream()
                .filter(row -> row.content() != null)
                .map(InputTable.ACCOUNTS::value)
                .toList();
        states.wake(
                owners(changed),
                accounts.stream().collect(toMap(Account::id, account -> account, (earlier, later) -> later)));
        new FlatLinks(sql).add(accounts);
        new AccountLinks(sql).addPayers(accounts);
        new OldIdentifiers(sql).followAccounts(accounts);
        new Routes(sql).follow(changed, accounts, context.today);
        // Being a payer or a building decides when an account's own periods end.
        wakeKnown(() -> new AccountLinks(sql)
                .namedBy(owners(changed)).stream().map(AccountLinks.Link::named).toList());
    }

    private void meters(List<StoredRow> changed) {
        new Warnings(sql)
                .add(
                        context.run,
                        new CrossChecks(sql)
                                .sharedMeters(
                                        changed.stream().map(StoredRow::key).toList()));
        new MeterMarks(sql).follow(changed);
        // Having a meter, too, decides when periods end.
        wakeKnown(() -> owners(changed));
    }

    private void items(List<StoredRow> changed, List<RejectedRows.Rejection> rejections) {
        rejections.forEach(rejection -> rejectedItems.put(rejection.row().owner(), rejection.placed()));
        owners(changed).forEach(item -> wakeKnown(() -> new ChargeLinks(sql).accountsWith(item)));
    }

    private void charges(List<StoredRow> changed) {
        List<Charge> charges = changed.stream()
                .filter(row -> row.content() != null)
                .map(InputTable.CHARGES::value)
                .toList();
        new ChargeLinks(sql).add(charges);
        wakeKnown(() -> charges.stream().map(Charge::account).toList());
        new RowHolds(sql)
                .add(
                        context.run,
                        charges.stream()
                                .flatMap(charge -> Stream.ofNullable(rejectedItems.get(charge.item()))
                                        .map(why -> new RowHolds.Entry(charge.account(), why)))
                                .distinct()
                                .toList());
    }

    /** Until a run has looked at them, all accounts are awake anyway. */
    private void wakeKnown(Supplier<List<String>> accounts) {
        if (context.run > 1) {
            states.wake(states.of(accounts.get()).keySet());
        }
    }

    private static List<String> owners(List<StoredRow> rows) {
        return rows.stream().map(StoredRow::owner).distinct().toList();
    }
}
