package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNullElseGet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.table.HeaderLayout;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.register.bank.BankSheet;
import pl.zdroj.register.formats.InputKind;

/** What a file's columns and values are taken for, and a guess at those that are not known. */
public final class FileColumns {
    private static final int ROWS_LOOKED_AT = 5000;
    private static final int MOST_VALUES = 30;
    private static final int SHORTEST_STEM = 4;

    private final InputKind kind;
    private final Collection<List<String>> rows;
    private final List<Title> titles = new ArrayList<>();
    private final List<String> missing;

    /**
     * @param column empty if it is not known, and there is no guess
     * @param known whether it is read as that column with nothing more said
     */
    public record Title(String text, String column, boolean known) {}

    /** A value that is none of its column's keywords. */
    public record Value(String column, String text, List<String> choices, Optional<String> guess) {}

    /** @param facts the further columns that tariffs ask about */
    public FileColumns(InputKind kind, Path file, String name, Mapping mapping, Set<String> facts) {
        this.kind = kind;
        if (kind == InputKind.BANK) {
            Optional<BankSheet> sheet =
                    BankSheet.in(file, name, mapping).stream().findFirst();
            sheet.map(BankSheet::headings)
                    .orElse(List.of())
                    .forEach(heading -> titles.add(new Title(
                            heading.text(), heading.column(), !heading.column().isEmpty())));
            rows = sheet.map(BankSheet::rows).orElse(List.of());
            missing = sheet.map(BankSheet::missing).orElse(List.of());
            return;
        }
        Table reader = kind.reader(name).mappedBy(mapping);
        HeaderLayout layout = reader.layout(file);
        rows = reader.cells(file, ROWS_LOOKED_AT).values();
        Map<String, String> known = new HashMap<>();
        layout.titles().forEach((column, title) -> known.put(title, column));
        layout.others().entrySet().stream()
                .filter(other -> kind == InputKind.ACCOUNTS && facts.contains(other.getKey()))
                .forEach(other -> known.put(other.getValue(), other.getKey()));
        Set<String> taken = new HashSet<>(layout.titles().keySet());
        List<String> named = Stream.concat(known.keySet().stream(), layout.others().values().stream())
                .toList();
        for (String title : rows.stream().filter(row -> row.containsAll(named)).findFirst().orElse(named).stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList()) {
            String column = known.getOrDefault(title, mapping.columns().get(Mapping.fold(title)));
            titles.add(new Title(
                    title,
                    requireNonNullElseGet(column, () -> guess(title, taken).orElse("")),
                    column != null));
            taken.add(titles.get(titles.size() - 1).column());
        }
        missing = layout.missing();
    }

    /** In the file's order. */
    public List<Title> titles() {
        return List.copyOf(titles);
    }

    /** The columns that a whole row needs, and that no title is taken for. */
    public List<String> missing() {
        return missing.stream()
                // One date or amount for all of a bank's operations is never right.
                .filter(column -> kind != InputKind.BANK || column.equals("title"))
                .filter(column ->
                        titles.stream().noneMatch(title -> title.column().equals(column)))
                .toList();
    }

    /** Whether a person has yet to say what a title or a value means. Not for our own route sheet, whose further columns are for the reader. */
    public boolean needsMapping(Mapping mapping) {
        boolean sheet = titles.stream()
                .anyMatch(title -> List.of("expected_from", "oczekiwany_od").contains(Vocabulary.fold(title.text())));
        return (kind == InputKind.BANK && !missing.isEmpty())
                || (!sheet && titles.stream().anyMatch(title -> !title.known()))
                || unknownValues().stream()
                        .anyMatch(value -> !mapping.values()
                                .getOrDefault(value.column(), Map.of())
                                .containsKey(Mapping.fold(value.text())));
    }

    /** The first few things that stand under a title. */
    public List<String> examples(Title title, int most) {
        return below(title).filter(value -> !value.isEmpty()).limit(most).toList();
    }

    public List<Value> unknownValues() {
        return titles.stream()
                .filter(title -> kind != InputKind.BANK && !choices(title).isEmpty())
                .flatMap(title -> {
                    List<String> choices = choices(title);
                    return below(title)
                            .filter(value -> !value.isEmpty()
                                    && !choices.contains(Vocabulary.choice(value, choices))
                                    && !(title.column().equals("cycle") && StringUtils.isNumeric(value)))
                            .limit(MOST_VALUES)
                            .map(value -> new Value(title.column(), value, choices, meaning(value, choices)));
                })
                .toList();
    }

    private List<String> choices(Title title) {
        return kind.format().column(title.column()).mappedTo();
    }

    private Stream<String> below(Title title) {
        int index = rows.stream()
                .mapToInt(row -> row.indexOf(title.text()))
                .filter(found -> found >= 0)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        return rows.stream()
                .dropWhile(row -> !row.contains(title.text()))
                .skip(1)
                .filter(row -> index < row.size())
                .map(row -> row.get(index))
                .distinct();
    }
    /** The free column whose name is nearest, or is the longest one within the title. */
    private Optional<String> guess(String title, Set<String> taken) {
        Map<String, String> spellings = new TreeMap<>();
        kind.templateColumns().stream()
                .filter(column -> !taken.contains(column))
                .forEach(column -> Stream.concat(
                                Stream.of(column), Vocabulary.headers().getOrDefault(column, List.of()).stream())
                        .forEach(spelling -> spellings.putIfAbsent(Vocabulary.fold(spelling), column)));
        String words = "_" + Vocabulary.fold(title) + "_";
        return words.matches(".*(?:poprzedni|brutto).*")
                ? Optional.empty()
                : Vocabulary.nearest(
                                title,
                                spellings.keySet().stream()
                                        .filter(spelling -> spelling.length() > SHORTEST_STEM)
                                        .toList())
                        .or(() -> spellings.keySet().stream()
                                .filter(spelling ->
                                        spelling.length() >= SHORTEST_STEM && words.contains("_" + spelling + "_"))
                                .max(Comparator.comparingInt(String::length)))
                        .map(spellings::get);
    }

    /** The one keyword that the value abbreviates. */
    private static Optional<String> meaning(String value, List<String> choices) {
        String stem = Vocabulary.fold(value);
        List<String> fitting = choices.stream()
                .filter(word -> stem.length() > 2
                        && Vocabulary.fold(Spelling.word(word).polish()).startsWith(stem))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
