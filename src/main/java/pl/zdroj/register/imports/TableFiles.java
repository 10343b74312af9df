package pl.zdroj.register.imports;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.HeaderLayout;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.RowFormat;

/** Reads the input files that are tables. */
public final class TableFiles {
    private static final int LONGEST_OWNER = 64;
    private static final int NAMED = 40;

    private final InputSource source;
    private final Map<InputFile, HeaderLayout> layouts = new ConcurrentHashMap<>();

    TableFiles(InputSource source) {
        this.source = source;
    }

    /**
     * Returns the warnings about the file.
     *
     * @param othersKnown whether rows of its kind may be there for it to change
     */
    List<Text> read(InputFile file, boolean othersKnown, BiConsumer<IncomingRow, Row> rows) {
        RowFormat<?> format = file.kind().format();
        Set<Text> warnings = new LinkedHashSet<>();
        MisspeltColumns misspelt = new MisspeltColumns(file.kind(), layout(file), source.facts());
        warnings.addAll(reader(file)
                .allowingPartial(othersKnown && format.changesByCell())
                .read(file.path(), row -> {
                    if (!format.isBlank(row)) {
                        IncomingRow incoming = incoming(format, file, row, misspelt::requireNoneIn);
                        if (incoming.claim() instanceof RowContent.Patch && warnings.isEmpty()) {
                            warnings.add(Text.of("input.partial", file.name(), Spelling.columns(format.lacking(row))));
                        }
                        rows.accept(incoming, row);
                    }
                }));
        ignoredColumns(file).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    /** Returns the warnings about the file. */
    List<Text> readStatements(InputFile file, Consumer<IncomingRow> rows) {
        return new Statements(source.mapping(file.kind(), file.name()), source.holder())
                .read(file.path(), file.name(), new BankRows(file, rows));
    }

    /** So that a stored row which is merely in another file is not taken for one that was edited away. */
    void listKeys(InputFile file, Consumer<IncomingRow> rows) {
        RowFormat<?> format = file.kind().format();
        reader(file).allowingPartial(true).read(file.path(), row -> {
            if (format.lacking(row).isEmpty()) {
                rows.accept(incoming(format, file, row).saying(new RowContent.StillThere()));
            }
        });
    }

    /** A route's sheet is our own, and its other columns are for the reader. */
    Optional<Text> ignoredColumns(InputFile file) {
        Map<String, String> others = new LinkedHashMap<>(layout(file).others());
        others.keySet()
                .removeIf(name ->
                        file.kind() == InputKind.ACCOUNTS && source.facts().contains(name));
        boolean sheet = file.kind() == InputKind.READINGS
                && (others.containsKey("expected_from") || others.containsKey("oczekiwany_od"));
        return others.isEmpty() || sheet
                ? Optional.empty()
                : Optional.of(Text.of("input.ignored_columns", file.name(), Text.firstOf(others.values(), NAMED)));
    }

    /** A column's name as the file spells it. */
    String title(InputFile file, String column) {
        return file.isByHand() || !isTable(file)
                ? column
                : layout(file).titles().getOrDefault(column, column);
    }

    static boolean isTable(InputFile file) {
        return !file.isKept() && file.kind() != InputKind.BANK && !file.isRadioLog();
    }

    private HeaderLayout layout(InputFile file) {
        return layouts.computeIfAbsent(file, same -> reader(file).layout(file.path()));
    }

    private Table reader(InputFile file) {
        return file.kind().reader(file.name()).mappedBy(source.mapping(file.kind(), file.name()));
    }

    public static IncomingRow incoming(RowFormat<?> format, InputFile file, Row row) {
        return incoming(format, file, row, any -> {});
    }

    /** @param check throws a {@link BadCell} for a row that its file's header puts in doubt */
    private static IncomingRow incoming(RowFormat<?> format, InputFile file, Row row, Consumer<Row> check) {
        try {
            row.requireWhole();
            check.accept(row);
            String owner = format.owner(row);
            String key = format.key(row);
            format.checkStatus(row);
            return new IncomingRow(owner, key, file, row.line(), claim(format, row));
        } catch (BadCell bad) {
            // Whatever can still be read tells which account to hold.
            String owner = readable(() -> format.owner(row), row.raw(format.ownerColumnName()));
            String key = readable(() -> format.key(row), format.keyAsTyped(row).orElse(IncomingRow.NO_KEY));
            return new IncomingRow(
                    owner,
                    key,
                    file,
                    row.line(),
                    new RowContent.Unreadable(
                            bad.column(),
                            bad.reason(),
                            false,
                            format.accountAsTyped(row)
                                    .map(account -> StringUtils.left(account, LONGEST_OWNER))
                                    .orElse(null),
                            row.asTyped()));
        }
    }

    private static RowContent claim(RowFormat<?> format, Row row) {
        if (row.isVoid()) {
            return new RowContent.Withdrawal();
        }
        List<String> lacking = format.lacking(row);
        return lacking.isEmpty()
                ? new RowContent.Value(
                        format.content(row),
                        row.has("status") && row.word("status").equals("confirmed"))
                : new RowContent.Patch(row.cells(), lacking);
    }

    private static String readable(Supplier<String> cell, String otherwise) {
        try {
            return cell.get();
        } catch (BadCell bad) {
            return StringUtils.left(otherwise, LONGEST_OWNER);
        }
    }
}
