package pl.zdroj.runs.jobs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.Import;
import pl.zdroj.register.imports.SortedInput;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.workers.WorkerSettings;
import pl.zdroj.tariffs.files.TariffFolders;

/** One try at finishing a run: what its steps need from outside the database, and what they hand back. */
public final class RunAttempt {
    private static final String PREVIEW_FOLDER = "preview";

    public final Sql sql;
    public final Run run;
    public final RunSettings settings;
    final TariffFolders shelf;
    public final Purpose purpose;
    public final Language language;
    public final Progress progress;
    public final Map<String, String> environment;
    private final LocalDate today;

    /** None if an earlier attempt completed the import. */
    final @Nullable SortedInput staging;

    /** The total that a person has accepted, however far it is above the last bills. */
    @Nullable
    Money acceptedTotal;

    @Nullable
    ChangeAuthor acceptedBy;

    public @Nullable RunSummary summary;

    RunAttempt(
            Sql sql,
            Run run,
            RunLauncher.Request given,
            Purpose purpose,
            TariffFolders shelf,
            @Nullable SortedInput staging,
            LocalDate today) {
        this.today = today;
        this.sql = sql;
        this.run = run;
        this.settings = given.settings();
        this.language = given.language();
        this.progress = given.progress();
        this.environment = given.environment();
        this.shelf = shelf;
        this.purpose = purpose;
        this.staging = staging;
    }

    Import importing(SortedInput files) {
        return new Import(sql, run, files, settings.issuer().rehearsal() ? null : today);
    }

    /** A trial works on a copy that no worker can reach. */
    @Nullable
    WorkerSettings workers() {
        return purpose == Purpose.ISSUE ? settings.workers() : null;
    }

    public Path folder() {
        return settings.output().resolve(purpose == Purpose.ISSUE ? run.folder() : PREVIEW_FOLDER);
    }
}
