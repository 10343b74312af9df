package pl.zdroj.intake.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.account.Delivery;
import pl.zdroj.account.ReadingMode;
import pl.zdroj.account.Services;
import pl.zdroj.intake.Kind;
import pl.zdroj.metering.MeterRole;
import pl.zdroj.table.FileNames;
import pl.zdroj.table.Table;
import pl.zdroj.table.Vocabulary;
import pl.zdroj.table.internal.HeaderLayout;
import pl.zdroj.table.internal.Mapping;
import pl.zdroj.text.Language;
import pl.zdroj.text.Text;
import pl.zdroj.text.internal.Spelling;
import pl.zdroj.values.Keyword;

/** Guesses how a utility's own file is to be read. What it cannot tell it leaves as a comment, for a person to fill in. */
public final class MappingProposal {
    private static final int ROWS_LOOKED_AT = 5000;
    private static final int MOST_VALUES = 30;
    private static final int SHORTEST_STEM = 4;
    private static final Map<String, List<String>> CHOICES = Map.of(
            "services",
            Keyword.codes(Services.class),
            "service",
            List.of("water", "sewage", "both"),
            "delivery",
            Keyword.codes(Delivery.class),
            "reading",
            Keyword.codes(ReadingMode.class),
            "role",
            Keyword.codes(MeterRole.class),
            "class",
            List.of("household", "business", "budget", "farm", "catering", "municipality"),
            "cycle",
            List.of("monthly", "bimonthly", "quarterly", "half_yearly", "yearly"),
            "status",
            List.of("ok", "confirmed", "agreed", "faulty", "estimated", "void"));

    private final Kind kind;
    private final Language language;
    private final List<String> lines = new ArrayList<>();

    public MappingProposal(Kind kind, Language language) {
        this.kind = kind;
        this.language = language;
    }

    /** A section of mapping.yaml. */
    public List<String> of(Path file) {
        Table reader = kind.reader(FileNames.name(file));
        HeaderLayout layout = reader.layout(file);
        Map<String, String> titles = new LinkedHashMap<>(layout.titles());
        lines.add((language == Language.POLISH ? kind.names().get(1) : kind.code()) + ":");
        lines.add("  columns:");
        for (String title : layout.others().values()) {
            Optional<String> guess = guess(title, titles.keySet());
            guess.ifPresent(column -> titles.put(column, title));
            lines.add(guess.map(column -> "    " + quoted(title) + ": "
                            + Spelling.column(column).in(language))
                    .orElse("    # " + quoted(title) + ": "
                            + Spelling.word(Mapping.IGNORE).in(language) + "  # " + say("map.which_column")));
        }
        values(titles, reader.cells(file, ROWS_LOOKED_AT).values());
        lines.add("  defaults:");
        layout.missing().stream()
                .filter(column -> !titles.containsKey(column))
                .forEach(column ->
                        lines.add("    # " + Spelling.column(column).in(language) + ":  # " + say("map.needed")));
        return List.copyOf(lines);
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

    private void values(Map<String, String> titles, Collection<List<String>> rows) {
        lines.add("  values:");
        titles.forEach((column, title) -> {
            List<String> choices = CHOICES.getOrDefault(column, List.of());
            int index = rows.stream()
                    .mapToInt(row -> row.indexOf(title))
                    .filter(found -> found >= 0)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
            List<String> unknown = rows.stream()
                    .dropWhile(row -> !row.contains(title))
                    .skip(1)
                    .filter(row -> index < row.size())
                    .map(row -> row.get(index))
                    .distinct()
                    .filter(value -> !choices.isEmpty()
                            && !value.isEmpty()
                            && !choices.contains(Vocabulary.choice(value, choices))
                            && !(column.equals("cycle") && StringUtils.isNumeric(value)))
                    .limit(MOST_VALUES)
                    .toList();
            if (!unknown.isEmpty()) {
                lines.add("    " + Spelling.column(column).in(language) + ":");
                unknown.forEach(value -> lines.add(meaning(value, choices)
                        .map(word -> "      " + quoted(value) + ": "
                                + Spelling.word(word).in(language))
                        .orElse("      # " + quoted(value) + ":  # " + language.format(Spelling.words(choices)))));
            }
        });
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

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private String say(String key) {
        return Text.of(key).in(language);
    }
}
