package pl.zdroj.register.bank;

import static java.util.stream.Collectors.joining;
import static pl.zdroj.register.bank.BankColumn.AMOUNT;
import static pl.zdroj.register.bank.BankColumn.BALANCE;
import static pl.zdroj.register.bank.BankColumn.BOOKING_DATE;
import static pl.zdroj.register.bank.BankColumn.DATE;
import static pl.zdroj.register.bank.BankColumn.IGNORE;
import static pl.zdroj.register.bank.BankColumn.SENDER;
import static pl.zdroj.register.bank.BankColumn.SENDER_ACCOUNT;
import static pl.zdroj.register.bank.BankColumn.TITLE;
import static pl.zdroj.register.bank.BankColumn.TYPE;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Numbers;

/**
 * The first rows of a table with no header. Its columns are those that the mapping numbers, or are told by a row's shape:
 * a letter for each cell, D for a date, N for a number, P for one in PLN, A for an account, C for a currency, T for text and - for none.
 */
final class Unheaded {
    /** Santander's first line: the period, the account, its holder, its currency, two balances and a count. */
    private static final String SUMMARY = "DD[A-].C[N-][N-]N-*";

    private enum Bank {
        SANTANDER(
                "[D-]D..[AT-]N[N-]N-*",
                BOOKING_DATE,
                DATE,
                TITLE,
                SENDER,
                SENDER_ACCOUNT,
                AMOUNT,
                BALANCE,
                IGNORE,
                IGNORE),
        CITI("D.NNAT", DATE, TITLE, AMOUNT, BALANCE, IGNORE, TYPE),
        VELO("D[D-].PP", DATE, BOOKING_DATE, TITLE, AMOUNT, BALANCE);

        private final String shape;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<BankColumn> columns;

        Bank(String shape, BankColumn... columns) {
            this.shape = shape;
            this.columns = List.of(columns);
        }
    }

    private final long summaryLine;
    private final NavigableMap<Long, List<String>> rows;
    private final Mapping mapping;

    Unheaded(NavigableMap<Long, List<String>> top, Mapping mapping) {
        boolean summary = !top.isEmpty() && shape(top.firstEntry().getValue()).matches(SUMMARY);
        this.summaryLine = summary ? top.firstKey() : 0;
        this.rows = top.tailMap(summaryLine, false);
        this.mapping = mapping;
    }

    /** By the mapping's numbers, if some row has a date and an amount where they say. */
    Optional<TableLayout> numbered() {
        return rows.values().stream()
                .filter(Unheaded::isOperation)
                .flatMap(row -> Stream.of(numbered(row))
                        .filter(layout -> layout.isComplete()
                                && Dates.parse(layout.text(row, DATE)).isPresent()
                                && TableLayout.AMOUNTS.stream()
                                        .anyMatch(column -> Numbers.parse(layout.text(row, column))
                                                .isPresent())))
                .findFirst();
    }

    /** As much as the mapping says of a row like this. */
    private TableLayout numbered(List<String> row) {
        NavigableMap<Integer, BankColumn> columns = new TreeMap<>();
        for (int i = 0; i < row.size(); i++) {
            int at = i;
            Headings.mapped(mapping, Integer.toString(at + 1)).ifPresent(column -> columns.put(at, column));
        }
        return layout(row, columns);
    }

    /** Not if headings stand above, since these may say otherwise. */
    Optional<TableLayout> usual() {
        for (List<String> row : rows.values()) {
            String shape = shape(row);
            if (isHeader(row)) {
                break;
            }
            for (Bank bank : Bank.values()) {
                if (shape.matches(bank.shape)) {
                    NavigableMap<Integer, BankColumn> columns = new TreeMap<>();
                    IntStream.range(0, Math.min(row.size(), bank.columns.size()))
                            .forEach(at -> columns.put(at, bank.columns.get(at)));
                    return Optional.of(layout(row, columns));
                }
            }
        }
        return Optional.empty();
    }

    /** For a person to say which column is which. A whole mapping that does not fit was meant for other files. */
    Optional<TableLayout> unknown() {
        return rows.values().stream()
                .filter(Unheaded::isOperation)
                .findFirst()
                .map(row -> numbered(row).isComplete() ? layout(row, new TreeMap<>()) : numbered(row));
    }

    /** Whether these are words with operations below them, though none of the words need be known. */
    boolean isHeadedBy(TableLayout header) {
        return isHeader(header.headings())
                && rows.entrySet().stream()
                        .filter(row -> isOperation(row.getValue()))
                        .limit(1)
                        .anyMatch(first -> first.getKey() > header.line());
    }

    private TableLayout layout(List<String> row, NavigableMap<Integer, BankColumn> columns) {
        List<String> numbers =
                IntStream.rangeClosed(1, row.size()).mapToObj(Integer::toString).toList();
        return new TableLayout(summaryLine, numbers, columns, mapping);
    }

    private static boolean isHeader(List<String> row) {
        return shape(row).replace("-", "").matches("[TC]{3,}");
    }

    static boolean isOperation(List<String> row) {
        String shape = shape(row);
        return shape.contains("D") && (shape.contains("N") || shape.contains("P"));
    }

    private static String shape(List<String> row) {
        return row.stream().map(Unheaded::letter).collect(joining());
    }

    private static String letter(String cell) {
        if (cell.isEmpty()) {
            return "-";
        } else if (Dates.parse(cell).isPresent()) {
            return "D";
        } else if (cell.matches("'?(?:PL)?[0-9][0-9 ]{9,}'?")) {
            return "A";
        } else if (Numbers.parse(cell).isPresent()) {
            return cell.endsWith("PLN") ? "P" : "N";
        }
        return cell.matches("[A-Z]{3}") ? "C" : "T";
    }
}
