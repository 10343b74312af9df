package pl.zdroj.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.bank.Statements;
import pl.zdroj.store.Database;
import pl.zdroj.store.Folders;
import pl.zdroj.store.Json;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.table.BadCell;
import pl.zdroj.table.Row;
import pl.zdroj.table.Table;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** Everything that an import will bring, read and sorted, with nothing stored yet. */
public final class Staging implements Closeable {
    private static final int LONGEST_OWNER = 64;

    private final KnownFiles known;
    private final List<InputFile> files;
    private final List<Text> warnings;
    private final Deque<SortedRows> kinds = new ArrayDeque<>();
    private long count;

    private Staging(Sql sql, Path input) {
        InputFolder folder = new InputFolder(input);
        known = new KnownFiles(sql);
        files = known.compare(folder);
        warnings = new ArrayList<>(folder.warnings());
    }

    /** @throws Refusal with every file that cannot be read */
    public static Staging read(Database database, Path input) throws IOException {
        Staging staging = new Staging(database.sql(), input);
        List<Text> refusals = staging.spool(new RejectedRows(database.sql()), Folders.emptied(database.workFolder()));
        if (!refusals.isEmpty()) {
            staging.close();
            throw new Refusal(refusals);
        }
        return staging;
    }

    /** Whether an import would find any file new, changed or gone. */
    public static boolean hasNews(Sql sql, Path input) {
        Staging staging = new Staging(sql, input);
        return staging.files.stream().anyMatch(InputFile::changed)
                || !staging.known.goneFrom(staging.files).isEmpty();
    }

    /** The kinds are read side by side, since none needs another until they are merged. */
    private List<Text> spool(RejectedRows rejected, Path work) {
        List<Text> refusals = new ArrayList<>();
        for (Spooled spooled : Stream.of(Kind.values())
                .parallel()
                .map(kind -> spool(kind, rejected, work))
                .toList()) {
            kinds.add(spooled.rows());
            count += spooled.rows().count();
            warnings.addAll(spooled.warnings());
            refusals.addAll(spooled.refusals());
        }
        return refusals;
    }

    private record Spooled(SortedRows rows, List<Text> warnings, List<Text> refusals) {}

    private Spooled spool(Kind kind, RejectedRows rejected, Path work) {
        List<InputFile> own = files.stream().filter(file -> file.kind() == kind).toList();
        Spooled spooled = new Spooled(new SortedRows(kind, own, work), new ArrayList<>(), new ArrayList<>());
        Telegrams telegrams = new Telegrams(work, spooled.rows()::add);
        for (InputFile file : own) {
            try {
                read(file, spooled, telegrams, rejected);
            } catch (Refusal refusal) {
                spooled.refusals().addAll(refusal.reasons());
            } catch (OutOfMemoryError tooMuch) {
                spooled.refusals().add(Text.of("place.file", file.name(), Causes.of(tooMuch)));
            }
        }
        if (RekeyedRows.KINDS.contains(kind) && spooled.rows().count() > 0) {
            own.stream().filter(file -> !file.changed()).forEach(file -> listKeys(file, spooled.rows()));
        }
        try {
            telegrams.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        spooled.rows().sort();
        return spooled;
    }

    private void read(InputFile file, Spooled into, Telegrams telegrams, RejectedRows rejected) {
        Consumer<IncomingRow> rows = into.rows()::add;
        if (file.importedAs() != null) {
            rejected.carried(file, file.importedAs(), known.lastRunOf(file.importedAs()))
                    .forEach(rows);
        }
        if (!file.changed()) {
            return;
        }
        RowFormat<?> format = file.kind().format();
        if (file.kind() == Kind.READINGS && Telegrams.areIn(file.path())) {
            into.warnings().addAll(telegrams.read(file));
        } else if (file.kind() == Kind.BANK) {
            Statements.read(file.path(), file.name(), new BankRows(file, rows));
        } else {
            into.warnings().addAll(format.reader(file.name()).read(file.path(), row -> {
                if (!format.isBlank(row)) {
                    rows.accept(candidate(format, file, row));
                }
            }));
        }
        // A radio log grows all the time, and whatever is added to it now is read by the next import.
        if (!KnownFiles.hash(file.path(), file.name()).equals(file.hash()) && !Telegrams.areIn(file.path())) {
            throw Refusal.of("input.changed_meanwhile", file.name());
        }
    }

    /** So that a stored row which is merely in another file is not taken for one that was edited away. */
    private static void listKeys(InputFile file, SortedRows into) {
        RowFormat<?> format = file.kind().format();
        new Table(file.name(), format.columns())
                .read(file.path(), row -> into.add(candidate(format, file, row).saying(new RowContent.StillThere())));
    }

    private static IncomingRow candidate(RowFormat<?> format, InputFile file, Row row) {
        try {
            row.requireWhole();
            String owner = format.owner(row);
            String key = format.key(row);
            format.checkStatus(row);
            return new IncomingRow(
                    owner,
                    key,
                    file,
                    row.line(),
                    row.isVoid()
                            ? new RowContent.Withdrawal()
                            : new RowContent.Value(
                                    Json.write(format.value(row)),
                                    row.has("status") && row.word("status").equals("confirmed")));
        } catch (BadCell bad) {
            // Whatever can still be read tells which account to hold.
            String owner = readable(
                    () -> format.owner(row), row.raw(format.columns().get(0).name()));
            String key =
                    readable(() -> format.key(row), file.kind() == Kind.METERS ? row.raw("meter") : IncomingRow.NO_KEY);
            return new IncomingRow(
                    owner,
                    key,
                    file,
                    row.line(),
                    new RowContent.Unreadable(
                            bad.column(),
                            bad.reason(),
                            false,
                            file.kind() == Kind.CHARGES ? StringUtils.left(row.raw("account"), LONGEST_OWNER) : null));
        }
    }

    private static String readable(Supplier<String> cell, String otherwise) {
        try {
            return cell.get();
        } catch (BadCell bad) {
            return StringUtils.left(otherwise, LONGEST_OWNER);
        }
    }

    public long count() {
        return count;
    }

    /** The rows to merge, kind after kind. They can be gone through once. */
    public Iterable<OwnerRows> rows() {
        Iterable<List<OwnerRows>> pages = () -> Stream.generate(this::nextPage)
                .takeWhile(page -> !page.isEmpty())
                .iterator();
        return Pages.flat(Pages.ahead(pages));
    }

    private synchronized List<OwnerRows> nextPage() {
        List<OwnerRows> page = new ArrayList<>();
        try {
            while (!kinds.isEmpty() && page.size() < Sql.PAGE) {
                OwnerRows rows = kinds.getFirst().next();
                if (rows == null) {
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

    List<InputFile> files() {
        return files;
    }

    KnownFiles known() {
        return known;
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
