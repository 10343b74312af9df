package pl.zdroj.invoicing.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.FeeShare;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.tariffs.model.Tariff;

/**
 * The quantity of a fixed fee or a recurring charge in days and months, which a customer can check, rather than as a decimal.
 *
 * @param brief for the column of quantities
 * @param factor what the price is multiplied by
 * @param plain whether the brief form is all of that
 */
public record FeeQuantity(Text brief, Text factor, boolean plain) {
    private static final int DECIMALS = 6;

    /** Two rounded quantities, subtracted, are this near to a whole number of days. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.000002");

    /** None for m³ and one-offs, and for a correction's difference that is no whole number of days. */
    public static Optional<FeeQuantity> of(Line line, Bill bill) {
        ItemDetails item = line.item();
        if (item == null) {
            return line.unit() == Line.Unit.M3
                    ? Optional.empty()
                    : ofTime(line, bill, Tariff.FeePer.valueOf(line.unit().name()), BigDecimal.ONE);
        }
        return Optional.ofNullable(item.recurrence())
                .flatMap(recurrence -> ofTime(line, bill, recurrence.per(), recurrence.units())
                        .map(time -> {
                            Text units = Text.of("fee.units", recurrence.units(), item.unit());
                            return new FeeQuantity(units, times(units, time.factor()), false);
                        }));
    }

    private static Optional<FeeQuantity> ofTime(Line line, Bill bill, Tariff.FeePer per, BigDecimal units) {
        BillingPeriod period = bill.billingPeriod();
        FeeShare share = bill.share();
        Ratio whole = per.in(period.cycle()).times(Ratio.of(units));
        if (share != null && !share.whole()) {
            return isNear(whole.times(share.periodsIn(line.days())), line.quantity())
                    ? Optional.of(counted(share, line.days(), per))
                    : Optional.empty();
        }
        long length = (share != null
                        ? share.days()
                        : bill.account()
                                .contract()
                                .billingCycle()
                                .wholePeriodOf(line.days().first()))
                .length();
        BigDecimal oneDay = whole.over(length).rounded(2 * DECIMALS);
        long days = oneDay.signum() == 0
                ? 0
                : line.quantity().divide(oneDay, 0, RoundingMode.HALF_UP).longValue();
        if (days == 0 || !isNear(whole.times(days).over(length), line.quantity())) {
            return Optional.empty();
        }
        Text all = Text.of("fee.whole_" + per.code(), period.cycle());
        Text part = Text.of("fee.days", days, length);
        if (days == length) {
            return Optional.of(new FeeQuantity(all, all, true));
        }
        return Optional.of(
                per == Tariff.FeePer.PERIOD
                        ? new FeeQuantity(part, part, true)
                        : new FeeQuantity(part, times(all, part), false));
    }

    /** For a period from reading to reading that carries the time since the fee day. */
    private static FeeQuantity counted(FeeShare share, DayRange days, Tariff.FeePer per) {
        Text odd = Text.of("fee.days", share.oddDays(), share.oddMonthLength());
        Text time = share.oddDays() == 0
                ? Text.of("fee.whole_month", share.months())
                : share.months() == 0 ? odd : Text.of("fee.months_and_days", share.months(), share.oddDays());
        Text months = Text.of("fee.months", share.months(), share.oddDays(), share.oddMonthLength());
        Text factor =
                per == Tariff.FeePer.MONTH ? months : Text.of("fee.over_months", months, monthsIn(per, share.cycle()));
        Text part = Text.of("fee.days", days.length(), share.days().length());
        return days.equals(share.days())
                ? new FeeQuantity(time, factor, false)
                : new FeeQuantity(part, times(factor, part), false);
    }

    private static int monthsIn(Tariff.FeePer per, int cycle) {
        return switch (per) {
            case PERIOD -> cycle;
            case MONTH -> 1;
            case QUARTER -> 3;
            case YEAR -> 12;
        };
    }

    private static boolean isNear(Ratio exact, BigDecimal quantity) {
        return exact.rounded(DECIMALS).subtract(quantity).abs().compareTo(ROUNDING) <= 0;
    }

    private static Text times(Text one, Text other) {
        return Text.join(" × ", List.of(one, other));
    }
}
