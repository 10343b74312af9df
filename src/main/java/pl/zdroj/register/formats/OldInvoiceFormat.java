package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElseGet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.KsefNumber;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.register.store.InputTable;

final class OldInvoiceFormat extends RowFormat<OldLine> {
    private static final int MOST_LINES = 999;

    static final OldInvoiceFormat INSTANCE = new OldInvoiceFormat();

    private OldInvoiceFormat() {
        super(InputTable.OLD_INVOICES);
        ownerColumn("account");
        text("number", OldLine::number).key().printed();
        number("line", OldLine::position).key();
        date("issued", OldLine::issued);
        text("kind", OldLine::kind);
        date("from", line -> line.days().first());
        date("to", line -> line.days().last());
        number("quantity", OldLine::quantity);
        number("price", OldLine::price);
        text("vat", line -> line.vat().code()).inWords();
        number("net", OldLine::net).optional();
        number("vat_amount", OldLine::vatAmount).optional();
        text("name", OldLine::name).optional().printed();
        text("group", OldLine::group).optional().printed();
        text("unit", OldLine::unit).optional().printed();
        text("ksef_number", OldLine::ksefNumber).optional();
        statusColumn();
    }

    @Override
    public String key(Row row) {
        return OldLine.key(row.id("number"), row.whole("line", 1, MOST_LINES));
    }

    @Override
    public OldLine value(Row row) {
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
