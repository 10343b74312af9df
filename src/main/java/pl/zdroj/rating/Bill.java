package pl.zdroj.rating;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.metering.Usage;
import pl.zdroj.rating.internal.InvoiceTerms;
import pl.zdroj.values.DayRange;

/**
 * What an account owes for one period, with the whole working.
 *
 * @param invoicing none for the usual terms
 * @param extra for a bill that is none of the account's periods, its number among the account's extra bills
 */
public record Bill(
        Account account,
        DayRange period,
        List<AppliedTariff> tariffs,
        Usage usage,
        List<Balance> balances,
        List<Line> lines,
        Standing after,
        @Nullable InvoiceTerms invoicing,
        @Nullable Integer extra) {
    public Bill(
            Account account,
            DayRange period,
            List<AppliedTariff> tariffs,
            Usage usage,
            List<Balance> balances,
            List<Line> lines,
            Standing after) {
        this(account, period, tariffs, usage, balances, lines, after, null, null);
    }

    public List<Line> chargedLines() {
        return Line.charged(lines);
    }

    public int minPaymentDays() {
        return tariffs.stream().mapToInt(AppliedTariff::minPaymentDays).max().orElse(0);
    }

    public InvoiceTerms terms() {
        return requireNonNullElse(invoicing, InvoiceTerms.USUAL);
    }

    /** The row of whoever gets its document and owes it. */
    public Account buyer() {
        return requireNonNullElse(terms().payer(), account);
    }

    Bill addressedAs(Account other) {
        return new Bill(account.addressedAs(other), period, tariffs, usage, balances, lines, after, invoicing, extra);
    }
}
