package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElse;
import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.register.store.InputTable;

final class ChargeFormat implements RowFormat<Charge> {
    private static final List<Column> COLUMNS = List.of(
            text("id").key(),
            text("account"),
            text("item"),
            number("quantity"),
            date("from"),
            date("to").optional(),
            number("price").optional(),
            text("note").optional(),
            text("status").optional());
    private static final int QUANTITY_DECIMALS = 6;

    @Override
    public InputTable<Charge> table() {
        return InputTable.CHARGES;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String key(Row row) {
        return "";
    }

    @Override
    public Charge value(Row row) {
        RowFormat.requireLegible(row, List.of("note"));
        LocalDate from = row.date("from");
        return new Charge(
                owner(row),
                row.id("account"),
                row.id("item"),
                ItemFormat.withAtMost(QUANTITY_DECIMALS, row, "quantity"),
                new DayRange(from, requireNonNullElse(row.endDate("to", from), Days.NEVER)),
                row.optional("price", column -> ItemFormat.price(row)),
                row.optional("note", row::text));
    }

    @Override
    public LocalDate affectsFrom(@Nullable Charge before, @Nullable Charge after) {
        return RowFormat.earliest(before, after, charge -> charge.days().first());
    }

    @Override
    public Map<String, String> cells(String owner, String key, Charge charge) {
        return new RowCells()
                .put("id", owner)
                .put("account", charge.account())
                .put("item", charge.item())
                .put("quantity", charge.quantity())
                .put("from", charge.days().first())
                .put("to", charge.days().last())
                .put("price", charge.price())
                .put("note", charge.note())
                .all();
    }
}
