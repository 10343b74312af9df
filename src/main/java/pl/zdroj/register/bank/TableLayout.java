package pl.zdroj.register.bank;

import static pl.zdroj.register.bank.BankColumn.AMOUNT;
import static pl.zdroj.register.bank.BankColumn.CREDIT;
import static pl.zdroj.register.bank.BankColumn.DATE;
import static pl.zdroj.register.bank.BankColumn.DEBIT;
import static pl.zdroj.register.bank.BankColumn.DESCRIPTION;
import static pl.zdroj.register.bank.BankColumn.DIRECTION;
import static pl.zdroj.register.bank.BankColumn.IGNORE;
import static pl.zdroj.register.bank.BankColumn.TITLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.table.Sheet;

/**
 * Where a bank's table keeps each column.
 *
 * @param line the last one above the operations; 0 if they begin the file
 * @param headings as the file spells them, or the columns' numbers where it has none
 * @param columns by their positions, from 0. One that is not known is absent
 */
record TableLayout(long line, List<String> headings, NavigableMap<Integer, BankColumn> columns, Mapping mapping) {
    static final List<BankColumn> AMOUNTS = List.of(AMOUNT, CREDIT, DEBIT);

    List<Integer> positions(BankColumn column) {
        return columns.keySet().stream().filter(at -> columns.get(at) == column).toList();
    }

    boolean has(BankColumn column) {
        return columns.containsValue(column) || mapping.defaults().containsKey(column.code());
    }

    /** What no table can be read without. */
    List<String> missing() {
        return Stream.of(DATE, AMOUNT, TITLE)
                .filter(needed -> needed == AMOUNT ? AMOUNTS.stream().noneMatch(columns::containsValue) : !has(needed))
                .map(BankColumn::code)
                .toList();
    }

    /** Whether enough is known to call it the table's own, and not that of a summary above it. */
    boolean isPlausible() {
        return columns.size() > 1 && Stream.of(DATE, AMOUNT, TITLE).anyMatch(columns::containsValue);
    }

    boolean isComplete() {
        return missing().isEmpty();
    }

    /** A column of nothing but WN and MA gives the direction under any heading, even one that is to be ignored. */
    TableLayout withDirectionIn(Collection<List<String>> rows) {
        List<List<String>> operations = rows.stream()
                .filter(row -> Numbers.parse(text(row, AMOUNT)).isPresent())
                .toList();
        NavigableMap<Integer, BankColumn> found = new TreeMap<>(columns);
        IntStream.range(0, has(DIRECTION) ? 0 : headings.size())
                .filter(at -> columns.getOrDefault(at, IGNORE) == IGNORE
                        && Direction.areMarks(
                                operations.stream().map(row -> cell(row, at)).toList()))
                .findFirst()
                .ifPresent(at -> found.put(at, DIRECTION));
        return new TableLayout(line, headings, found, mapping);
    }

    Sheet.Places places() {
        Map<String, Integer> first = new HashMap<>();
        columns.forEach((at, column) -> first.putIfAbsent(column.code(), at));
        return new Sheet.Places(line, headings, first);
    }

    /** A column's text in a row, as the mapping has it read. */
    String text(List<String> row, BankColumn column) {
        return text(row, column, positions(column));
    }

    String text(List<String> row, BankColumn column, List<Integer> positions) {
        List<String> parts = positions.stream().map(at -> cell(row, at)).toList();
        return mapping.value(column.code(), String.join(" ", parts).strip());
    }

    /** The filled cells of a title or a description, with those of the unnamed columns over which it runs on. */
    List<String> parts(List<String> row, BankColumn column) {
        List<String> parts = new ArrayList<>();
        for (int at = 0; at < row.size(); at++) {
            if (!row.get(at).isEmpty() && columns.get(start(at)) == column) {
                parts.add(row.get(at));
            }
        }
        return parts;
    }

    /** The positions at which a row holds something that no column takes. */
    IntStream unread(List<String> row) {
        return IntStream.range(0, row.size())
                .filter(at -> !row.get(at).isEmpty() && !columns.containsKey(at))
                .filter(at -> columns.get(start(at)) != TITLE && columns.get(start(at)) != DESCRIPTION);
    }

    /** The nearest position, up to this one, that has a heading. */
    private int start(int position) {
        int at = Math.min(position, headings.size() - 1);
        while (at > 0 && headings.get(at).isEmpty()) {
            at--;
        }
        return at;
    }

    static String cell(List<String> row, int at) {
        return at < row.size() ? row.get(at) : "";
    }
}
