package pl.zdroj.platform.web;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;

/**
 * One page of a table.
 *
 * @param controls whether it is long enough, or has been asked, to be filtered
 * @param kept the rest of the page's query, which a filter must not lose
 */
public record Table(
        String name,
        Text caption,
        List<Header> headers,
        List<List<TableCell>> rows,
        boolean controls,
        String filter,
        Map<String, String> kept,
        Paging paging,
        String download) {
    private static final int SHORT = 16;
    private static final int SHORT_LINE = 64;

    /**
     * @param href sorts by it; empty for a column of buttons
     * @param order as ARIA names it, if the table is sorted by it
     */
    public record Header(Text label, String href, @Nullable String order, boolean figures) {}

    /** Each address is empty if there is no such page. */
    public record Paging(int number, String previous, String next) {}

    /** What is short stays on one line, and anything else may break anywhere, so that it pushes nothing off the screen. */
    public static String styleOf(TableCell value, View view) {
        if (value.isFigure()) {
            return "figure";
        }
        if (value instanceof Cells.Lines lines && lines.lines().size() > 1) {
            return lines.lines().stream()
                            .allMatch(line ->
                                    line instanceof Text && view.text(line).length() <= SHORT_LINE)
                    ? "whole"
                    : "text";
        }
        Object shown = value instanceof Link link
                ? link.text()
                : value instanceof Cells.Value own ? own.value : value.plain(view);
        return shown instanceof DayRange
                        || value instanceof Cells.Badge
                        || view.text(shown).length() <= SHORT
                ? "whole"
                : "text";
    }
}
