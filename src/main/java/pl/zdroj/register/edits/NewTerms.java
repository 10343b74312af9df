package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.OfficeRules;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;

/**
 * A dated row that is given other terms and a later first day. That says "from then on", so the old row stays for its own days.
 * A change to the date alone, or to the terms alone, mends the row.
 *
 * @param cells the row as it was typed, whole
 */
record NewTerms(RegisterRow old, Map<String, String> cells) {
    /** Those that do not say what is billed. */
    private static final Set<String> NOT_TERMS = Set.of("from", "to", "note", "status");

    /** None if the change is of another kind. */
    Optional<List<Edit>> edits(OfficeRules office) {
        return switch (old.kind()) {
            case ITEMS -> laterStart().map(day -> List.of(added(cells)));
            case INTEREST -> laterStart().map(day -> succeeding(day, cells));
            case UNMETERED -> laterStart().filter(day -> !isOnce()).map(day -> succeeding(day, cells));
            case CHARGES ->
                laterStart()
                        .filter(day -> office.recurs(old.cell("item")))
                        .map(day -> succeeding(day, with(cells, "id", successorId(day))));
            case METERS ->
                later("share_from")
                        .filter(day ->
                                differs("share") || old.cell("share_from").isEmpty())
                        .map(day -> newShare());
            case SAMPLES -> {
                if (later("date").isPresent() && differs("value")) {
                    throw Refusal.of("edit.new_sample");
                }
                yield Optional.empty();
            }
            default -> Optional.empty();
        };
    }

    private Optional<LocalDate> laterStart() {
        return later("from")
                .filter(day ->
                        cells.keySet().stream().anyMatch(column -> !NOT_TERMS.contains(column) && differs(column)));
    }

    private Optional<LocalDate> later(String column) {
        LocalDate before = Dates.parse(old.cell(column)).orElse(Days.ALWAYS);
        return Dates.parse(cells.getOrDefault(column, "")).filter(before::isBefore);
    }

    private boolean differs(String column) {
        return !CellWords.areSame(old.kind(), column, old.cell(column), cells.getOrDefault(column, ""));
    }

    private boolean isOnce() {
        return Unmetered.ONCE.equals(old.cell("norm")) || Unmetered.ONCE.equals(cells.get("norm"));
    }

    /** The old row ends on the day before, unless it has ended by then. */
    private List<Edit> succeeding(LocalDate day, Map<String, String> next) {
        return Dates.parse(old.cell("to")).filter(day::isAfter).isPresent()
                ? List.of(added(next))
                : List.of(
                        new Edit(
                                old.kind(),
                                with(old.cells(), "to", day.minusDays(1).toString()),
                                false),
                        added(next));
    }

    /** Such as D1@2026-03-01, also after D1@2026-02-01. */
    private String successorId(LocalDate day) {
        return old.owner().replaceFirst("@[0-9-]{10}$", "") + "@" + day;
    }

    /** Whatever else was changed is about the meter itself, and stays on the row that was shown. */
    private List<Edit> newShare() {
        Map<String, String> meter = with(with(cells, "share", old.cell("share")), "share_from", old.cell("share_from"));
        Map<String, String> share = new TreeMap<>(cells);
        share.keySet().retainAll(Set.of("account", "meter", "role", "installed", "share", "share_from"));
        return List.of(new Edit(InputKind.METERS, meter, false), added(share));
    }

    private Edit added(Map<String, String> row) {
        return new Edit(old.kind(), row, true);
    }

    private static Map<String, String> with(Map<String, String> row, String column, String text) {
        Map<String, String> changed = new TreeMap<>(row);
        changed.put(column, text);
        return changed;
    }
}
