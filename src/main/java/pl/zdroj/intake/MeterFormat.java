package pl.zdroj.intake;

import static pl.zdroj.table.Column.date;
import static pl.zdroj.table.Column.number;
import static pl.zdroj.table.Column.text;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.metering.Meter;
import pl.zdroj.metering.MeterRole;
import pl.zdroj.store.InputTable;
import pl.zdroj.table.Column;
import pl.zdroj.table.Row;

final class MeterFormat implements RowFormat<Meter> {
    private static final List<Column> COLUMNS = List.of(
            text("account").key(),
            text("meter").key(),
            text("role"),
            date("installed"),
            date("removed").optional(),
            number("digits").optional(),
            text("replaces").optional(),
            text("status").optional());

    @Override
    public InputTable<Meter> table() {
        return InputTable.METERS;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String key(Row row) {
        return row.id("meter");
    }

    @Override
    public Meter value(Row row) {
        RowFormat.requireLegible(row, List.of("meter"));
        LocalDate installed = row.date("installed");
        return new Meter(
                key(row),
                row.keyword("role", MeterRole.class),
                installed,
                row.endDate("removed", installed),
                row.optional("digits", column -> row.whole(column, 1, 12)),
                row.optional("replaces", row::id));
    }

    @Override
    public LocalDate affectsFrom(@Nullable Meter before, @Nullable Meter after) {
        boolean onlyRemoved =
                before != null && after != null && neverRemoved(before).equals(neverRemoved(after));
        return RowFormat.earliest(before, after, onlyRemoved ? Meter::removed : Meter::installed);
    }

    private static Meter neverRemoved(Meter meter) {
        return new Meter(meter.id(), meter.role(), meter.installed(), null, meter.digits(), meter.replaces());
    }
}
