package pl.zdroj.register.imports;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.formats.InputKind;

/** Writes down a guess at how a utility's own file is to be read. What it cannot tell it leaves as a comment, for a person to fill in. */
public record MappingProposal(InputKind kind, Language language) {

    /** A section of mapping.yaml. */
    public List<String> of(Path file) {
        if (kind == InputKind.BANK && !Statements.isTable(file, FileNames.name(file), Mapping.NONE)) {
            throw Refusal.of("bank.nothing_to_map", file);
        }
        FileColumns columns = new FileColumns(kind, file, FileNames.name(file), Mapping.NONE, Set.of());
        List<String> lines = new ArrayList<>(
                List.of((language == Language.POLISH ? kind.names().get(1) : kind.code()) + ":", "  columns:"));
        for (FileColumns.Title title : columns.titles()) {
            if (kind == InputKind.BANK) {
                lines.add(bankLine(title, columns.examples(title, 1)));
            } else if (!title.known()) {
                lines.add(line(title));
            }
        }
        lines.add("  values:");
        columns.unknownValues().stream()
                .collect(groupingBy(FileColumns.Value::column, LinkedHashMap::new, Collectors.toList()))
                .forEach((column, values) -> {
                    lines.add("    " + Spelling.column(column).in(language) + ":");
                    values.stream().map(this::line).forEach(lines::add);
                });
        lines.add("  defaults:");
        columns.missing()
                .forEach(column ->
                        lines.add("    # " + Spelling.column(column).in(language) + ":  # " + say("map.needed")));
        return lines;
    }

    private String line(FileColumns.Title title) {
        return title.column().isEmpty()
                ? "    # " + quoted(title.text()) + ": "
                        + Spelling.word(Mapping.IGNORE).in(language) + "  # " + say("map.which_column")
                : "    " + quoted(title.text()) + ": "
                        + Spelling.column(title.column()).in(language);
    }

    /** A comment, with an example. One section serves every bank's files, so it should say no more than it must. */
    private String bankLine(FileColumns.Title title, List<String> example) {
        String column = title.known() ? title.column() : Mapping.IGNORE;
        return "    # " + quoted(title.text()) + ": "
                + (column.equals(Mapping.IGNORE) ? Spelling.word(column) : Spelling.column(column)).in(language)
                + "  # " + say(title.known() ? "bank.map_known" : "map.which_column")
                + example.stream().map(cell -> ": " + cell).collect(Collectors.joining());
    }

    private String line(FileColumns.Value value) {
        return value.guess()
                .map(word -> "      " + quoted(value.text()) + ": "
                        + Spelling.word(word).in(language))
                .orElse("      # " + quoted(value.text()) + ":  # " + language.format(Spelling.words(value.choices())));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private String say(String key) {
        return Text.of(key).in(language);
    }
}
