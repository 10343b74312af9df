package pl.zdroj.register.formats;

import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.table.Row;
import pl.zdroj.rating.bill.Sample;
import pl.zdroj.register.store.InputTable;

final class SampleFormat implements RowFormat<Sample> {
    private static final List<Column> COLUMNS = List.of(
            text("account").key(),
            date("date").key(),
            text("indicator").key(),
            number("value"),
            text("average").optional(),
            text("status").optional());

    @Override
    public InputTable<Sample> table() {
        return InputTable.SAMPLES;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String key(Row row) {
        return row.date("date") + " " + indicator(row);
    }

    @Override
    public Sample value(Row row) {
        boolean monthly = row.optional("average", column -> row.oneOf(column, List.of("monthly"))) != null;
        return new Sample(row.date("date"), indicator(row), result(row), monthly);
    }

    /** A laboratory writes "<0,05" for less than it can detect, which exceeds nothing. */
    private static BigDecimal result(Row row) {
        String text = row.raw("value");
        return text.startsWith("<") && Numbers.parse(text.substring(1)).isPresent()
                ? BigDecimal.ZERO
                : row.signedNumber("value");
    }

    static String indicator(Row row) {
        return row.id("indicator").toLowerCase(Locale.ROOT);
    }

    @Override
    public LocalDate affectsFrom(@Nullable Sample before, @Nullable Sample after) {
        return RowFormat.earliest(before, after, Sample::date);
    }

    @Override
    public Map<String, String> cells(String owner, String key, Sample sample) {
        return new RowCells()
                .put("account", owner)
                .put("date", sample.date())
                .put("indicator", sample.indicator())
                .put("value", sample.value())
                .put("average", sample.monthlyAverage() ? "monthly" : null)
                .all();
    }
}
