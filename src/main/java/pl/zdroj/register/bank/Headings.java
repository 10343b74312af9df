package pl.zdroj.register.bank;

import static pl.zdroj.register.bank.BankColumn.BALANCE;
import static pl.zdroj.register.bank.BankColumn.DESCRIPTION;
import static pl.zdroj.register.bank.BankColumn.IGNORE;
import static pl.zdroj.register.bank.BankColumn.TITLE;
import static pl.zdroj.register.bank.BankColumn.TYPE;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.values.Keyword;

/** Takes a row for a bank table's header: the mapping speaks first, and then the banks' usual headings. */
final class Headings {
    private final List<String> headings;
    private final List<String> spellings;
    private final Mapping mapping;
    private final NavigableMap<Integer, BankColumn> columns = new TreeMap<>();

    private Headings(List<String> headings, Mapping mapping) {
        this.headings = headings;
        this.spellings = headings.stream().map(BankColumn::spelling).toList();
        this.mapping = mapping;
    }

    static TableLayout layout(long line, List<String> row, Mapping mapping) {
        Headings header = new Headings(row, mapping);
        // A number in a mapping is a column's place, and not its heading.
        header.free().stream()
                .filter(at -> !row.get(at).matches("[0-9]{1,3}"))
                .forEach(at -> header.map(at, row.get(at)));
        for (BankColumn column : BankColumn.values()) {
            header.place(column);
        }
        if (!header.columns.containsValue(TITLE)) {
            header.columns.replaceAll((at, column) -> column == DESCRIPTION ? TITLE : column);
        }
        header.passOverRivals();
        TableLayout layout = new TableLayout(line, row, header.columns, mapping);
        // A job's numbers may be meant for another bank's files, so they only supply what the headings lack.
        for (int at : header.free()) {
            mapped(mapping, Integer.toString(at + 1))
                    .filter(column -> layout.missing().contains(column.code()) && layout.isPlausible())
                    .ifPresent(column -> header.columns.put(at, column));
        }
        return layout;
    }

    static Optional<BankColumn> mapped(Mapping mapping, String heading) {
        return Optional.ofNullable(mapping.columns().get(Mapping.fold(heading)))
                .map(code -> Keyword.of(BankColumn.class, code));
    }

    /** Whatever a mapping says, a balance is no amount, and what may show a debit is looked at. */
    private void map(int at, String heading) {
        boolean balance = BALANCE.rank(spellings.get(at)) >= 0;
        boolean telling = balance || TYPE.rank(spellings.get(at)) >= 0;
        mapped(mapping, heading)
                .filter(column -> !(balance && TableLayout.AMOUNTS.contains(column)) && !(telling && column == IGNORE))
                .ifPresent(column -> columns.put(at, column));
    }

    private void place(BankColumn column) {
        List<Integer> fitting = free().stream()
                .filter(at -> column.rank(spellings.get(at)) >= 0)
                .sorted(Comparator.comparingInt(at -> column.rank(spellings.get(at))))
                .toList();
        if (column.hasParts() || column == IGNORE) {
            fitting.forEach(at -> columns.put(at, column));
        } else if (!fitting.isEmpty() && !columns.containsValue(column)) {
            boolean twice = fitting.size() > 1 && spellings.get(fitting.get(0)).equals(spellings.get(fitting.get(1)));
            if (!twice || !TableLayout.AMOUNTS.contains(column)) {
                columns.put(fitting.get(0), column);
            }
        }
    }

    /** Such as a second date, which has lost to a better heading. */
    private void passOverRivals() {
        for (int at : free()) {
            if (columns.values().stream().anyMatch(column -> column.rank(spellings.get(at)) >= 0)) {
                columns.put(at, IGNORE);
            }
        }
    }

    private List<Integer> free() {
        return IntStream.range(0, headings.size())
                .filter(at -> !headings.get(at).isEmpty() && !columns.containsKey(at))
                .boxed()
                .toList();
    }
}
