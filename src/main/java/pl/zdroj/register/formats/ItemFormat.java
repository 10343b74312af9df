package pl.zdroj.register.formats;

import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Tariff;

final class ItemFormat implements RowFormat<ItemPrice> {
    private static final List<Column> COLUMNS = List.of(
            text("item").key(),
            date("from").key(),
            text("name"),
            text("unit"),
            number("price"),
            text("vat"),
            text("per").optional(),
            text("ledger_account").optional(),
            text("exemption").optional(),
            text("split_payment").optional(),
            text("status").optional());
    private static final String EXEMPT = "exempt";
    private static final int LONGEST_LEDGER_ACCOUNT = 40;

    @Override
    public InputTable<ItemPrice> table() {
        return InputTable.ITEMS;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String key(Row row) {
        return row.date("from").toString();
    }

    @Override
    public ItemPrice value(Row row) {
        RowFormat.requireLegible(row, List.of("item", "name", "unit", "exemption"));
        if (row.raw("ledger_account").length() > LONGEST_LEDGER_ACCOUNT) {
            throw row.bad("ledger_account", "cell.too_long", LONGEST_LEDGER_ACCOUNT);
        }
        return new ItemPrice(
                row.date("from"),
                row.text("name"),
                row.id("unit"),
                price(row),
                vat(row),
                row.optional(
                        "per", column -> Keyword.of(Tariff.FeePer.class, row.oneOf(column, List.of("month", "year")))),
                row.optional("ledger_account", row::text),
                row.optional("exemption", row::text),
                row.yes("split_payment") ? Boolean.TRUE : null);
    }

    /** With no more decimals than FA(3) takes. */
    static BigDecimal price(Row row) {
        return withAtMost(8, row, "price");
    }

    static BigDecimal withAtMost(int decimals, Row row, String column) {
        BigDecimal number = row.number(column);
        if (number.scale() > decimals) {
            throw row.bad(column, "cell.too_fine", number, decimals);
        }
        return number;
    }

    static VatRate vat(Row row) {
        if (Vocabulary.choice(row.text("vat"), List.of(EXEMPT)).equals(EXEMPT)) {
            return VatRate.EXEMPT;
        }
        // A cell formatted as a percentage holds 0.08.
        return Numbers.parse(StringUtils.stripEnd(row.text("vat"), "% "))
                .map(rate -> rate.compareTo(BigDecimal.ONE) < 0 ? rate.movePointRight(2) : rate)
                .filter(rate -> rate.signum() >= 0
                        && rate.intValue() < 100
                        && rate.stripTrailingZeros().scale() <= 0)
                .map(VatRate::of)
                .orElseThrow(() -> row.bad("vat", "cell.not_vat", row.text("vat")));
    }

    @Override
    public LocalDate affectsFrom(@Nullable ItemPrice before, @Nullable ItemPrice after) {
        return RowFormat.earliest(before, after, ItemPrice::from);
    }

    @Override
    public Map<String, String> cells(String owner, String key, ItemPrice price) {
        return new RowCells()
                .put("item", owner)
                .put("from", price.from())
                .put("name", price.name())
                .put("unit", price.unit())
                .put("price", price.price())
                .put("vat", price.vat().code())
                .put("per", price.per())
                .put("ledger_account", price.ledgerAccount())
                .put("exemption", price.exemption())
                .put("split_payment", price.splitPayment())
                .all();
    }
}
