package pl.zdroj.reports.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.table.XlsxOut;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Volume;

/**
 * A page of figures, which is also a workbook with a sheet for each table.
 *
 * @param banners what the reader must know before believing any of it
 */
public record Figures(Text title, List<Text> banners, List<Tile> tiles, List<Sheet> sheets) {
    public record Tile(Text label, Object value) {}

    /**
     * @param name names its messages: the heading, the sheet's short name and the remark on how it is counted
     * @param charted the columns to draw against the first one: none, one, or one and the same a year before
     */
    public record Sheet(String name, List<Text> columns, Iterable<List<Object>> rows, List<Integer> charted) {
        static Sheet of(String name, String columns, Iterable<List<Object>> rows) {
            return new Sheet(name, headings(columns), rows, List.of());
        }

        static List<Text> headings(String columns) {
            return Stream.of(columns.split(" "))
                    .map(column -> Text.of("figure." + column))
                    .toList();
        }

        Sheet charting(Integer... drawn) {
            return new Sheet(name, columns, rows, List.of(drawn));
        }
    }

    /** To one decimal; an empty cell if the whole is nothing. */
    static Object percent(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? "" : part.movePointRight(2).divide(whole, 1, RoundingMode.HALF_UP);
    }

    static Object change(BigDecimal now, BigDecimal before) {
        return percent(now.subtract(before), before);
    }

    void writeWorkbook(OutputStream out, Language language) throws IOException {
        try (XlsxOut book = new XlsxOut(out, Text.of("figure.about").in(language), List.of(title.in(language)))) {
            for (Text banner : banners) {
                book.row(List.of(banner.in(language)));
            }
            for (Sheet sheet : sheets) {
                book.row(List.of(
                        Text.of("sheet." + sheet.name() + ".short").in(language),
                        Text.of("sheet." + sheet.name() + ".how").in(language)));
            }
            for (Sheet sheet : sheets) {
                book.begin(
                        Text.of("sheet." + sheet.name() + ".short").in(language),
                        sheet.columns().stream()
                                .map(column -> column.in(language))
                                .toList());
                for (List<Object> row : sheet.rows()) {
                    book.row(row.stream().map(value -> cell(value, language)).toList());
                }
            }
        }
    }

    private static Object cell(Object value, Language language) {
        return value instanceof Text text
                ? TerminalAdvice.without(text.in(language))
                : value instanceof Volume volume ? volume.m3() : value;
    }

    void writePage(OutputStream out, DocumentSettings settings, Language language) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        text.write(new FiguresPage(this, settings, language).html());
        text.flush();
    }
}
