package pl.zdroj.runs.uploads;

import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.WriteFailure;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.edits.ManualRows;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.FileColumns;
import pl.zdroj.register.imports.FileMappings;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.imports.Upload;
import pl.zdroj.register.imports.UploadedFile;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunLauncher;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.steps.HoldReview;
import pl.zdroj.tariffs.files.TariffFolders;

/** Files that people send, and the rows in them that were rejected. */
public record Uploads(
        Sql sql,
        WriteLock lock,
        Books books,
        WorkingDate workingDate,
        BillingRuns billingRuns,
        Supplier<InputSource> inputSource,
        Supplier<TariffFolders> tariffFolders,
        Supplier<Path> inputFolder) {

    /** A file that has come, and is not yet among the input. */
    public record Received(Upload upload, UploadedFile file) {
        public Received readBy(Mapping mapping) {
            return new Received(upload, file.readBy(mapping));
        }
    }

    /** It is read as the last file with the same headers was, if a person mapped that one. */
    public Received receive(InputKind kind, String sentName, Path content) {
        Path input = inputFolder.get();
        Upload upload = new Upload(input, kind, sentName);
        if (kind == InputKind.BANK && Files.exists(input.resolve(upload.name()))) {
            // A bank gives every day's statement the same name.
            upload = new Upload(
                    input, kind, workingDate.clock().millis() + "-" + FileNames.name(Path.of(upload.name())));
        }
        Received received = new Received(upload, new UploadedFile(kind, upload.name(), content, null, row -> {}));
        return columns(received)
                .flatMap(columns -> new FileMappings(input)
                        .madeFor(
                                kind,
                                columns.titles().stream()
                                        .map(title -> Mapping.fold(title.text()))
                                        .collect(toSet())))
                .map(received::readBy)
                .orElse(received);
    }

    /** None for a file that is no table. */
    public Optional<FileColumns> columns(Received received) {
        UploadedFile file = received.file();
        return (file.kind() == InputKind.BANK && !Statements.isTable(file.path(), file.name(), mappingOf(received)))
                        || file.name().matches(".*\\.(?:jsonl|ndjson|json|log)")
                ? Optional.empty()
                : Optional.of(new FileColumns(
                        file.kind(),
                        file.path(),
                        file.name(),
                        mappingOf(received),
                        InputSource.factsOf(tariffFolders.get().tariffs())));
    }

    public Mapping mappingOf(Received received) {
        return requireNonNullElseGet(
                received.file().mapping(),
                () -> inputSource.get().mapping(received.file().kind()));
    }

    /** With no preview. */
    public void importAtOnce(
            Received received, ChangeAuthor by, Language reports, Progress progress, Consumer<RunSummary> finished)
            throws IOException {
        RunLauncher billing = billingRuns
                .in(reports)
                .billing(
                        new RunOrder(RunRequest.Importing.of(received.file().name()), workingDate.get(), by), progress);
        lock.run(database -> {
            apply(received, billing, database, by, finished);
            return billing;
        });
    }

    /** Puts the file among the input and imports it alone. It is taken away again, unless a run for it is left to finish. */
    public void apply(
            Received received, RunLauncher billing, Database database, ChangeAuthor by, Consumer<RunSummary> finished)
            throws IOException {
        new Runs(database.sql()).requireNoneUnfinished();
        Path input = inputFolder.get();
        UploadedFile file = received.file();
        if (file.kind() == InputKind.BANK && Files.exists(input.resolve(file.name()))) {
            throw Refusal.of("proposal.outdated");
        }
        FileMappings mappings = new FileMappings(input);
        Mapping before = mappings.of(file.name()).orElse(null);
        try {
            received.upload()
                    .place(
                            file.path(),
                            by.when(),
                            () -> {
                                mappings.save(file.name(), file.mapping());
                                billing.uploading(file.at(input.resolve(file.name())))
                                        .issue(database, finished);
                            },
                            billing::hasBegun);
        } catch (IOException | RuntimeException failure) {
            if (billing.hasBegun()) {
                throw failure;
            }
            mappings.save(file.name(), before);
            if (failure instanceof Refusal refusal) {
                throw notKept(refusal.reasons());
            } else if (failure instanceof IOException || WriteFailure.caused(failure)) {
                throw notKept(List.of(Text.of("data.not_saved", Causes.of(failure))));
            }
            throw failure;
        }
    }

    private static Refusal notKept(List<Text> reasons) {
        return new Refusal(ListUtils.union(reasons, List.of(Text.of("upload.not_kept"))));
    }

    /** The last import that read any file, which is the one that can be undone. */
    public Optional<ImportedFiles> last() throws IOException {
        return ImportedFiles.last(sql);
    }

    public Proposal undo() {
        return Proposal.of(
                by -> undo(sql, by, true),
                (by, asSeen) -> books.save(() -> {
                    Optional<ChangeResult> earlier = books.doneEarlier();
                    if (earlier.isPresent()) {
                        return earlier.get();
                    }
                    asSeen.accept(undo(sql, by, true));
                    return finishUndo(sql, by, undo(sql, by, false));
                }));
    }

    /** Until its last commit, undoing again goes on with the same import. */
    private ChangeResult finishUndo(Sql sql, ChangeAuthor by, ChangeResult done) throws IOException {
        Run last = new Runs(sql).last().orElseThrow();
        PaymentBooker booking = new PaymentBooker(sql, last);
        Pages.cut(new Unbooked(sql).upTo(last.date()), Sql.PAGE)
                .forEach(page -> sql.inTransaction(() -> booking.book(page)));
        new AccountStates(sql).wakeBuildings(last.date());
        new HoldReview(sql, last, workingDate.get()).carryOut(accounts -> {});
        return books.finish(
                author -> {
                    List<String> names = ImportedFiles.last(sql).orElseThrow().names();
                    ImportedFiles.undoing(sql).set(0);
                    return done.logging("undo import", String.join(", ", names));
                },
                by);
    }

    private ChangeResult undo(Sql sql, ChangeAuthor by, boolean dryRun) throws IOException {
        ImportedFiles imported = ImportedFiles.last(sql).orElseThrow(() -> Refusal.of("undo.nothing"));
        String said = ImportedFiles.undoing(sql).get() == 0 ? "undo.done" : "undo.finished";
        List<Text> rows = new ManualRows(sql, by)
                .undo(imported, inputSource.get(), dryRun).entrySet().stream()
                        .map(kind -> Text.of("place.file", kind.getKey().label(), kind.getValue()))
                        .toList();
        Object counts = rows.isEmpty() ? 0 : rows;
        return ChangeResult.of(
                        List.of(Text.of("undo.effect", imported.run(), imported.date(), imported.names(), counts)))
                .saying(Text.of(
                        dryRun ? "undo.preview" : said,
                        imported.date(),
                        imported.names(),
                        counts,
                        imported.aside(inputFolder.get())));
    }

    public Rows<RejectedRow> rejectedRows() {
        return sql.rows(() -> new RejectedRows(sql).waiting());
    }

    public long countRejectedRows() throws IOException {
        return new RejectedRows(sql).countWaiting();
    }

    public Rows<RejectedRow.Settled> settledRows() {
        return sql.rows(() -> new RejectedRows(sql).settled());
    }
}
