package pl.zdroj.register.formats;

import static pl.zdroj.register.formats.InputColumn.Reference.INDICATOR;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.store.InputTable;

final class LimitFormat extends RowFormat<BigDecimal> {
    static final LimitFormat INSTANCE = new LimitFormat();

    private LimitFormat() {
        super(InputTable.LIMITS);
        ownerColumn("account");
        define(Column.text("indicator"), (account, indicator, max) -> indicator)
                .key()
                .naming(INDICATOR);
        number("max", max -> max);
        statusColumn();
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
}
