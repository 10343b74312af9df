package pl.zdroj.register.formats;

import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.store.InputTable;

final class LimitFormat implements RowFormat<BigDecimal> {
    @Override
    public InputTable<BigDecimal> table() {
        return InputTable.LIMITS;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                text("account").key(),
                text("indicator").key(),
                number("max"),
                text("status").optional());
    }

    @Override
    public String key(Row row) {
        return SampleFormat.indicator(row);
    }

    @Override
    public BigDecimal value(Row row) {
        return row.number("max");
    }

    @Override
    public LocalDate affectsFrom(@Nullable BigDecimal before, @Nullable BigDecimal after) {
        return Days.ALWAYS;
    }

    @Override
    public Map<String, String> cells(String owner, String key, BigDecimal max) {
        return new RowCells()
                .put("account", owner)
                .put("indicator", key)
                .put("max", max)
                .all();
    }
}
