package pl.zdroj.intake;

import static pl.zdroj.table.Column.number;
import static pl.zdroj.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.metering.Unmetered;
import pl.zdroj.store.InputTable;
import pl.zdroj.table.Column;
import pl.zdroj.table.Row;
import pl.zdroj.table.Vocabulary;
import pl.zdroj.values.Days;

final class NormFormat implements RowFormat<BigDecimal> {
    @Override
    public InputTable<BigDecimal> table() {
        return InputTable.NORMS;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                text("norm").key(), number("m3_per_month"), text("status").optional());
    }

    @Override
    public String owner(Row row) {
        return code(row);
    }

    /** Polish Excel takes the code 1.1 for a number and saves it as 1,1. */
    static String code(Row row) {
        String code = row.id("norm").toLowerCase(Locale.ROOT).replace(',', '.').replace('³', '3');
        return Vocabulary.word(code).equals(Unmetered.ONCE) ? Unmetered.ONCE : code;
    }

    @Override
    public String key(Row row) {
        return "";
    }

    @Override
    public BigDecimal value(Row row) {
        if (Unmetered.needsNoNorm(code(row))) {
            throw row.bad("norm", "cell.reserved_norm", code(row));
        }
        return row.number("m3_per_month");
    }

    @Override
    public LocalDate affectsFrom(@Nullable BigDecimal before, @Nullable BigDecimal after) {
        return Days.ALWAYS;
    }

    @Override
    public Map<String, String> cells(String owner, String key, BigDecimal m3) {
        return new Cells().put("norm", owner).put("m3_per_month", m3).all();
    }
}
