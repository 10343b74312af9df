package pl.zdroj.rating.bill;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.FeeShare;
import pl.zdroj.rating.metering.Usage;

/**
 * What an account owes for one period, with the whole working.
 *
 * @param account the row that is valid on the period's last day
 * @param invoicing none for the usual terms
 * @param extra for a bill that is none of the account's periods, its number among the account's extra bills
 * @param share for a period from reading to reading
 * @param undatedRow the account's row with no date, if that stood for earlier days of the bill
 */
@StoredAs("account period tariffs usage balances lines after invoicing extra share undatedRow")
public record Bill(
        Account account,
        DayRange period,
        List<AppliedTariff> tariffs,
        Usage usage,
        List<Balance> balances,
        List<Line> lines,
        CarryOver after,
        @Nullable InvoiceTerms invoicing,
        @Nullable Integer extra,
        @Nullable FeeShare share,
        @Nullable Account undatedRow) {
    public List<Line> chargedLines() {
        return Line.charged(lines);
    }

    public int minPaymentDays() {
        return tariffs.stream().mapToInt(AppliedTariff::minPaymentDays).max().orElse(0);
    }

    public BillingPeriod billingPeriod() {
        return new BillingPeriod(account, period, share);
    }

    public InvoiceTerms terms() {
        return requireNonNullElse(invoicing, InvoiceTerms.USUAL);
    }

    /** The row of whoever gets its document and owes it. */
    public Account buyer() {
        return requireNonNullElse(terms().payer(), account);
    }

    /** The ids of the one-off charges that it bills. */
    public List<String> oneOffs() {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.item()))
                .filter(item -> item.recurrence() == null && !terms().old())
                .map(ItemDetails::charge)
                .toList();
    }

    /** @param today the buyer's row */
    public Bill addressedAs(Account today) {
        return terms().payer() == null
                ? new Bill(
                        account.addressedAs(today),
                        period,
                        tariffs,
                        usage,
                        balances,
                        lines,
                        after,
                        invoicing,
                        extra,
                        share,
                        undatedRow)
                : new Bill(
                        account,
                        period,
                        tariffs,
                        usage,
                        balances,
                        lines,
                        after,
                        new InvoiceTerms(buyer().addressedAs(today), terms().note()),
                        extra,
                        share,
                        undatedRow);
    }
}
