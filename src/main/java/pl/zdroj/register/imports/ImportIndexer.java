package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.FlatLinks;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.MeterMarks;
import pl.zdroj.register.store.OldIdentifiers;
import pl.zdroj.register.store.OldNumbers;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.register.store.Unbooked;

/** Keeps the lists by which stored rows are found. */
public record ImportIndexer(
        AccountStates accountStates,
        FlatLinks flatLinks,
        AccountLinks accountLinks,
        Routes routes,
        OldIdentifiers oldIdentifiers,
        OldNumbers oldNumbers,
        Unbooked unbooked,
        MeterMarks meterMarks,
        ChargeLinks chargeLinks) {
    void follow(InputKind kind, List<StoredRow> changed, LocalDate today) {
        switch (kind) {
            case ACCOUNTS -> accounts(changed, today);
            case BALANCES -> {
                unbooked.add(true, changed);
                oldNumbers.follow(true, changed);
            }
            case PAYMENTS, BANK -> unbooked.add(false, changed);
            case INVOICES -> {
                oldNumbers.follow(false, changed);
                oldIdentifiers.followInvoices(changed);
            }
            case METERS -> meterMarks.follow(changed);
            case CHARGES -> chargeLinks.add(InputTable.CHARGES.values(changed));
            default -> {}
        }
    }

    private void accounts(List<StoredRow> changed, LocalDate today) {
        List<Account> accounts = InputTable.ACCOUNTS.values(changed);
        accountStates.markDue(
                StoredRow.owners(changed),
                accounts.stream().collect(toMap(Account::id, account -> account, (earlier, later) -> later)));
        flatLinks.add(accounts);
        accountLinks.addPayers(accounts);
        oldIdentifiers.followAccounts(accounts);
        routes.follow(changed, accounts, today);
    }
}
