package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InputTable;

/**
 * A sold property's flat rates and recurring charges. Those that run on, or are yet to begin, become the buyer's.
 *
 * @param first the buyer's first day
 */
record RunningTerms(RegisterRows registerRows, AccountData seller, LocalDate first) {
    List<Edit> passedTo(String buyer, Predicate<String> recurs) {
        Stream<Edit> norms = registerRows
                .inputRows()
                .of(InputTable.UNMETERED, List.of(seller.id()))
                .getOrDefault(seller.id(), List.of())
                .stream()
                .flatMap(row -> {
                    Unmetered norm = InputTable.UNMETERED.value(row);
                    Map<String, String> cells =
                            EverydayEdits.with(InputKind.UNMETERED.cells(row), Map.of("account", buyer));
                    return !norm.norm().equals(Unmetered.ONCE) && runsOn(norm.days())
                            ? Stream.of(added(InputKind.UNMETERED, cells, norm.days()))
                            : Stream.empty();
                });
        Stream<Edit> charges = seller.charges().all().stream()
                .filter(charge -> recurs.test(charge.item()) && runsOn(charge.days()))
                .map(charge -> added(
                        InputKind.CHARGES,
                        EverydayEdits.with(
                                registerRows
                                        .at(InputKind.CHARGES, charge.id(), "")
                                        .cells(),
                                Map.of("id", charge.id() + "/" + buyer, "account", buyer)),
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
