package pl.zdroj.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pl.zdroj.intake.Staging;
import pl.zdroj.invoicing.Issuer;
import pl.zdroj.ledger.RunSummary;
import pl.zdroj.rating.Mandate;
import pl.zdroj.rating.Rules;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.table.FileNames;
import pl.zdroj.tariffs.TariffShelf;
import pl.zdroj.text.Language;
import pl.zdroj.text.Text;

/** The way in for whoever wants a run: it first finishes an unfinished one, and then starts another if one is needed. */
public final class Billing {
    private final Request request;
    private final JobSettings settings;
    private final TariffShelf shelf;

    /** @param language of the files that the run writes */
    public record Request(
            JobSettings settings, LocalDate date, Mandate mandate, Language language, Progress progress) {}

    /** @throws Refusal if a tariff has a mistake, or the date is in the future */
    public Billing(Request request, LocalDate today) {
        this.request = request;
        this.settings = request.settings();
        this.shelf = TariffShelf.read(settings.tariffs());
        Admission.requireNotAhead(settings, request.date(), today);
    }

    /** Tells of each run as it finishes. */
    public void issue(Database database, Consumer<RunSummary> finished) throws IOException {
        perform(database, Purpose.ISSUE, attempt -> finished.accept(requireNonNull(attempt.summary)));
    }

    /** The same calculation, on a copy of the data that is then thrown away. */
    public void preview(Database scratch, Consumer<RunSummary> finished) throws IOException {
        perform(scratch, Purpose.PREVIEW, attempt -> finished.accept(requireNonNull(attempt.summary)));
    }

    /** The import alone, on such a copy. Returns the run under which its findings are stored there. */
    public Run check(Database scratch) throws IOException {
        Runs runs = new Runs(scratch.sql());
        runs.unfinished().ifPresent(runs::markFinished);
        start(scratch, request.mandate(), Purpose.CHECK);
        return runs.last().orElseThrow();
    }

    private void perform(Database database, Purpose purpose, Consumer<Attempt> finished) throws IOException {
        Sql sql = database.sql();
        Runs runs = new Runs(sql);
        Admission.requireInOrder(sql, settings, request.date());
        Mandate mandate = Admission.aimed(sql, request.mandate());
        Optional<Run> unfinished = runs.unfinished();
        if (unfinished.isPresent()) {
            Run run = unfinished.get();
            finished.accept(resume(database, run, purpose));
            boolean same = run.date().equals(request.date()) && run.mandate().equals(mandate);
            // An amendment by hand is done once: repeating it for the sake of new files would correct twice.
            if (same
                    && (!mandate.calculates()
                            || (runs.billsBy(run, shelf.tariffs()) && !Staging.hasNews(sql, settings.input())))) {
                return;
            }
        }
        finished.accept(start(database, mandate, purpose));
    }

    private Attempt resume(Database database, Run run, Purpose purpose) throws IOException {
        request.progress().note(Text.of("run.resuming", run.date()));
        try (Staging staging = run.imported() ? null : Staging.read(database, settings.input())) {
            return launch(database, new Attempt(database.sql(), run, request, purpose, shelf, staging));
        }
    }

    private Attempt start(Database database, Mandate mandate, Purpose purpose) throws IOException {
        try (Staging staging = Staging.read(database, settings.input())) {
            Issuer issuer = settings.issuer();
            Run run = new Runs(database.sql())
                    .begin(
                            request.date(),
                            mandate,
                            shelf.tariffs(),
                            issuer,
                            folder -> isRunFolder(settings.output().resolve(folder)));
            return launch(database, new Attempt(database.sql(), run, request, purpose, shelf, staging));
        }
    }

    /** Whether some run, perhaps of other data, has already written there. */
    private static boolean isRunFolder(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder, 2) : Stream.empty()) {
            return files.anyMatch(
                    file -> Files.isRegularFile(file) && List.of("csv", "pdf").contains(FileNames.extension(file)));
        } catch (IOException | UncheckedIOException unreadable) {
            return true;
        }
    }

    private static Attempt launch(Database database, Attempt attempt) {
        Launch.of(database, attempt);
        new Runs(database.sql()).markFinished(attempt.run);
        return attempt;
    }

    public static Rules rulesOf(Sql sql, Run run) {
        return RunRules.of(sql, run);
    }
}
