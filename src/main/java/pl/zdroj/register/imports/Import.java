package pl.zdroj.register.imports;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.checks.CrossChecks;
import pl.zdroj.register.checks.Questioning;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.radio.RadioReadings;
import pl.zdroj.register.store.AccountFacts;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.InterestRates;
import pl.zdroj.register.store.MeterMarks;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.RowHolds;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.model.TariffChanges;
import pl.zdroj.tariffs.model.Tariffs;

/** One run's import. Until it is complete, the next attempt does all of it again from the files as they are then. */
public final class Import {
    private final Sql sql;
    private final Run run;
    private final SortedInput staging;
    private final ImportContext context;
    private final RadioReadings radio;
    private final EarlierStatements earlierStatements;
    private final ImportIndexer consequences;
    private final AccountStates states;
    private final RejectedRows rejected;
    private final Warnings warnings;

    /** @param today by the clock; none in a rehearsal */
    public Import(Sql sql, Run run, SortedInput staging, @Nullable LocalDate today) {
        this.sql = sql;
        this.run = run;
        this.staging = staging;
        Questioning questioning =
                staging.upload().isPresent() ? Questioning.ofPerson(run.date()) : new Questioning(today, false);
        context = new ImportContext(sql, run.id(), run.date(), staging.author(), staging.tables()::title, questioning);
        radio = new RadioReadings(sql);
        earlierStatements = staging.earlierStatements();
        consequences = new ImportIndexer(context);
        states = new AccountStates(sql);
        rejected = new RejectedRows(sql);
        warnings = new Warnings(sql);
    }

    /** Whether a file of accounts has been changed or added since the last import. */
    public static boolean hasUnreadAccounts(Sql sql, InputSource input) {
        return Files.isDirectory(input.folder())
                && new KnownFiles(sql).anyChanged(new InputFolder(input), InputKind.ACCOUNTS);
    }

    /** Forgets what an interrupted attempt reported, since this one will report it again. */
    public void begin() {
        rejected.forget(run.id());
        new RowHolds(sql).forget(run.id());
        warnings.forget(run.id());
    }

    public void merge(List<? extends OwnerRows> chunk) {
        Map<InputKind, List<IncomingRow>> byKind = new EnumMap<>(InputKind.class);
        chunk.forEach(group ->
                byKind.computeIfAbsent(group.kind, kind -> new ArrayList<>()).addAll(group.rows));
        byKind.computeIfPresent(
                InputKind.BANK, (kind, rows) -> BankRows.toldApart(rows, context.stored, earlierStatements));
        if (staging.upload().isPresent()) {
            byKind.computeIfPresent(InputKind.READINGS, (kind, rows) -> StuckDials.marked(rows, context.stored));
        }
        byKind.forEach((kind, rows) -> staging.upload()
                .ifPresentOrElse(
                        upload -> upload.watch(rows, () -> mergeKind(kind, rows)), () -> mergeKind(kind, rows)));
    }

    private RowMerge<?> mergeKind(InputKind kind, List<IncomingRow> rows) {
        RowMerge<?> merge = new RowMerge<>(kind, kind.format(), rows, context, radio);
        consequences.follow(kind, merge.merge(), merge.rejections());
        return merge;
    }

    /** Finds what else the import affects, and then records the files as imported. */
    public void complete(TariffFolders shelf, boolean rehearsal) {
        Runs runs = new Runs(sql);
        runs.find(run.id() - 1)
                .filter(previous -> !previous.tariffs().equals(run.tariffs()))
                .ifPresent(previous -> followTariffs(runs.tariffs(previous), runs.tariffs(run), shelf));

        new CrossChecks(sql).unknownBuildings(run.id());
        staging.holdAccountsOfUnreadFiles(run.id());
        new RowHolds(sql).keepOnly(run.id());
        rejected.forgetSuperseded(run.id());
        new Routes(sql).catchUp(run.date());
        new ChosenAccounts(sql).choose(run.request());
        states.wakeBuildings(run.date());
        warnings.add(
                run.id(),
                generalWarnings(shelf, rehearsal).stream().map(Warning::general).toList());
        sql.inTransaction(() -> {
            staging.upload().ifPresent(upload -> upload.complete(run, staging.author()));
            staging.known().remember(run.id(), staging.files());
            runs.markImported(run);
        });
    }

    private void followTariffs(Tariffs before, Tariffs now, TariffFolders shelf) {
        warnings.add(
                run.id(),
                shelf.newlyCarriedSubsidies(before).stream()
                        .map(Warning::general)
                        .toList());
        TariffChanges.between(before, now).forEach(states::markStale);
        warnings.add(
                run.id(),
                before.all().stream()
                        .filter(gone ->
                                now.on(gone.area(), gone.effectiveFrom()).isEmpty()
                                        && states.anyBilledIn(gone.area(), gone.effectiveFrom()))
                        .map(gone -> Warning.general(Text.of("tariff.gone", gone.id(), gone.effectiveFrom())))
                        .toList());
    }

    private List<Text> generalWarnings(TariffFolders shelf, boolean rehearsal) {
        List<Text> general = new ArrayList<>(staging.warnings());
        radio.summary().ifPresent(general::add);
        context.laterReadings.warning(run.date()).ifPresent(general::add);
        long later = new Unbooked(sql).countUpTo(Days.NEVER) - new Unbooked(sql).countUpTo(run.date());
        if (later > 0) {
            general.add(Text.of("input.not_booked_yet", later, run.date()));
        }
        for (KnownFiles.Known gone : staging.known().goneFrom(staging.files())) {
            long rows = rejected.count(gone.lastRun(), gone.name());
            if (rows > 0) {
                general.add(Text.of("input.gone_with_rejects", gone.name(), rows));
            }
        }
        long expired = new MeterMarks(sql).countExpired(run.date());
        if (expired > 0) {
            general.add(Text.of("input.expired_meters", expired));
        }
        InterestRates.stale(sql, run.date()).ifPresent(general::add);
        states.activeAreas().forEach(area -> general.addAll(shelf.warnings(area, run.date())));
        new TariffAcceptances(sql, new AccountFacts(sql))
                .ahead(shelf.tariffs(), run.date(), rehearsal)
                .forEach(doubt -> general.add(doubt.question()));
        return general;
    }
}
