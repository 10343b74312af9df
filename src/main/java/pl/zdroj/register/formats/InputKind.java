package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.bank.BankColumn;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.InputFile;
import pl.zdroj.register.imports.InputFolder;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.imports.TableFiles;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** The kinds of input file, in the order of import: each may refer to those before it. */
public enum InputKind implements Labelled {
    NORMS("normy"),
    ACCOUNTS("odbiorcy"),
    METERS("wodomierze"),
    UNMETERED("ryczalty"),
    SAMPLES("probki"),
    LIMITS("limity"),
    READINGS("odczyty"),
    BALANCES("salda"),
    PAYMENTS("wplaty"),
    BANK("wyciagi"),
    INTEREST("odsetki"),
    ITEMS("cennik"),
    CHARGES("oplaty"),
    /** Those of the previous system. */
    INVOICES("faktury");

    private final String polishName;

    InputKind(String polishName) {
        this.polishName = polishName;
    }

    /** What its files and its folder may be called. */
    public List<String> names() {
        return List.of(code(), polishName);
    }

    /** The headers of an empty file to fill in. */
    public List<String> templateColumns() {
        return this == BANK
                ? BankColumn.codes()
                : columns().stream().map(Column::name).toList();
    }

    /** By the first word of a file's name. */
    public static Optional<InputKind> ofFile(String name) {
        return InputFolder.kindOf(name);
    }

    /** The column that a header names, in either language. */
    public Optional<String> column(String header) {
        if (this == BANK) {
            return BankColumn.named(header).map(BankColumn::code);
        }
        return templateColumns().stream()
                .filter(column -> Vocabulary.means(Vocabulary.fold(header), column))
                .findFirst();
    }

    /** Reads its files, as they are. Not a bank's, which have readers of their own. */
    public Table reader(String file) {
        return format().reader(file);
    }

    public InputTable<?> table() {
        return format().table();
    }

    public List<Column> columns() {
        return format().columns();
    }

    /** A standing row, as a file would give it. */
    public Map<String, String> cells(StoredRow row) {
        return format().cellsOf(row.owner(), row.key(), requireNonNull(row.content()));
    }

    public RowFormat<?> format() {
        return switch (this) {
            case NORMS -> NormFormat.INSTANCE;
            case ACCOUNTS -> AccountFormat.INSTANCE;
            case METERS -> MeterFormat.INSTANCE;
            case UNMETERED -> UnmeteredFormat.INSTANCE;
            case SAMPLES -> SampleFormat.INSTANCE;
            case LIMITS -> LimitFormat.INSTANCE;
            case READINGS -> ReadingFormat.INSTANCE;
            case BALANCES -> OpeningFormat.INSTANCE;
            case PAYMENTS -> PaymentFormat.INSTANCE;
            case BANK -> PaymentFormat.FROM_BANK;
            case INTEREST -> InterestFormat.INSTANCE;
            case ITEMS -> ItemFormat.INSTANCE;
            case CHARGES -> ChargeFormat.INSTANCE;
            case INVOICES -> OldInvoiceFormat.INSTANCE;
        };
    }

    /** The owner and the key of the row that these cells would be; none if they cannot be read. */
    public Optional<Sql.Pair> placeOf(Map<String, String> cells) {
        IncomingRow row = TableFiles.incoming(format(), InputFile.byHand(this, ""), Row.of(cells, columns(), 0));
        return row.claim() instanceof RowContent.Unreadable ? Optional.empty() : Optional.of(row.place());
    }

    @Override
    public Text label() {
        return Text.of("input_kind." + code());
    }
}
