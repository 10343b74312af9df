package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElse;
import static pl.zdroj.register.formats.InputColumn.Reference.ITEM;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.register.store.InputTable;

final class ChargeFormat extends RowFormat<Charge> {
    private static final int QUANTITY_DECIMALS = 6;

    static final ChargeFormat INSTANCE = new ChargeFormat();

    private ChargeFormat() {
        super(InputTable.CHARGES);
        ownerColumn("id");
        text("account", Charge::account);
        text("item", Charge::item).naming(ITEM);
        number("quantity", Charge::quantity);
        date("from", charge -> charge.days().first());
        date("to", charge -> charge.days().last()).optional();
        number("price", Charge::price).optional();
        text("note", Charge::note).optional().printed().notBilled();
        statusColumn();
    }

    @Override
    public Charge value(Row row) {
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
        return earliest(before, after, charge -> charge.days().first());
    }

    @Override
    public boolean changesByCell() {
        return true;
    }

    @Override
    public Optional<String> accountAsTyped(Row row) {
        return Optional.of(row.raw("account"));
    }
}
