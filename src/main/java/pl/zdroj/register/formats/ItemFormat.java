package pl.zdroj.register.formats;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Tariff;

final class ItemFormat extends RowFormat<ItemPrice> {
    private static final List<String> PER = List.of("month", "year");
    private static final String EXEMPT = "exempt";
    private static final int LONGEST_LEDGER_ACCOUNT = 40;

    static final ItemFormat INSTANCE = new ItemFormat();

    private ItemFormat() {
        super(InputTable.ITEMS);
        ownerColumn("item").printed();
        date("from", ItemPrice::from).key();
        text("name", ItemPrice::name).printed();
        text("unit", ItemPrice::unit).printed();
        number("price", ItemPrice::price);
        text("vat", price -> price.vat().code()).inWords();
        text("per", ItemPrice::per).optional().oneOf(PER);
        text("ledger_account", ItemPrice::ledgerAccount).optional();
        text("exemption", ItemPrice::exemption).optional().printed();
        text("split_payment", ItemPrice::splitPayment).optional().yesOrNo();
        statusColumn();
    }

    @Override
    public String key(Row row) {
        return row.date("from").toString();
    }

    @Override
    public ItemPrice value(Row row) {
        if (row.raw("ledger_account").length() > LONGEST_LEDGER_ACCOUNT) {
            throw row.bad("ledger_account", "cell.too_long", LONGEST_LEDGER_ACCOUNT);
        }
        return new ItemPrice(
                row.date("from"),
                row.text("name"),
                row.id("unit"),
                price(row),
                vat(row),
                row.optional("per", column -> Keyword.of(Tariff.FeePer.class, row.oneOf(column, PER))),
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
        return earliest(before, after, ItemPrice::from);
    }

    @Override
    public boolean changesByCell() {
        return true;
    }
}
