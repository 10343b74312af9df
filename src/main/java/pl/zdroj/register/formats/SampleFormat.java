package pl.zdroj.register.formats;

import static pl.zdroj.register.formats.InputColumn.Reference.INDICATOR;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.table.Row;
import pl.zdroj.rating.bill.Sample;
import pl.zdroj.register.store.InputTable;

final class SampleFormat extends RowFormat<Sample> {

    private static final String MONTHLY = "monthly";

    static final SampleFormat INSTANCE = new SampleFormat();

    private SampleFormat() {
        super(InputTable.SAMPLES);
        ownerColumn("account");
        date("date", Sample::date).key();
        text("indicator", Sample::indicator).key().naming(INDICATOR);
        number("value", Sample::value);
        text("average", sample -> sample.monthlyAverage() ? MONTHLY : null)
                .optional()
                .oneOf(List.of(MONTHLY));
        statusColumn();
    }

    @Override
    public String key(Row row) {
        return row.date("date") + " " + indicator(row);
    }

    @Override
    public Sample value(Row row) {
        boolean monthly = row.optional("average", column -> row.oneOf(column, List.of(MONTHLY))) != null;
        return new Sample(row.date("date"), indicator(row), result(row), monthly);
    }

    /** A laboratory writes "<0,05" for less than it can detect, which exceeds nothing. */
    private static BigDecimal result(Row row) {
        String text = row.raw("value");
        return text.startsWith("<") && Numbers.parse(text.substring(1)).isPresent()
                ? BigDecimal.ZERO
                : row.signedNumber("value");
    }

    static String indicator(Row row) {
        return row.id("indicator").toLowerCase(Locale.ROOT);
    }

    @Override
    public LocalDate affectsFrom(@Nullable Sample before, @Nullable Sample after) {
        return earliest(before, after, Sample::date);
    }
}
