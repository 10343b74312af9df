package pl.zdroj.reports.runfolder;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Templates;

/** One HTML file that needs nothing else, to open, print or mail. */
public record ReportPage(
        Language language,
        String title,
        String seller,
        List<String> banners,
        List<Tile> tiles,
        List<Section> sections) {

    public record Tile(String label, String value, boolean alert) {}

    public record Section(
            String title, @Nullable Chart chart, List<String> columns, List<Row> rows, List<String> remarks) {
        /** Each is aligned as its column is. */
        public List<Cell> headers() {
            return IntStream.range(0, rows.isEmpty() ? 0 : columns.size())
                    .mapToObj(i -> new Cell(
                            columns.get(i),
                            rows.stream().anyMatch(row -> row.cells().get(i).figure())))
                    .toList();
        }
    }

    /** @param bar the width of the row's bar in per cent, if it has one */
    public record Row(List<Cell> cells, @Nullable BigDecimal bar) {}

    public record Cell(String text, boolean figure) {}

    public record Chart(String legend, List<Bar> bars, List<Label> labels) {}

    public record Bar(int x, int y, int width, int height, boolean earlier, String value) {}

    public record Label(int x, int y, String text) {}

    public String html() {
        return Templates.html("ReportPage", Map.of("page", this));
    }
}
