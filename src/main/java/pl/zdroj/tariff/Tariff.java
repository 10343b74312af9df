package pl.zdroj.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pl.zdroj.values.Keyword;

/**
 * One approved tariff for one area.
 *
 * @param id the name of its folder
 * @param vat the percentage by the day from which it applies
 * @param highestOnly the sets of indicators of which only the dearest is charged
 * @param indicators in the order of the file, which settles ties
 */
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
        List<Indicator> indicators) {

    public enum FeePer implements Keyword {
        PERIOD,
        MONTH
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

    public BigDecimal subsidyOn(Group group, LocalDate day) {
        return subsidies.stream()
                .filter(subsidy -> subsidy.appliesTo(group, day))
                .map(Subsidy::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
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
