package pl.zdroj.reports.board;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;

/** A draft tariff's years, each as a tariff of its own that holds on any day. */
final class DraftYears {
    private static final int MONTHS = 12;
    private static final DayRange EVER = new DayRange(LocalDate.of(1900, 1, 1), LocalDate.of(2899, 12, 31));

    private DraftYears() {}

    /** Each with the prices, the VAT and the subsidies of its first day. */
    static List<Tariff> of(Tariff draft) {
        return firstMonths(draft).stream().map(month -> frozen(draft, month)).toList();
    }

    /** Whether its terms ever change other than as a year begins. */
    static boolean changesMidYear(Tariff draft) {
        List<LocalDate> starts =
                firstMonths(draft).stream().map(draft::startOfMonth).toList();
        return draft.changeDays().stream().anyMatch(day -> !day.isAfter(draft.lastDay()) && !starts.contains(day));
    }

    private static List<Integer> firstMonths(Tariff draft) {
        return IntStream.iterate(1, month -> month <= draft.months(), month -> month + MONTHS)
                .boxed()
                .toList();
    }

    private static Tariff frozen(Tariff draft, int month) {
        LocalDate day = draft.startOfMonth(month);
        List<Group> groups = draft.groups().stream()
                .map(group -> new Group(
                        group.code(),
                        group.service(),
                        group.criteria(),
                        new TreeMap<>(Map.of(1, group.priceIn(month)))))
                .toList();
        List<Subsidy> subsidies = draft.subsidies().stream()
                .filter(subsidy -> subsidy.days().contains(day))
                .map(subsidy ->
                        new Subsidy(subsidy.service(), subsidy.groups(), EVER, subsidy.amount(), subsidy.only()))
                .toList();
        return new Tariff(
                draft.id(),
                draft.area(),
                draft.name(),
                draft.decision(),
                EVER.first(),
                SalesTally.months(EVER).size(),
                new TreeMap<>(Map.of(EVER.first(), draft.vatOn(day))),
                draft.minPaymentDays(),
                draft.feePer(),
                draft.estimates(),
                draft.highestOnly(),
                groups,
                subsidies,
                draft.indicators(),
                null);
    }
}
