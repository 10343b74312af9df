package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.FlatLinks;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Services;

/** Passes a building's flats, and the accounts of a payer who does nothing but pay, on to the next owner's account. */
public record DependentAccounts(InputRows inputRows, FlatLinks flatLinks, AccountLinks accountLinks) {

    /** @param seller the row of the seller's last day */
    List<Edit> passedTo(String buyer, Account seller, LocalDate day) {
        List<Edit> flats = renamed(
                        flatLinks.flatsOf(List.of(seller.id())).getOrDefault(seller.id(), List.of()),
                        "building",
                        row -> row.supply().building(),
                        seller,
                        buyer,
                        day)
                .toList();
        if (!flats.isEmpty() && seller.contract().hasPeriods()) {
            // The flats' water comes off the building's invoice by whole periods, so none may be cut.
            DayRange period = seller.contract().billingCycle().wholePeriodOf(day);
            if (!period.last().equals(day)) {
                throw Refusal.of("owner.building", seller.id(), period.dayBefore(), period.last());
            }
        }
        List<String> paidFor = seller.supply().services() != Services.NONE
                ? List.of()
                : accountLinks.paidBy(List.of(seller.id())).stream()
                        .map(AccountLinks.Link::account)
                        .toList();
        return Stream.concat(
                        flats.stream(),
                        renamed(paidFor, "payer", row -> row.arranged().payer(), seller, buyer, day))
                .toList();
    }

    private Stream<Edit> renamed(
            List<String> accounts,
            String column,
            Function<Account, @Nullable String> named,
            Account seller,
            String buyer,
            LocalDate day) {
        LocalDate first = day.plusDays(1);
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, accounts);
        return accounts.stream()
                .flatMap(account -> Stream.ofNullable(rows.get(account)))
                .flatMap(own -> new AccountRows(own).between(first, Days.NEVER).stream())
                .filter(row -> seller.id().equals(named.apply(row))
                        && (row.contract().end() == null || row.contract().end().isAfter(day)))
                .map(row -> new Edit(
                        InputKind.ACCOUNTS,
                        Map.of(
                                "account",
                                row.id(),
                                "valid_from",
                                Days.later(first, row.validFrom()).toString(),
                                column,
                                buyer),
                        false));
    }
}
