package pl.zdroj.ledger.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;

/**
 * The statutory rates, as they follow from the central bank's reference rate.
 *
 * @param rows where two of a kind cover a day, the one that begins later counts, or else the later in the list
 */
public record RateTable(List<RateRow> rows) {
    /** Art. 481 § 2 of the civil code. */
    private static final BigDecimal CIVIL_POINTS = new BigDecimal("5.5");

    /** Art. 4 pkt 3 of the act on delays in commercial transactions. Until 2020 every business paid health care's rate. */
    private static final BigDecimal HEALTH_CARE_POINTS = BigDecimal.valueOf(8);

    private static final BigDecimal POINTS_APART = BigDecimal.valueOf(2);
    private static final LocalDate APART_SINCE = LocalDate.of(2020, 1, 1);

    /** The monetary policy council meets about once a month. */
    private static final int DAYS_BETWEEN_MEETINGS = 31;

    /** The reference rate's spans in order, each as long as the rate stood. */
    List<RateRow> reference() {
        List<RateRow> given = rows.stream()
                .filter(row -> row.kind() == RateRow.RateType.REFERENCE)
                .sorted(Comparator.comparing(row -> row.days().first()))
                .toList();
        return Rate.spans(given, new DayRange(Days.ALWAYS, Days.NEVER)).entrySet().stream()
                .map(span -> new RateRow(RateRow.RateType.REFERENCE, span.getKey(), span.getValue()))
                .toList();
    }

    /** The last span before the first day for which the reference rate is not known. */
    public RateRow lastKnown() {
        return reference().stream()
                .reduce((known, next) -> known.days().last().equals(next.days().dayBefore()) ? next : known)
                .orElseThrow();
    }

    /** Whether a new half-year has begun, or the council has met, since the last day with a known rate. */
    public boolean isStaleOn(LocalDate day) {
        List<InterestRate> rates = rates();
        return lacks(rates, InterestRate.InterestType.COMMERCIAL, day)
                || (lacks(rates, InterestRate.InterestType.CIVIL, day)
                        && lacks(rates, InterestRate.InterestType.CIVIL, day.minusDays(DAYS_BETWEEN_MEETINGS)));
    }

    private static boolean lacks(List<InterestRate> rates, InterestRate.InterestType kind, LocalDate day) {
        return rates.stream()
                .noneMatch(rate -> rate.kind() == kind && rate.days().contains(day));
    }

    /** The derived rates, and after them those given outright. */
    public List<InterestRate> rates() {
        List<InterestRate> derived = new ArrayList<>();
        for (RateRow span : reference()) {
            derived.add(new InterestRate(
                    InterestRate.InterestType.CIVIL, span.days(), span.percent().add(CIVIL_POINTS)));
            halfYearsBeginningIn(span.days())
                    .forEach(half -> derived.add(new InterestRate(
                            InterestRate.InterestType.COMMERCIAL,
                            half,
                            span.percent().add(HEALTH_CARE_POINTS).add(apart(half)))));
        }
        List<InterestRate> outright = rows.stream()
                .filter(row -> row.kind() != RateRow.RateType.REFERENCE)
                .map(row -> new InterestRate(
                        Keyword.of(InterestRate.InterestType.class, row.kind().code()), row.days(), row.percent()))
                .toList();
        List<InterestRate> known = ListUtils.union(derived, forHealthCare(derived));
        return Stream.of(known, forHealthCare(outright), outright)
                .flatMap(List::stream)
                .map(rate -> untilReplaced(rate, known))
                .toList();
    }

    /** The rate of 1 January or 1 July stands for the whole half-year (art. 11b of that act). */
    private static Stream<DayRange> halfYearsBeginningIn(DayRange days) {
        return Stream.iterate(
                        days.first().withDayOfYear(1),
                        first -> !first.isAfter(days.last()),
                        first -> first.plusMonths(6))
                .filter(days::contains)
                .map(first -> new DayRange(first, first.plusMonths(6).minusDays(1)));
    }

    private static List<InterestRate> forHealthCare(List<InterestRate> rates) {
        return rates.stream()
                .filter(rate -> rate.kind() == InterestRate.InterestType.COMMERCIAL)
                .map(rate -> new InterestRate(
                        InterestRate.InterestType.HEALTH_CARE,
                        rate.days(),
                        rate.percent().subtract(apart(rate.days()))))
                .toList();
    }

    private static BigDecimal apart(DayRange days) {
        return days.first().isBefore(APART_SINCE) ? BigDecimal.ZERO : POINTS_APART;
    }

    /** A row with no last day must not come back into force once a later rate has run out. */
    private static InterestRate untilReplaced(InterestRate rate, List<InterestRate> derived) {
        LocalDate first = rate.days().first();
        return !rate.days().last().equals(Days.NEVER)
                ? rate
                : derived.stream()
                        .filter(next -> next.kind() == rate.kind()
                                && next.days().first().isAfter(first))
                        .findFirst()
                        .map(next -> new InterestRate(
                                rate.kind(), new DayRange(first, next.days().dayBefore()), rate.percent()))
                        .orElse(rate);
    }
}
