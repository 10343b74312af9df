package pl.zdroj.register.edits.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.register.formats.InputKind;

/** Cells of a row, given on the command line as COLUMN=VALUE. */
public final class CellOptions {
    private CellOptions() {}

    /** By their columns' English names. An account may have a further column too, if a tariff asks about it. */
    public static Map<String, String> of(InputKind kind, Map<String, String> typed, Set<String> further) {
        Map<String, String> cells = new TreeMap<>();
        typed.forEach((name, value) -> cells.put(
                kind.column(name)
                        .or(() -> Optional.of(Vocabulary.fold(name)).filter(further::contains))
                        .orElseThrow(() -> Refusal.of(
                                "cell.not_one_of",
                                name,
                                Spelling.columns(ListUtils.union(kind.templateColumns(), List.copyOf(further))))),
                value));
        return cells;
    }
}
