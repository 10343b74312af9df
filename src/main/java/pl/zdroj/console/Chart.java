package pl.zdroj.console;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pl.zdroj.text.Language;

/** Columns over time, laid out for the template's SVG. */
final class Chart {
    static final int MOST_COLUMNS = 18;

    private static final int WIDTH = 960;
    private static final int FLOOR = 165;
    private static final int TALLEST = 140;
    private static final int WIDEST_SLOT = 90;

    private Chart() {}

    /** @param faint for an estimate */
    record Column(YearMonth month, BigDecimal value, boolean faint) {}

    static Map<String, Object> model(String label, List<Column> all, Language language) {
        List<Column> columns = all.subList(Math.max(0, all.size() - MOST_COLUMNS), all.size());
        BigDecimal most = columns.stream().map(Column::value).reduce(BigDecimal.ONE, BigDecimal::max);
        int slot = Math.min(WIDEST_SLOT, WIDTH / Math.max(1, columns.size()));
        return Map.of(
                "label",
                label,
                "columns",
                IntStream.range(0, columns.size())
                        .mapToObj(i -> {
                            Column column = columns.get(i);
                            int height = column.value()
                                    .max(BigDecimal.ZERO)
                                    .multiply(BigDecimal.valueOf(TALLEST))
                                    .divide(most, 0, RoundingMode.HALF_UP)
                                    .intValue();
                            return Map.<String, Object>of(
                                    "left",
                                    i * slot + slot / 6,
                                    "width",
                                    slot * 2 / 3,
                                    "middle",
                                    i * slot + slot / 2,
                                    "top",
                                    FLOOR - height,
                                    "height",
                                    height,
                                    "value",
                                    language.format(column.value()),
                                    "tick",
                                    column.month(),
                                    "faint",
                                    column.faint());
                        })
                        .toList());
    }
}
