package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.checks.RekeyedRows;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.radio.Telegrams;
import pl.zdroj.register.store.InputRows;

/** Everything that an import will bring, read and sorted, with nothing stored yet. */
public final class SortedInput implements Closeable {

    private final InputRows inputRows;
    private final RejectedRows rejectedRows;
    private final InputSource source;
    private final InputFolder folder;
    private final TableFiles tables;
    private final KnownFiles known;
    private final List<InputFile> files;
    private final List<Text> warnings;
    private final Deque<SortedRows> kinds = new ArrayDeque<>();
    private final @Nullable UploadImport upload;
    private long count;

    SortedInput(InputFiles inputFiles, InputSource source) {
        inputRows = inputFiles.inputRows();
        rejectedRows = inputFiles.rejectedRows();
        this.source = source;
        folder = new InputFolder(source);
        tables = new TableFiles(source);
        known = inputFiles.known();
        UploadedFile only = source.upload();
        files = only == null ? known.compare(folder) : known.compare(folder, only.name());
        upload = only == null ? null : new UploadImport(inputRows, inputFiles.waitingRows(), only);
        warnings = new ArrayList<>(folder.warnings());
    }

    boolean hasNews() {
        return files.stream().anyMatch(InputFile::changed) || !gone().isEmpty();
    }

    /** The kinds are read side by side, since none needs another until they are merged. */
    List<Text> spool(Path work) {
        List<Text> refusals = new ArrayList<>(folder.unreadable());
        for (Spooled spooled : Stream.of(InputKind.values())
                .parallel()
                .map(kind -> spool(kind, work))
                .toList()) {
            kinds.add(spooled.rows());
            count += spooled.rows().count();
            warnings.addAll(spooled.warnings());
            refusals.addAll(spooled.refusals());
        }
        if (refusals.isEmpty()) {
            upload().flatMap(UploadImport::emptiness).ifPresent(refusals::add);
        }
        return refusals;
    }

    private record Spooled(SortedRows rows, List<Text> warnings, List<Text> refusals) {}

    private Spooled spool(InputKind kind, Path work) {
        List<InputFile> own = files.stream().filter(file -> file.kind() == kind).toList();
        Spooled spooled = new Spooled(new SortedRows(kind, own, work), new ArrayList<>(), new ArrayList<>());
        Telegrams telegrams = new Telegrams(work, admitted(spooled));
        for (InputFile file : own) {
            try {
                read(file, spooled, telegrams);
            } catch (Refusal refusal) {
                spooled.refusals().addAll(refusal.reasons());
            } catch (OutOfMemoryError tooMuch) {
                spooled.refusals().add(Text.of("place.file", file.name(), Causes.of(tooMuch)));
            }
        }
        if (RekeyedRows.KINDS.contains(kind) && spooled.rows().count() > 0) {
            own.stream()
                    .filter(file -> !file.changed() && !file.isKept())
                    .forEach(file -> tables.listKeys(file, spooled.rows()::add));
        }
        try {
            telegrams.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        spooled.rows().sort();
        return spooled;
    }

    private void read(InputFile file, Spooled into, Telegrams telegrams) {
        Consumer<IncomingRow> rows = admitted(into);
        if (file.importedAs() != null) {
            rejectedRows
                    .carried(file, file.importedAs(), known.lastRunOf(file.importedAs()))
                    .forEach(rows);
        }
        if (!file.changed()) {
            if (source.thorough() && TableFiles.isTable(file)) {
                tables.ignoredColumns(file).ifPresent(into.warnings()::add);
            }
            return;
        }
        if (file.isRadioLog()) {
            into.warnings().addAll(telegrams.read(file));
        } else if (file.kind() == InputKind.BANK) {
            into.warnings().addAll(tables.readStatements(file, rows));
        } else {
            boolean othersKnown =
                    files.stream().filter(other -> other.kind() == file.kind()).count() > 1
                            || inputRows.any(file.kind().table());
            FormerPaymentIds ids = new FormerPaymentIds(inputRows, rows);
            into.warnings().addAll(tables.read(file, othersKnown, ids::accept));
            ids.flush();
        }
        // A radio log grows all the time, and whatever is added to it now is read by the next import.
        if (!folder.hash(file.path(), file.kind()).equals(file.hash()) && !Telegrams.areIn(file.path())) {
            throw Refusal.of("input.changed_meanwhile", file.name());
        }
    }

    private Consumer<IncomingRow> admitted(Spooled into) {
        return row -> {
            if (upload == null || !isOfUploadsKind(row) || upload.admits(row)) {
                into.rows().add(row);
            }
        };
    }

    private boolean isOfUploadsKind(IncomingRow row) {
        return row.file().kind() == requireNonNull(source.upload()).kind();
    }

    /** The rows of every file of a kind, changed or not, just as they are written. */
    public void reread(InputKind kind, Consumer<Row> rows) {
        files.stream()
                .filter(file -> file.kind() == kind && !file.isKept())
                .forEach(file -> kind.reader(file.name()).allowingPartial(true).read(file.path(), rows));
    }

    EarlierStatements earlierStatements() {
        return new EarlierStatements(inputRows, known, tables, files);
    }

    Optional<UploadImport> upload() {
        return Optional.ofNullable(upload);
    }

    public long count() {
        return count;
    }

    /** The rows to merge, kind after kind and an owner's at a time. They can be gone through once. */
    public Iterable<List<IncomingRow>> rows() {
        Iterable<List<List<IncomingRow>>> pages = () -> Stream.generate(this::nextPage)
                .takeWhile(page -> !page.isEmpty())
                .iterator();
        return Pages.flat(Pages.ahead(pages));
    }

    private synchronized List<List<IncomingRow>> nextPage() {
        List<List<IncomingRow>> page = new ArrayList<>();
        try {
            while (!kinds.isEmpty() && page.size() < Sql.PAGE) {
                List<IncomingRow> rows = kinds.getFirst().next();
                if (rows.isEmpty()) {
                    kinds.removeFirst().close();
                } else {
                    page.add(rows);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page;
    }

    /** Whether the new and changed files are all of payments, which no bill's amount depends on. */
    public boolean bringsOnlyPayments() {
        List<InputKind> kinds =
                files.stream().filter(InputFile::changed).map(InputFile::kind).toList();
        return !kinds.isEmpty() && List.of(InputKind.PAYMENTS, InputKind.BANK).containsAll(kinds) && gone().isEmpty();
    }

    List<InputFile> files() {
        return files;
    }

    Map<String, Path> misnamed() {
        return folder.misnamed();
    }

    TableFiles tables() {
        return tables;
    }

    InputSource source() {
        return source;
    }

    List<KnownFiles.Known> gone() {
        return known.goneFrom(files);
    }

    List<Text> warnings() {
        return warnings;
    }

    @Override
    public synchronized void close() throws IOException {
        while (!kinds.isEmpty()) {
            kinds.removeFirst().close();
        }
    }
}
