package pl.zdroj.platform.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Readings with a column for each month or day, as radio systems export them: "Objętość [m3] październik 2026". Each filled cell
 * becomes a row, with its date and value in two further columns.
 *
 * @param days by the columns' positions
 */
record MonthColumns(RawRow titles, Map<Integer, LocalDate> days) {
    /** Only a title that says that it is the dial's state, since a month's use is exported in just the same way. */
    private static final Pattern STATE = Pattern.compile(
            "(?:objetosc|stan|wskazanie|odczyt)(?:_wodomierza|_licznika)?(?:_m3)?(?:_na|_z|_za)?(?:_dzien|_dnia|_koniec)?_(.+?)(?:_r)?(?:_m3)?");

    private static final Pattern YEAR_FIRST = Pattern.compile("[0-9]{4}_.*");

    /** None unless the table is one of dated values, and the row has such titles. */
    static Optional<MonthColumns> of(RawRow titles, List<Column> columns) {
        if (!columns.contains(Column.text("meter").key())
                || !columns.contains(Column.date("date").key())) {
            return Optional.empty();
        }
        Map<Integer, LocalDate> days = new TreeMap<>();
        for (int i = 0; i < Math.min(titles.cells().size(), Limits.COLUMNS); i++) {
            int position = i;
            day(titles.at(i).text()).ifPresent(day -> days.put(position, day));
        }
        return days.isEmpty() ? Optional.empty() : Optional.of(new MonthColumns(titles, days));
    }

    /** A month's state is that of its last day. */
    private static Optional<LocalDate> day(String title) {
        Matcher state = STATE.matcher(Vocabulary.fold(title));
        if (!state.matches()) {
            return Optional.empty();
        }
        String when = state.group(1).replace('_', '-');
        return Dates.parse(when)
                .or(() -> Dates.parse(YEAR_FIRST.matcher(state.group(1)).matches() ? when + "-01" : "01-" + when)
                        .map(first -> YearMonth.from(first).atEndOfMonth()));
    }

    /** The titles of the rows that {@link #each} gives. */
    RawRow header() {
        return inPlaceOfMonths(titles, Cell.of("date"), Cell.of("value"));
    }

    /** Where the file itself keeps the other columns of that header. */
    Header asWritten(Header header) {
        Map<String, Integer> known = new TreeMap<>(header.known());
        known.values().removeIf(position -> position >= titles.cells().size());
        return new Header(titles, known, header.extra(), List.of(), header.mapping(), header.mapped());
    }

    /** Hands over each filled month's title and row. */
    void each(RawRow row, BiConsumer<Cell, RawRow> months) {
        days.forEach((position, day) -> {
            Cell value = row.at(position);
            if (!value.isEmpty() || value.flaw() != null || row.flaw() != null) {
                months.accept(titles.at(position), inPlaceOfMonths(row, Cell.of(day.toString()), value));
            }
        });
    }

    private RawRow inPlaceOfMonths(RawRow row, Cell date, Cell value) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < titles.cells().size(); i++) {
            cells.add(days.containsKey(i) ? Cell.EMPTY : row.at(i));
        }
        cells.add(date);
        cells.add(value);
        return new RawRow(row.line(), cells, row.flaw());
    }
}
