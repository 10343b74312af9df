package pl.zdroj.batch;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.intake.Import;
import pl.zdroj.intake.Staging;
import pl.zdroj.ledger.RunSummary;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.settings.WorkerSettings;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;
import pl.zdroj.tariffs.TariffShelf;
import pl.zdroj.text.Language;
import pl.zdroj.values.Money;

/** One try at finishing a run: what its steps need from outside the database, and what they hand back. */
final class RunAttempt {
    private static final String PREVIEW_FOLDER = "preview";

    final Sql sql;
    final Run run;
    final JobSettings settings;
    final TariffShelf shelf;
    final Purpose purpose;
    final Language language;
    final Progress progress;
    final Map<String, String> environment;
    private final LocalDate today;

    /** None if an earlier attempt completed the import. */
    final @Nullable Staging staging;

    /** The total that a person has accepted, however far it is above the last bills. */
    @Nullable
    Money acceptedTotal;

    @Nullable
    Hand acceptedBy;

    @Nullable
    RunSummary summary;

    RunAttempt(
            Sql sql,
            Run run,
            Billing.Request request,
            Purpose purpose,
            TariffShelf shelf,
            @Nullable Staging staging,
            LocalDate today) {
        this.today = today;
        this.sql = sql;
        this.run = run;
        this.settings = request.settings();
        this.language = request.language();
        this.progress = request.progress();
        this.environment = request.environment();
        this.shelf = shelf;
        this.purpose = purpose;
        this.staging = staging;
    }

    Import importing(Staging files) {
        return new Import(sql, run, files, settings.issuer().rehearsal() ? null : today);
    }

    /** A trial works on a copy that no worker can reach. */
    @Nullable
    WorkerSettings workers() {
        return purpose == Purpose.ISSUE ? settings.workers() : null;
    }

    Path folder() {
        return settings.output().resolve(purpose == Purpose.ISSUE ? run.folder() : PREVIEW_FOLDER);
    }
}
