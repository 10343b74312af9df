package pl.zdroj.reports.exports.web;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Chart;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;

@Template("reports/finance")
public record FinanceScreen(
        List<Link> tabs,
        LocalDate today,
        YearMonth month,
        Optional<LocalDate> closedThrough,
        List<Text> remarks,
        List<Field.Option> exports,
        Chart sales,
        Table months)
        implements Screen {

    /** The months that are over and still open, the latest first. */
    public List<String> closable() {
        return Stream.iterate(YearMonth.from(today).minusMonths(1), earlier -> earlier.minusMonths(1))
                .limit(24)
                .filter(open -> closedThrough
                        .filter(closed -> !open.atEndOfMonth().isAfter(closed))
                        .isEmpty())
                .map(YearMonth::toString)
                .toList();
    }
}
