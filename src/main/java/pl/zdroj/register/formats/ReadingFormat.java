package pl.zdroj.register.formats;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.store.InputTable;

final class ReadingFormat extends RowFormat<Reading> {

    static final ReadingFormat INSTANCE = new ReadingFormat();

    private ReadingFormat() {
        super(InputTable.READINGS);
        ownerColumn("meter");
        date("date", Reading::date).key();
        number("value", Reading::value);
        text("status", reading -> reading.status() == Reading.Status.OK ? null : reading.status())
                .optional()
                .oneOf(Reading.Status.class)
                .mappableTo(List.of("ok", "confirmed", "agreed", "faulty", "estimated", "void"));
        number("quantity", Reading::quantity).optional();
        text("by_customer", reading -> reading.byCustomer() == null ? null : true)
                .optional()
                .yesOrNo();
    }

    /** A route's sheet lists every meter, and those that the reader did not get to stay empty. */
    @Override
    public boolean isBlank(Row row) {
        return !row.has("value") && !row.has("status") && !row.has("quantity") && row.hasExtra("route");
    }

    @Override
    public String key(Row row) {
        return row.date("date").toString();
    }

    @Override
    public Reading value(Row row) {
        Reading.Status status =
                row.orElse("status", column -> row.keyword(column, Reading.Status.class), Reading.Status.OK);
        if (row.has("quantity") && status != Reading.Status.FAULTY) {
            throw row.bad("quantity", "cell.quantity_not_faulty");
        }
        return new Reading(
                row.date("date"),
                row.volume("value"),
                status,
                row.optional("quantity", row::volume),
                row.orElse("by_customer", row::yes, false) ? true : null);
    }

    /** A reading that merely arrives late changes no invoice: the next one settles it. */
    @Override
    public LocalDate affectsFrom(@Nullable Reading before, @Nullable Reading after) {
        return before == null ? Days.NEVER : before.date();
    }
}
