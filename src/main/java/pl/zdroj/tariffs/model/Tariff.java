package pl.zdroj.tariffs.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;

/**
 * One approved tariff for one area.
 *
 * @param id the name of its folder
 * @param vat the percentage by the day from which it applies
 * @param highestOnly the sets of indicators of which only the dearest is charged
 * @param indicators in the order of the file, which settles ties
 * @param doubted none if nothing is, so that such a tariff is stored as earlier versions stored it
 */
@StoredAs(
        "id area name decision effectiveFrom months vat minPaymentDays feePer estimates highestOnly groups subsidies indicators doubted")
public record Tariff(
        String id,
        String area,
        String name,
        @Nullable String decision,
        LocalDate effectiveFrom,
        int months,
        NavigableMap<LocalDate, BigDecimal> vat,
        int minPaymentDays,
        FeePer feePer,
        List<EstimateMethod> estimates,
        List<String> highestOnly,
        List<Group> groups,
        List<Subsidy> subsidies,
        List<Indicator> indicators,
        @Nullable List<TariffDoubt> doubted) {

    /** Whether or not somebody has accepted them. */
    public List<TariffDoubt> doubts() {
        return requireNonNullElse(doubted, List.of());
    }

    public Tariff withSubsidies(List<Subsidy> others) {
        return with(others, doubts());
    }

    public Tariff doubting(List<TariffDoubt> more) {
        return with(subsidies, Stream.concat(doubts().stream(), more.stream()).toList());
    }

    private Tariff with(List<Subsidy> paid, List<TariffDoubt> doubts) {
        return new Tariff(
                id,
                area,
                name,
                decision,
                effectiveFrom,
                months,
                vat,
                minPaymentDays,
                feePer,
                estimates,
                highestOnly,
                groups,
                paid,
                indicators,
                doubts.isEmpty() ? null : doubts);
    }

    public enum FeePer implements Keyword {
        PERIOD,
        MONTH,
        QUARTER,
        YEAR;

        /** How many of these a whole period of so many months is. */
        public Ratio in(int cycle) {
            return switch (this) {
                case PERIOD -> Ratio.of(1, 1);
                case MONTH -> Ratio.of(cycle, 1);
                case QUARTER -> Ratio.of(cycle, 3);
                case YEAR -> Ratio.of(cycle, 12);
            };
        }
    }

    public LocalDate startOfMonth(int month) {
        return effectiveFrom.plusMonths(month - 1L);
    }

    /** The tariff month of a day, counted from 1; it goes on past {@link #months}. */
    public int monthOf(LocalDate day) {
        int month = (int) ChronoUnit.MONTHS.between(YearMonth.from(effectiveFrom), YearMonth.from(day)) + 1;
        return day.isBefore(startOfMonth(month)) ? month - 1 : month;
    }

    public LocalDate lastDay() {
        return startOfMonth(months + 1).minusDays(1);
    }

    public BigDecimal vatOn(LocalDate day) {
        return vat.floorEntry(day).getValue();
    }

    public Price priceOn(Group group, LocalDate day) {
        return group.priceIn(monthOf(day));
    }

    /** What every account of the group gets. */
    public BigDecimal subsidyOn(Group group, LocalDate day) {
        return subsidyOn(group, day, new Facts(Map.of()));
    }

    /** With those that only some accounts get. */
    public BigDecimal subsidyOn(Group group, LocalDate day, Facts facts) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Subsidy subsidy : subsidies) {
            sum = subsidy.appliesTo(group, day)
                            && (subsidy.only() == null || subsidy.only().fits(facts))
                    ? sum.add(subsidy.amount())
                    : sum;
        }
        return sum;
    }

    /** Every day on which some price, subsidy or VAT rate may differ from the day before's. */
    public NavigableSet<LocalDate> changeDays() {
        NavigableSet<LocalDate> days = new TreeSet<>(vat.keySet());
        days.add(effectiveFrom);
        groups.forEach(group -> group.prices().keySet().forEach(month -> days.add(startOfMonth(month))));
        for (Subsidy subsidy : subsidies) {
            days.add(subsidy.days().first());
            days.add(subsidy.days().last().plusDays(1));
        }
        return days.tailSet(effectiveFrom, true);
    }
}
