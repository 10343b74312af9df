package pl.zdroj.rating;

import java.util.List;
import pl.zdroj.account.Account;
import pl.zdroj.metering.Usage;
import pl.zdroj.values.DayRange;

/** What an account owes for one period, with the whole working. */
public record Bill(
        Account account,
        DayRange period,
        List<AppliedTariff> tariffs,
        Usage usage,
        List<Balance> balances,
        List<Line> lines,
        Standing after) {

    public List<Line> chargedLines() {
        return Line.charged(lines);
    }

    public int minPaymentDays() {
        return tariffs.stream().mapToInt(AppliedTariff::minPaymentDays).max().orElse(0);
    }

    Bill addressedAs(Account other) {
        return new Bill(account.addressedAs(other), period, tariffs, usage, balances, lines, after);
    }
}
