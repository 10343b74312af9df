package pl.zdroj.register.formats;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Arrangement;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.account.Contract;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/** Reads what an account is supplied with, when, and how it is read and invoiced. */
final class SupplyColumns {
    private static final Map<String, Integer> MONTHS_IN =
            ImmutableMap.of("monthly", 1, "bimonthly", 2, "quarterly", 3, "half_yearly", 6, "yearly", 12);
    static final List<String> CYCLE_WORDS = List.copyOf(MONTHS_IN.keySet());

    private SupplyColumns() {}

    static Supply supply(Row row) {
        boolean supplied = !hasNoSupply(row);
        return new Supply(
                row.optional("supply_address", row::text),
                supplied ? row.text("area") : row.orElse("area", row::text, ""),
                supplied ? row.word("class") : row.orElse("class", row::word, ""),
                row.keyword("services", Services.class),
                row.orElse("reading", column -> row.keyword(column, ReadingMode.class), ReadingMode.MANUAL),
                row.optional("building", column -> building(row)),
                pins(row));
    }

    static Contract contract(Row row) {
        boolean supplied = !hasNoSupply(row);
        LocalDate start = supplied ? row.date("start") : row.orElse("start", row::date, Days.ALWAYS);
        int cycle = supplied || (row.has("cycle") && row.has("start")) ? months(row, "cycle") : 0;
        return new Contract(
                start,
                row.endDate("end", start),
                cycle,
                row.optional("cycle_ends", column -> row.whole(column, 1, 12)));
    }

    static boolean hasNoSupply(Row row) {
        return Vocabulary.choice(row.raw("services"), List.of(Services.NONE.code()))
                .equals(Services.NONE.code());
    }

    static @Nullable Arrangement arrangement(Row row, int cycle) {
        Integer readEvery = row.optional("read_every", column -> months(row, column));
        if (readEvery != null && (cycle == 0 || readEvery % cycle != 0)) {
            throw row.bad("read_every", "cell.read_every", readEvery, cycle);
        }
        String payer = row.optional("payer", row::id);
        Arrangement arrangement = new Arrangement(
                row.optional("route", row::id),
                row.optional("billing", column -> row.keyword(column, BillingMode.class)),
                readEvery,
                row.optional("forecast", row::number),
                row.id("account").equals(payer) ? null : payer,
                row.optional("internal", row::yes),
                row.optional("billed_to", row::date));
        return arrangement.equals(Arrangement.USUAL) ? null : arrangement;
    }

    private static int months(Row row, String column) {
        Integer inWords = Character.isDigit(row.text(column).charAt(0))
                ? null
                : MONTHS_IN.get(Vocabulary.choice(row.text(column), CYCLE_WORDS));
        BigDecimal months = inWords == null ? row.number(column) : BigDecimal.valueOf(inWords);
        return Facts.CYCLES.stream()
                .filter(cycle -> months.compareTo(BigDecimal.valueOf(cycle)) == 0)
                .findFirst()
                .orElseThrow(() -> row.bad(column, "cell.not_one_of", row.text(column), Facts.CYCLES));
    }

    private static String building(Row row) {
        if (row.id("building").equals(row.id("account"))) {
            throw row.bad("building", "cell.own_building");
        }
        return row.id("building");
    }

    private static Map<Service, String> pins(Row row) {
        Map<Service, String> pins = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            if (row.has(service.code() + "_group")) {
                pins.put(service, row.text(service.code() + "_group"));
            }
        }
        return pins;
    }
}
