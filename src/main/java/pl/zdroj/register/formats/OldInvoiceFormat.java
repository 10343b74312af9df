package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElseGet;
import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.KsefNumber;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.register.store.InputTable;

final class OldInvoiceFormat implements RowFormat<OldLine> {
    private static final List<Column> COLUMNS = List.of(
            text("account").key(),
            text("number").key(),
            number("line").key(),
            date("issued"),
            text("kind"),
            date("from"),
            date("to"),
            number("quantity"),
            number("price"),
            text("vat"),
            number("net").optional(),
            number("vat_amount").optional(),
            text("name").optional(),
            text("group").optional(),
            text("unit").optional(),
            text("ksef_number").optional(),
            text("status").optional());
    private static final int MOST_LINES = 999;

    @Override
    public InputTable<OldLine> table() {
        return InputTable.OLD_INVOICES;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String key(Row row) {
        return OldLine.key(row.id("number"), row.whole("line", 1, MOST_LINES));
    }

    @Override
    public OldLine value(Row row) {
        RowFormat.requireLegible(row, List.of("number", "name", "group", "unit"));
        LineKind kind = row.keyword("kind", LineKind.class);
        BigDecimal quantity = ItemFormat.withAtMost(
                kind == LineKind.WATER || kind == LineKind.SEWAGE || kind == LineKind.SURCHARGE ? Volume.SCALE : 6,
                row,
                "quantity");
        BigDecimal price = ItemFormat.price(row);
        Money product = Money.rounded(quantity.multiply(price));
        Money net = row.orElse("net", row::money, product);
        if (net.minus(product).abs().grosze() > OldLine.MOST_GROSZE_OFF) {
            throw row.bad("net", "cell.not_the_product", net, product);
        }
        LocalDate from = row.date("from");
        return new OldLine(
                row.id("number"),
                row.whole("line", 1, MOST_LINES),
                row.date("issued"),
                row.optional("ksef_number", column -> ksefNumber(row)),
                kind,
                row.optional("group", row::id),
                row.optional("name", row::text),
                new DayRange(from, requireNonNullElseGet(row.endDate("to", from), () -> row.date("to"))),
                quantity,
                row.optional("unit", row::id),
                price,
                net,
                ItemFormat.vat(row),
                row.optional("vat_amount", row::money));
    }

    private static String ksefNumber(Row row) {
        String number = row.text("ksef_number").toUpperCase(Locale.ROOT);
        if (!KsefNumber.isSound(number)) {
            throw row.bad("ksef_number", "cell.bad_ksef_number", number);
        }
        return number;
    }
}
