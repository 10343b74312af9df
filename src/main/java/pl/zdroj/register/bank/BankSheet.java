package pl.zdroj.register.bank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Sheet;

/** A sheet that holds a bank's table, and what its columns are taken for. */
public final class BankSheet {
    final Sheet sheet;
    final TableLayout layout;
    private final NavigableMap<Long, List<String>> top;

    /**
     * @param text a number where the file has no header
     * @param column empty if it is not known
     */
    public record Heading(String text, String column) {}

    private BankSheet(Sheet sheet, TableLayout layout, NavigableMap<Long, List<String>> top) {
        this.sheet = sheet;
        this.layout = layout.withDirectionIn(top.tailMap(layout.line(), false).values());
        this.top = top;
    }

    /** Every sheet that can be read, or else the one that comes nearest. None if nothing in the file looks like a table. */
    public static List<BankSheet> in(Path file, String name, Mapping mapping) {
        List<BankSheet> found = new ArrayList<>();
        for (Sheet sheet : Sheet.allIn(file, name)) {
            NavigableMap<Long, List<String>> top = sheet.top();
            Optional<TableLayout> layout = layout(top, mapping);
            layout.ifPresent(known -> found.add(new BankSheet(sheet, known, top)));
            if (!sheet.isInWorkbook() && layout.filter(TableLayout::isComplete).isPresent()) {
                break;
            }
        }
        List<BankSheet> complete =
                found.stream().filter(table -> table.layout.isComplete()).toList();
        return complete.isEmpty()
                ? found.stream().max(Comparator.comparing(table -> table.layout, nearness())).stream()
                        .toList()
                : complete;
    }

    private static Optional<TableLayout> layout(NavigableMap<Long, List<String>> top, Mapping mapping) {
        Unheaded unheaded = new Unheaded(top, mapping);
        List<TableLayout> headers = top.entrySet().stream()
                .filter(row -> !Unheaded.isOperation(row.getValue()))
                .map(row -> Headings.layout(row.getKey(), row.getValue(), mapping))
                .toList();
        return headers.stream()
                .filter(TableLayout::isComplete)
                .findFirst()
                .or(() -> headers.stream().filter(TableLayout::isPlausible).max(nearness()))
                .or(unheaded::numbered)
                .or(unheaded::usual)
                .or(() -> headers.stream().filter(unheaded::isHeadedBy).max(nearness()))
                .or(unheaded::unknown);
    }

    private static Comparator<TableLayout> nearness() {
        return Comparator.comparingInt((TableLayout layout) -> layout.columns().size())
                .thenComparingInt(layout -> layout.headings().size());
    }

    /** In the file's order, each text once. */
    public List<Heading> headings() {
        List<String> texts = layout.headings();
        return IntStream.range(0, texts.size())
                .filter(at -> !texts.get(at).isEmpty() && texts.indexOf(texts.get(at)) == at)
                .mapToObj(at -> new Heading(
                        texts.get(at),
                        Optional.ofNullable(layout.columns().get(at))
                                .map(BankColumn::code)
                                .orElse("")))
                .toList();
    }

    /** The columns that no table can be read without, and that this one lacks. */
    public List<String> missing() {
        return layout.missing();
    }

    boolean hasHeader() {
        return top.containsKey(layout.line()) && layout.headings().equals(top.get(layout.line()));
    }

    /** The headings, and the first rows below them. */
    public List<List<String>> rows() {
        return Stream.concat(Stream.of(layout.headings()), top.tailMap(layout.line(), false).values().stream())
                .toList();
    }
}
