package pl.zdroj.platform.web;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import pl.zdroj.platform.text.Text;

/** Columns over time, laid out for an SVG. */
public record Chart(Text title, List<Bar> bars) {
    public static final int FLOOR = 125;

    private static final int MOST_COLUMNS = 18;
    private static final int WIDTH = 960;
    private static final int TALLEST = 105;
    private static final int WIDEST_SLOT = 90;

    /** @param faint for an estimate */
    public record Column(YearMonth month, BigDecimal value, boolean faint) {}

    public record Bar(Column column, int left, int width, int height) {
        public int top() {
            return FLOOR - height;
        }

        public int middle() {
            return left + width / 2;
        }
    }

    public static Chart of(Text title, List<Column> all) {
        List<Column> columns = all.subList(Math.max(0, all.size() - MOST_COLUMNS), all.size());
        BigDecimal most = columns.stream().map(Column::value).reduce(BigDecimal.ONE, BigDecimal::max);
        int slot = Math.min(WIDEST_SLOT, WIDTH / Math.max(1, columns.size()));
        return new Chart(
                title,
                IntStream.range(0, columns.size())
                        .mapToObj(i -> {
                            BigDecimal height = columns.get(i)
                                    .value()
                                    .max(BigDecimal.ZERO)
                                    .multiply(BigDecimal.valueOf(TALLEST))
                                    .divide(most, 0, RoundingMode.HALF_UP);
                            return new Bar(columns.get(i), i * slot + slot / 6, slot * 2 / 3, height.intValue());
                        })
                        .toList());
    }
}
