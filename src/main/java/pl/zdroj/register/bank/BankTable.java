package pl.zdroj.register.bank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;

/** A bank's CSV, or a sheet of its workbook. It need have no balances to check it by, so one bad row refuses all of it. */
final class BankTable {
    private static final List<Column> CHECKED = List.of(
            Column.date("date").optional(),
            Column.number("amount").optional(),
            Column.number("credit").optional(),
            Column.number("debit").optional(),
            Column.text("title").optional());
    private static final int NAMED = 30;

    private final String name;
    private final TableLayout layout;
    private final TableRows rows;
    private final Statement statement = new Statement(Payment.Source.CSV, 1);
    private final List<TableEntry> entries = new ArrayList<>();
    private final Set<Integer> unread = new TreeSet<>();
    private final List<Text> warnings = new ArrayList<>();
    private final LongSummaryStatistics unbooked = new LongSummaryStatistics();
    private final LongSummaryStatistics balances = new LongSummaryStatistics();

    private BankTable(String name, TableLayout layout, AccountHolder holder) {
        this.name = name;
        this.layout = layout;
        this.rows = new TableRows(layout, holder);
    }

    /** Returns the warnings about the file. */
    static List<Text> read(
            Path file, String name, Mapping mapping, AccountHolder holder, Statements.Listener listener) {
        List<BankSheet> sheets = BankSheet.in(file, name, mapping);
        if (sheets.isEmpty()) {
            throw Refusal.of("bank.no_table");
        }
        List<Text> warnings = new ArrayList<>();
        for (BankSheet sheet : sheets) {
            requireReadable(sheet);
            BankTable table = new BankTable(name, sheet.layout, holder);
            warnings.addAll(sheet.sheet.read(CHECKED, sheet.layout.places(), mapping, table::row));
            table.handTo(listener);
            warnings.addAll(table.warnings);
        }
        return warnings;
    }

    private static void requireReadable(BankSheet sheet) {
        for (BankColumn column : TableLayout.AMOUNTS) {
            List<String> rivals = sheet.layout.positions(column).stream()
                    .map(sheet.layout.headings()::get)
                    .toList();
            if (rivals.size() > 1) {
                throw Refusal.of("table.numbers_joined", rivals.get(0), rivals.get(1), Spelling.column(column.code()));
            }
        }
        List<Text> missing = Spelling.columns(sheet.missing());
        if (!missing.isEmpty()) {
            List<String> headings =
                    sheet.headings().stream().map(BankSheet.Heading::text).toList();
            throw sheet.hasHeader()
                    ? Refusal.of("bank.missing_columns", sheet.layout.line(), missing, Text.firstOf(headings, NAMED))
                    : Refusal.of("bank.no_header", missing);
        }
    }

    private void row(Row row) {
        if (entries.size() > Statement.MOST_PAYMENTS || rows.isRemark(row)) {
            return;
        }
        try {
            row.requireWhole();
            if (rows.isUnbooked(row)) {
                unbooked.accept(row.line());
            } else if (rows.isBalance(row)) {
                balances.accept(row.line());
            } else {
                add(rows.entry(row));
            }
        } catch (BadCell bad) {
            statement.refuse(
                    bad.column().isEmpty() ? bad.reason() : Text.of("place.file", bad.column(), bad.reason()),
                    row.line());
        }
    }

    private void add(TableEntry entry) {
        layout.unread(entry.cells()).forEach(unread::add);
        if (entry.amount().signum() != 0) {
            entries.add(entry);
        }
    }

    private void handTo(Statements.Listener listener) {
        Signs signs = new Signs(entries);
        TableDetails details = new TableDetails(layout);
        for (TableEntry entry : entries) {
            Optional<Money> amount = signs.of(entry);
            if (amount.isEmpty()) {
                statement.refuse(Text.of("bank.no_direction", entry.amount()), entry.line());
            } else {
                boolean debit = amount.get().signum() < 0;
                statement.payment(
                        entry.line(),
                        entry.date(),
                        amount.get(),
                        debit,
                        details.reference(entry.cells()),
                        details.of(entry.cells(), debit));
            }
        }
        checkBalances(signs);
        warnOfWhatIsLeftOut();
        statement.dispenseWithBalances();
        statement.handTo(listener);
    }

    /** People export a choice of operations, such as credits alone, so a gap refuses nothing. */
    private void checkBalances(Signs signs) {
        List<RunningBalance.Step> breaks =
                RunningBalance.breaks(entries, entry -> signs.of(entry).orElse(entry.amount()));
        breaks.stream()
                .filter(step -> step.isOpposite() && signs.isAssumed(step.entry()))
                .findFirst()
                .ifPresent(step -> statement.refuse(
                        Text.of("bank.no_direction", step.entry().amount()),
                        step.entry().line()));
        boolean creditsAlone =
                entries.stream().flatMap(entry -> signs.of(entry).stream()).allMatch(amount -> amount.signum() > 0);
        breaks.stream()
                .filter(step ->
                        !creditsAlone || step.moved().minus(step.amount()).signum() > 0)
                .findFirst()
                .ifPresent(step -> warnings.add(Text.of(
                        "place.line",
                        name,
                        step.entry().line(),
                        Text.of("bank.balance_gap", step.moved(), step.amount()))));
    }

    private void warnOfWhatIsLeftOut() {
        if (unbooked.getCount() > 0) {
            warnings.add(Text.of("bank.unbooked", name, unbooked.getCount(), unbooked.getMin()));
        }
        if (balances.getCount() > 0) {
            warnings.add(Text.of("bank.balance_rows", name, balances.getCount(), balances.getMin()));
        }
        if (!unread.isEmpty()) {
            List<String> headings = unread.stream()
                    .map(at -> StringUtils.defaultIfEmpty(
                            TableLayout.cell(layout.headings(), at), Integer.toString(at + 1)))
                    .toList();
            warnings.add(Text.of("input.ignored_columns", name, Text.firstOf(headings, NAMED)));
        }
    }
}
