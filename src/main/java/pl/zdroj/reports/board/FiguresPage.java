package pl.zdroj.reports.board;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.reports.runfolder.ReportPage;
import pl.zdroj.reports.runfolder.ReportPage.Bar;
import pl.zdroj.reports.runfolder.ReportPage.Cell;
import pl.zdroj.reports.runfolder.ReportPage.Chart;
import pl.zdroj.reports.runfolder.ReportPage.Label;
import pl.zdroj.reports.runfolder.ReportPage.Row;
import pl.zdroj.reports.runfolder.ReportPage.Section;
import pl.zdroj.reports.runfolder.ReportPage.Tile;

/** {@link Figures} as a {@link ReportPage}. */
record FiguresPage(Figures figures, DocumentSettings settings, Language language) {
    static final int ROWS_SHOWN = 200;
    private static final int CHART_WIDTH = 1040;
    private static final int BASELINE = 170;
    private static final int TALLEST = 145;
    private static final int MOST_COLUMNS = 24;

    String html() {
        List<Text> banners = settings.rehearsal()
                ? ListUtils.union(List.of(Text.of("report.rehearsal")), figures.banners())
                : figures.banners();
        return new ReportPage(
                        language,
                        show(figures.title()),
                        settings.seller().address().name(),
                        banners.stream().map(this::show).toList(),
                        figures.tiles().stream()
                                .map(tile -> new Tile(show(tile.label()), show(tile.value()), false))
                                .toList(),
                        figures.sheets().stream().map(this::section).toList())
                .html();
    }

    private Section section(Figures.Sheet sheet) {
        List<List<Object>> rows = StreamSupport.stream(sheet.rows().spliterator(), false)
                .limit(ROWS_SHOWN + 1)
                .toList();
        List<Text> remarks = new ArrayList<>(List.of(Text.of("sheet." + sheet.name() + ".how")));
        if (rows.isEmpty() || rows.size() > ROWS_SHOWN) {
            remarks.add(0, rows.isEmpty() ? Text.of("report.none") : Text.of("figure.cut", ROWS_SHOWN));
        }
        return new Section(
                show(Text.of("sheet." + sheet.name())),
                sheet.charted().isEmpty() || rows.isEmpty()
                        ? null
                        : chart(sheet, rows.subList(Math.max(0, rows.size() - MOST_COLUMNS), rows.size())),
                sheet.columns().stream().map(this::show).toList(),
                rows.stream().limit(ROWS_SHOWN).map(this::row).toList(),
                remarks.stream().map(this::show).toList());
    }

    private Row row(List<Object> values) {
        return new Row(
                values.stream()
                        .map(value -> new Cell(show(value), number(value).isPresent()))
                        .toList(),
                null);
    }

    /** The year before stands to the left, paler. */
    private Chart chart(Figures.Sheet sheet, List<List<Object>> rows) {
        List<Integer> drawn = sheet.charted();
        BigDecimal most = rows.stream()
                .flatMap(row -> drawn.stream().map(row::get))
                .flatMap(value -> number(value).stream())
                .reduce(BigDecimal.ONE, BigDecimal::max);
        int slot = Math.min(160, CHART_WIDTH / rows.size());
        int width = slot * 3 / 4 / drawn.size();
        List<Bar> bars = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int series = 0; series < drawn.size(); series++) {
                Object value = rows.get(i).get(drawn.get(series));
                BigDecimal number = number(value).orElse(BigDecimal.ZERO).max(BigDecimal.ZERO);
                int height = number.multiply(BigDecimal.valueOf(TALLEST))
                        .divide(most, 0, RoundingMode.HALF_UP)
                        .intValue();
                int left = i * slot + slot / 8 + (drawn.size() - 1 - series) * width;
                bars.add(new Bar(left, BASELINE - height, width, height, series > 0, show(value)));
                if (series == 0 && rows.size() <= MOST_COLUMNS / 2) {
                    labels.add(
                            label(left + width / 2, BASELINE - height - 6, number.setScale(0, RoundingMode.HALF_UP)));
                }
            }
            if (rows.size() <= MOST_COLUMNS / 2 || i % 2 == 0) {
                labels.add(label(i * slot + slot / 2, BASELINE + 18, rows.get(i).get(0)));
            }
        }
        Text legend = sheet.columns().get(drawn.get(0));
        return new Chart(show(drawn.size() == 1 ? legend : Text.of("figure.legend", legend)), bars, labels);
    }

    private Label label(int x, int y, Object text) {
        return new Label(x, y, show(text));
    }

    private static Optional<BigDecimal> number(Object value) {
        if (value instanceof Money money) {
            return Optional.of(money.zloty());
        } else if (value instanceof Volume volume) {
            return Optional.of(volume.m3());
        }
        return value instanceof Number number ? Optional.of(new BigDecimal(number.toString())) : Optional.empty();
    }

    private String show(Object value) {
        return TerminalAdvice.without(language.format(
                value instanceof Volume volume
                        ? volume.m3().setScale(1, RoundingMode.HALF_UP)
                        : value instanceof Long count ? BigDecimal.valueOf(count) : value));
    }
}
