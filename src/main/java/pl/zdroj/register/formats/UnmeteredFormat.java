package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElse;
import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Services;

final class UnmeteredFormat implements RowFormat<Unmetered> {
    private static final List<Column> COLUMNS = List.of(
            text("account").key(),
            text("norm").key(),
            number("units"),
            date("from").optional(),
            date("to").optional(),
            text("service").optional(),
            text("additional").optional(),
            text("note").optional(),
            text("status").optional());

    @Override
    public InputTable<Unmetered> table() {
        return InputTable.UNMETERED;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String key(Row row) {
        return String.join(
                " ",
                NormFormat.code(row),
                row.has("from") ? row.date("from").toString() : "-",
                services(row).code());
    }

    @Override
    public Unmetered value(Row row) {
        String norm = NormFormat.code(row);
        LocalDate from = norm.equals(Unmetered.ONCE) ? row.date("from") : row.orElse("from", row::date, Days.ALWAYS);
        DayRange days = new DayRange(from, requireNonNullElse(row.endDate("to", from), Days.NEVER));
        BigDecimal units = norm.equals(Unmetered.ONCE) ? row.signedNumber("units") : row.number("units");
        if (units.signum() >= 0) {
            return new Unmetered(norm, units, days, services(row), row.yes("additional"), null);
        } else if (!row.has("service")) {
            throw row.bad("service", "cell.rebate_needs_service");
        }
        RowFormat.requireLegible(row, List.of("note"));
        return new Unmetered(norm, units, days, services(row), row.yes("additional"), row.optional("note", row::text));
    }

    private static Services services(Row row) {
        return row.orElse(
                "service",
                column -> Keyword.of(Services.class, row.oneOf(column, List.of("water", "sewage", "both"))),
                Services.BOTH);
    }

    @Override
    public LocalDate affectsFrom(@Nullable Unmetered before, @Nullable Unmetered after) {
        boolean onlyEnded = before != null
                && after != null
                && before.units().compareTo(after.units()) == 0
                && before.additional() == after.additional();
        return RowFormat.earliest(
                before, after, row -> onlyEnded ? row.days().last() : row.days().first());
    }

    @Override
    public Map<String, String> cells(String owner, String key, Unmetered row) {
        return new RowCells()
                .put("account", owner)
                .put("norm", row.norm())
                .put("units", row.units())
                .put("from", row.days().first())
                .put("to", row.days().last())
                .put("service", row.services())
                .put("additional", row.additional() ? true : null)
                .put("note", row.note())
                .all();
    }
}
