package pl.zdroj.rating.bill;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.metering.Unmetered;

/**
 * Everything known about one account: its rows, meters, readings and past bills.
 *
 * @param rows none if its only row was rejected or withdrawn
 * @param limits its own maximum for an indicator
 * @param rejectedRows what is wrong with input rows that belong to it
 * @param flats the accounts that name it, or ever named it, as their building
 */
public record AccountData(
        String id,
        List<Account> rows,
        Meters meters,
        List<Unmetered> unmetered,
        List<Sample> samples,
        Map<String, BigDecimal> limits,
        List<Text> rejectedRows,
        Past past,
        List<AccountData> flats,
        Ties ties,
        Charges charges) {
    public AccountData withFlats(List<AccountData> itsFlats) {
        return new AccountData(
                id, rows, meters, unmetered, samples, limits, rejectedRows, past, itsFlats, ties, charges);
    }

    public AccountData withoutRejectedRows() {
        return new AccountData(id, rows, meters, unmetered, samples, limits, List.of(), past, flats, ties, charges);
    }

    /** The customer's first day, if what their meters showed before it is known to be somebody else's use. */
    @Nullable
    public LocalDate ownSince(Account row) {
        LocalDate contract = row.contract().begun();
        boolean readBeforeContract = contract.isBefore(row.contract().start())
                && meters.logs().stream()
                        .anyMatch(log -> log.meter().installed().isBefore(contract.minusDays(1)));
        return ties.followsAnother() || readBeforeContract ? contract : null;
    }

    /** The row by which the account's next period is billed. */
    public Optional<Account> nextRow() {
        return rows().isEmpty()
                ? Optional.empty()
                : new AccountRows(rows())
                        .periodAfter(past().carryOver().billedTo())
                        .map(BillingPeriod::account);
    }
}
