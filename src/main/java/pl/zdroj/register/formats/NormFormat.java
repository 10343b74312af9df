package pl.zdroj.register.formats;

import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Norm;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.store.InputTable;

final class NormFormat implements RowFormat<Norm> {
    @Override
    public InputTable<Norm> table() {
        return InputTable.NORMS;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                text("norm").key(),
                number("m3_per_month"),
                text("name").optional(),
                text("status").optional());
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
    public Norm value(Row row) {
        if (Unmetered.needsNoNorm(code(row))) {
            throw row.bad("norm", "cell.reserved_norm", code(row));
        }
        RowFormat.requireLegible(row, List.of("name"));
        return new Norm(row.number("m3_per_month"), row.optional("name", row::text));
    }

    @Override
    public LocalDate affectsFrom(@Nullable Norm before, @Nullable Norm after) {
        return Days.ALWAYS;
    }

    @Override
    public Map<String, String> cells(String owner, String key, Norm norm) {
        return new RowCells()
                .put("norm", owner)
                .put("m3_per_month", norm.m3PerMonth())
                .put("name", norm.name())
                .all();
    }
}
