package pl.zdroj.platform.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IterableUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Keyword;

/** A table whose rows are fetched as they are written. */
public record Listing(String name, List<String> columns, Iterable<List<@Nullable Object>> rows) {
    public void writeCsv(Writer out, CsvStyle style) throws IOException {
        rows.forEach(new CsvOut(out, style, columns)::row);
    }

    public void writeXlsx(OutputStream out) throws IOException {
        try (XlsxOut sheet = new XlsxOut(out, name, columns)) {
            for (List<@Nullable Object> row : rows) {
                sheet.row(row);
            }
        }
    }

    public Listing where(String column, Predicate<@Nullable Object> wanted) {
        return new Listing(
                name,
                columns,
                IterableUtils.filteredIterable(rows, row -> wanted.test(row.get(columns.indexOf(column)))));
    }

    /** With headers and values as people say them, in the place of the codes that programs rely on. */
    public Listing inWords(Language language) {
        return new Listing(
                Words.message("export." + name).map(title -> title.in(language)).orElse(name),
                columns.stream()
                        .map(column -> Words.message("header." + column)
                                .orElseGet(() -> Words.heading(column))
                                .in(language))
                        .toList(),
                Pages.mapped(
                        rows,
                        row -> IntStream.range(0, row.size())
                                .<@Nullable Object>mapToObj(i -> inWords(columns.get(i), row.get(i), language))
                                .toList()));
    }

    private static @Nullable Object inWords(String column, @Nullable Object value, Language language) {
        if (value instanceof Keyword word) {
            return language.format(word instanceof Labelled named ? named.label() : word);
        }
        if (!(value instanceof String text) || text.isEmpty()) {
            return value;
        }
        return switch (column) {
            case "what" -> Words.act(text).in(language);
            case "check" -> Text.of("reconcile." + text).in(language);
            case "why" -> Words.reason(text);
            case "column" -> Words.heading(text).in(language);
            case "message" -> TerminalAdvice.without(text);
            case "kind", "late", "vat_rate", "estimated" ->
                Words.choice(column, text).in(language);
            default -> text;
        };
    }
}
