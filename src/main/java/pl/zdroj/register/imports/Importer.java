package pl.zdroj.register.imports;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;

/** Starts a run's {@link Import}. */
public record Importer(
        Sql sql,
        ImportContexts contexts,
        RowMerges merges,
        ImportEffects effects,
        ImportCompletion completion,
        ImportWarnings importWarnings,
        ImportLog importLog,
        Runs runs) {
    /** @param today by the clock; none in a rehearsal */
    public Import start(Run run, SortedInput files, @Nullable LocalDate today) {
        return new Import(this, run, files, today);
    }
}
