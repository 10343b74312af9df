package pl.zdroj.register.edits.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.tariffs.files.TariffFolders;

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

    public static Map<String, String> ofAccount(Map<String, String> typed, JobSettings job) {
        Set<String> further =
                RowEdits.factColumns(TariffFolders.read(job.tariffs()).tariffs());
        return of(InputKind.ACCOUNTS, typed, further);
    }
}
