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
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.WorkingDate;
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
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.FileColumns;
import pl.zdroj.register.imports.FileMappings;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.Upload;
import pl.zdroj.register.imports.UploadedFile;
import pl.zdroj.register.imports.WaitingRows;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.PreparedRun;
import pl.zdroj.runs.jobs.RunLauncher;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.tariffs.files.TariffFolders;

/** Files that people send, and the rows in them that were rejected. */
public record Uploads(
        Sql sql,
        WaitingRows rejected,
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
        RunOrder order = new RunOrder(RunRequest.Importing.of(received.file().name()), workingDate.get(), by);
        PreparedRun prepared = billingRuns.prepare(order.in(reports), progress);
        billingRuns.exclusively(launcher -> apply(received, prepared, launcher, by, finished));
    }

    /** Puts the file among the input and imports it alone. It is taken away again, unless a run for it is left to finish. */
    public void apply(
            Received received,
            PreparedRun prepared,
            RunLauncher launcher,
            ChangeAuthor by,
            Consumer<RunSummary> finished)
            throws IOException {
        launcher.runs().requireNoneUnfinished();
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
                                launcher.issue(prepared.uploading(file.at(input.resolve(file.name()))), finished);
                            },
                            prepared::hasBegun);
        } catch (IOException | RuntimeException failure) {
            if (prepared.hasBegun()) {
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

    public Rows<RejectedRow> rejectedRows() {
        return sql.rows(() -> rejected.all());
    }

    public long countRejectedRows() {
        return rejected.count();
    }

    public Rows<RejectedRow.Settled> settledRows() {
        return sql.rows(() -> rejected.settled());
    }
}
