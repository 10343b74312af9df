package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.StoredRow;

/**
 * A sold property's flat rates and recurring charges. Those that run on, or are yet to begin, become the buyer's.
 *
 * @param first the buyer's first day
 */
record RunningTerms(AccountData seller, LocalDate first) {
    /** @param cellsOf a charge's row, by its id */
    List<Edit> passedTo(String buyer, Predicate<String> recurs, Function<String, Map<String, String>> cellsOf) {
        Stream<Edit> norms = seller.unmetered().stream()
                .filter(norm -> !norm.norm().equals(Unmetered.ONCE) && runsOn(norm.days()))
                .map(norm -> added(
                        InputKind.UNMETERED,
                        InputKind.UNMETERED.cells(new StoredRow(buyer, "", Json.write(norm), 0, true)),
                        norm.days()));
        Stream<Edit> charges = seller.charges().all().stream()
                .filter(charge -> recurs.test(charge.item()) && runsOn(charge.days()))
                .map(charge -> added(
                        InputKind.CHARGES,
                        EverydayEdits.with(
                                cellsOf.apply(charge.id()), Map.of("id", charge.id() + "/" + buyer, "account", buyer)),
                        charge.days()));
        return Stream.concat(norms, charges).toList();
    }

    private boolean runsOn(DayRange days) {
        return !days.last().isBefore(first);
    }

    private Edit added(InputKind kind, Map<String, String> cells, DayRange days) {
        return new Edit(
                kind,
                EverydayEdits.with(
                        cells, Map.of("from", Days.later(first, days.first()).toString())),
                true);
    }
}
