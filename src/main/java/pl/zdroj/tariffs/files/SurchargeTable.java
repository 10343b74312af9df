package pl.zdroj.tariffs.files;

import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.table.Row;
import pl.zdroj.tariffs.model.Indicator;

/** Reads surcharges.csv: a row for each band of each indicator. An indicator's first row gives its limits. */
final class SurchargeTable {
    private static final Pattern BOUND = Pattern.compile("(<=|>=|<|>) ?(.+)");
    private static final List<Column> COLUMNS = List.of(
            text("indicator").key(),
            text("name").optional(),
            text("unit").optional(),
            text("set").optional(),
            number("min").optional(),
            number("max").optional(),
            number("max_monthly").optional(),
            text("charge"),
            text("excess").optional(),
            number("rate"));

    private SurchargeTable() {}

    static List<Indicator> read(TariffFiles files) {
        Map<String, Indicator> indicators = new LinkedHashMap<>();
        files.read("surcharges", COLUMNS, (row, placed) -> {
            Indicator indicator =
                    indicators.computeIfAbsent(row.id("indicator").toLowerCase(Locale.ROOT), code -> indicator(row));
            requireSame(row, "min", indicator.min());
            requireSame(row, "max", indicator.max());
            requireSame(row, "max_monthly", indicator.maxMonthly());
            indicator
                    .bands()
                    .add(new Indicator.Band(
                            row.optional("excess", column -> bound(row)),
                            charge(row),
                            row.optional("rate", row::number)));
        });
        return List.copyOf(indicators.values());
    }

    private static Indicator indicator(Row row) {
        return new Indicator(
                row.id("indicator"),
                row.orElse("name", row::text, row.id("indicator")),
                row.raw("unit"),
                row.raw("set"),
                row.optional("min", row::signedNumber),
                row.optional("max", row::signedNumber),
                row.optional("max_monthly", row::signedNumber),
                new ArrayList<>());
    }

    /** A limit with no rate is never charged, so it needs no way of charging. A row with neither is stray text. */
    private static Indicator.Charge charge(Row row) {
        boolean onlyALimit = (row.has("min") || row.has("max")) && !row.has("rate");
        return row.has("charge") || !onlyALimit
                ? row.keyword("charge", Indicator.Charge.class)
                : Indicator.Charge.PER_M3;
    }

    private static void requireSame(Row row, String column, @Nullable BigDecimal first) {
        if (row.has(column) && (first == null || row.signedNumber(column).compareTo(first) != 0)) {
            throw row.bad(column, "tariff.limit_differs");
        }
    }

    private static Indicator.Bound bound(Row row) {
        Matcher bound = BOUND.matcher(row.text("excess").replace("≤", "<=").replace("≥", ">="));
        Optional<BigDecimal> value = bound.matches() ? Numbers.parse(bound.group(2)) : Optional.empty();
        return value.map(limit -> new Indicator.Bound(bound.group(1), limit))
                .orElseThrow(() -> row.bad("excess", "tariff.bad_band", row.text("excess")));
    }
}
