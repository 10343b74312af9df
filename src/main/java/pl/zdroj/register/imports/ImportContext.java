package pl.zdroj.register.imports;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.checks.Questioning;
import pl.zdroj.register.checks.TwinIds;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.radio.RadioReadings;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** What one import knows and has met so far, whether its rows come from files or from a person. */
public final class ImportContext {

    public final long run;

    /** The date of that run, and of the first one. */
    public final LocalDate today;

    public final LocalDate firstRun;
    final String author;

    /** A column's name as a file spells it. */
    final BiFunction<InputFile, String, String> titles;

    public final boolean anythingBilled;
    public final InputRows stored;
    public final SimilarIds accountIds;
    public final SimilarIds meterIds;
    public final SimilarIds paymentIds;

    // SimilarIds remember the lengths of the ids that they first met, so a kind still being added to has its own.
    public final TwinIds accountTwins;
    public final TwinIds meterTwins;

    public final Questioning questioning;
    public final LaterReadings laterReadings = new LaterReadings();

    final RadioReadings radio;

    /** Why each item's row was rejected. Charges for it that come afterwards must not be billed at an older price. */
    final Map<String, Text> rejectedItems = new HashMap<>();

    private final RejectedRows rejectedRows;

    ImportContext(
            ImportContexts stores,
            long run,
            LocalDate today,
            String author,
            BiFunction<InputFile, String, String> titles,
            Questioning questioning) {
        this.run = run;
        this.today = today;
        this.author = author;
        this.titles = titles;
        this.questioning = questioning;
        stored = stores.inputRows();
        rejectedRows = stores.rejectedRows();
        firstRun = stores.runs().find(1).map(Run::date).orElse(today);
        anythingBilled = stores.billedPeriods().any();
        radio = new RadioReadings(stored, stores.meterMarks(), stores.accountStates());
        accountIds = stored.similarIds(InputTable.ACCOUNTS);
        meterIds = stored.similarIds(InputTable.METERS);
        paymentIds = stored.similarIds(InputTable.PAYMENTS);
        boolean first = !stored.any(InputTable.ACCOUNTS);
        accountTwins = new TwinIds(stored.similarIds(InputTable.ACCOUNTS), first);
        meterTwins = new TwinIds(stored.similarIds(InputTable.METERS), first);
    }

    /** Whether a row that is at odds with these stored ones is kept out, and not only warned about. */
    public boolean keepsOut(IncomingRow row, List<StoredRow> others) {
        return questioning.of(row).keepsOut(others.stream().anyMatch(other -> other.firstImport() < run));
    }

    /**
     * Those of the ids whose own row this import has rejected. Rows that refer to them are not
     * rejected in turn, so that one mistake gives one message.
     */
    public Set<String> rejected(InputKind kind, Collection<String> ids) {
        return rejectedRows.among(run, kind, ids);
    }

    static String defining(InputKind kind, String id) {
        return kind.code() + ":" + id;
    }

    public static List<String> owners(List<IncomingRow> rows) {
        return rows.stream().map(IncomingRow::owner).distinct().toList();
    }
}
