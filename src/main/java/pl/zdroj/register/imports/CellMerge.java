package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.RowFormat;
import pl.zdroj.register.store.StoredRow;

/**
 * Makes whole rows out of what files and people say. A cell that was set by hand, or by a file with only some columns, stays until
 * the whole row's file says something new of that very cell. Used once, for one chunk.
 */
final class CellMerge<T> {
    private final InputKind kind;
    private final RowFormat<T> format;
    private final ImportContext context;
    private final Overrides overrides;

    /** What their files now say of the rows that have cells from elsewhere. */
    private final Map<Sql.Pair, String> said = new HashMap<>();

    CellMerge(InputKind kind, RowFormat<T> format, ImportContext context, Overrides overrides) {
        this.kind = kind;
        this.format = format;
        this.context = context;
        this.overrides = overrides;
    }

    /** Without the rows that say nothing new. A patch is left as it is only if there is no row for it. */
    List<IncomingRow> whole(List<IncomingRow> rows) {
        Map<Sql.Pair, String> before = overrides.at(
                kind,
                rows.stream()
                        .filter(CellMerge::isFromFile)
                        .map(IncomingRow::place)
                        .toList());
        Map<Sql.Pair, StoredRow> stored =
                before.isEmpty() ? Map.of() : context.stored.at(format.table(), before.keySet());
        List<IncomingRow> whole = new ArrayList<>();
        for (IncomingRow row : rows) {
            String base = isFromFile(row) ? before.get(row.place()) : null;
            if (base == null) {
                whole.add(row);
            } else if (!base.equals(row.content())) {
                said.put(row.place(), requireNonNullElse(row.content(), Overrides.WITHDRAWN));
                whole.add(withOverriddenCells(row, base, stored.get(row.place())));
            }
        }
        List<IncomingRow> patched = rows.stream().anyMatch(CellMerge::isPatch) ? patched(whole) : whole;
        overrides.save(kind, said);
        return patched;
    }

    private static boolean isFromFile(IncomingRow row) {
        return row.isSound() && !row.file().isByHand();
    }

    private static boolean isPatch(IncomingRow row) {
        return row.claim() instanceof RowContent.Patch;
    }

    private static Map<String, String> cellsOf(IncomingRow patch) {
        return ((RowContent.Patch) patch.claim()).cells();
    }

    private IncomingRow withOverriddenCells(IncomingRow row, String base, @Nullable StoredRow stored) {
        String now = stored == null ? null : stored.content();
        if (!format.changesByCell()
                || now == null
                || base.equals(Overrides.WITHDRAWN)
                || !(row.claim() instanceof RowContent.Value value)) {
            return row;
        }
        Map<String, String> formerly = format.cellsOf(row.owner(), row.key(), base);
        Map<String, String> theirs = format.cellsOf(row.owner(), row.key(), value.content());
        Map<String, String> cells = new TreeMap<>(format.cellsOf(row.owner(), row.key(), now));
        SetUtils.union(formerly.keySet(), theirs.keySet()).stream()
                .filter(column -> !theirs.getOrDefault(column, "").equals(formerly.getOrDefault(column, "")))
                .forEach(column -> cells.put(column, theirs.getOrDefault(column, "")));
        return from(row, cells, value.confirmed());
    }

    private List<IncomingRow> patched(List<IncomingRow> rows) {
        List<IncomingRow> patches = rows.stream().filter(CellMerge::isPatch).toList();
        Map<String, NavigableMap<String, String>> known = new HashMap<>();
        context.stored
                .of(format.table(), ImportContext.owners(patches))
                .forEach((owner, own) ->
                        own.forEach(row -> rowsOf(known, owner).put(row.key(), requireNonNull(row.content()))));
        List<IncomingRow> result =
                new ArrayList<>(rows.stream().filter(row -> !isPatch(row)).toList());
        result.stream()
                .filter(IncomingRow::isSound)
                .forEach(row -> rowsOf(known, row.owner()).compute(row.key(), (key, old) -> row.content()));
        Map<Sql.Pair, List<IncomingRow>> byPlace = patches.stream()
                .flatMap(patch -> placed(patch, rowsOf(known, patch.owner())))
                .collect(groupingBy(IncomingRow::place, LinkedHashMap::new, Collectors.toList()));
        Set<Sql.Pair> overridden = overrides.at(kind, byPlace.keySet()).keySet();
        Set<Sql.Pair> disputed = disputed(result);
        result.removeIf(row -> row.claim() instanceof RowContent.Value
                && byPlace.containsKey(row.place())
                && !disputed.contains(row.place()));
        byPlace.forEach((place, own) -> {
            NavigableMap<String, String> its = rowsOf(known, place.id());
            Optional<String> model = format.patching().modelFor(place.part(), its.navigableKeySet());
            if (model.isEmpty()) {
                result.addAll(own);
                return;
            }
            String content = requireNonNull(its.get(model.get()));
            if (model.get().equals(place.part()) && !overridden.contains(place)) {
                said.putIfAbsent(place, content);
            }
            result.addAll(applied(own, format.cellsOf(place.id(), model.get(), content)));
        });
        return result;
    }

    private static Set<Sql.Pair> disputed(List<IncomingRow> rows) {
        Map<Sql.Pair, Set<String>> contents = rows.stream()
                .filter(IncomingRow::isSound)
                .collect(groupingBy(
                        IncomingRow::place, Collectors.mapping(row -> String.valueOf(row.content()), toSet())));
        contents.values().removeIf(same -> same.size() == 1);
        return contents.keySet();
    }

    private static NavigableMap<String, String> rowsOf(Map<String, NavigableMap<String, String>> known, String owner) {
        return known.computeIfAbsent(owner, absent -> new TreeMap<>());
    }

    private Stream<IncomingRow> placed(IncomingRow patch, NavigableMap<String, String> rows) {
        return format.patching().keysChangedBy(patch.key(), rows.navigableKeySet(), context.today).stream()
                .map(key -> new IncomingRow(patch.owner(), key, patch.file(), patch.line(), patch.claim()));
    }

    /** Patches that disagree on a cell each give their own row, and those are then rejected together. */
    private List<IncomingRow> applied(List<IncomingRow> patches, Map<String, String> model) {
        Map<String, String> all = new TreeMap<>(model);
        patches.forEach(
                patch -> format.patching().outdatedBy(cellsOf(patch), model).forEach(all::remove));
        patches.forEach(patch -> all.putAll(cellsOf(patch)));
        return patches.stream()
                .map(patch -> {
                    Map<String, String> cells = new TreeMap<>(all);
                    cells.putAll(cellsOf(patch));
                    cells.putAll(format.patching().keyCells(patch.key()));
                    return from(
                            patch,
                            cells,
                            Vocabulary.word(cells.getOrDefault("status", "")).equals("confirmed"));
                })
                .toList();
    }

    private IncomingRow from(IncomingRow row, Map<String, String> cells, boolean confirmed) {
        try {
            return row.saying(
                    new RowContent.Value(format.content(Row.of(cells, format.columns(), row.line())), confirmed));
        } catch (BadCell bad) {
            return row.saying(new RowContent.Unreadable(
                    context.titles.apply(row.file(), bad.column()), bad.reason(), false, null, cells));
        }
    }
}
