package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import pl.zdroj.ledger.model.RateRow;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.store.InputTable;

final class InterestFormat extends RowFormat<RateRow> {
    private static final BigDecimal LOWEST_REFERENCE = new BigDecimal("0.1");

    static final InterestFormat INSTANCE = new InterestFormat();

    private InterestFormat() {
        super(InputTable.INTEREST);
        ownerColumn("kind").oneOf(RateRow.RateType.class);
        date("from", rate -> rate.days().first()).key();
        date("to", rate -> rate.days().last()).optional();
        number("percent", RateRow::percent);
        statusColumn();
    }

    @Override
    public String owner(Row row) {
        return row.keyword("kind", RateRow.RateType.class).code();
    }

    @Override
    public String key(Row row) {
        return row.date("from").toString();
    }

    @Override
    public RateRow value(Row row) {
        BigDecimal percent = row.number("percent");
        RateRow.RateType kind = row.keyword("kind", RateRow.RateType.class);
        boolean reference = kind == RateRow.RateType.REFERENCE;
        // A cell formatted as a percentage holds 0.0925. No statutory rate has been under 1%, nor the bank's under
        // 0.1%.
        if (percent.compareTo(reference ? LOWEST_REFERENCE : BigDecimal.ONE) < 0
                || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw row.bad("percent", "cell.not_a_rate", percent);
        } else if (reference && !row.has("to")) {
            throw row.bad("to", "rate.needs_last_day");
        }
        return new RateRow(
                kind,
                new DayRange(row.date("from"), requireNonNullElse(row.endDate("to", row.date("from")), Days.NEVER)),
                percent);
    }
}
