package pl.zdroj.tariffs;

import static java.util.Objects.requireNonNullElse;
import static pl.zdroj.table.Column.date;
import static pl.zdroj.table.Column.number;
import static pl.zdroj.table.Column.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Stream;
import pl.zdroj.table.Column;
import pl.zdroj.tariff.Group;
import pl.zdroj.tariff.Service;
import pl.zdroj.tariff.Subsidy;
import pl.zdroj.tariff.Tariff;
import pl.zdroj.text.Text;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;

/** Reads subsidies.csv. */
final class SubsidyTable {
    private static final List<Column> COLUMNS = List.of(
            text("service").key(),
            text("group").optional(),
            date("from"),
            date("to").optional(),
            number("amount"));

    private SubsidyTable() {}

    static List<Subsidy> read(TariffFiles files, GroupTables groups) {
        List<Subsidy> subsidies = new ArrayList<>();
        files.read("subsidies", COLUMNS, (row, placed) -> {
            Service service = row.keyword("service", Service.class);
            List<String> codes = row.has("group")
                    ? Stream.of(row.text("group").split("\\|", -1))
                            .map(code ->
                                    groups.named(row, code.strip(), service).code())
                            .toList()
                    : List.of();
            LocalDate from = row.date("from");
            DayRange days = new DayRange(from, requireNonNullElse(row.endDate("to", from), Days.NEVER));
            Subsidy subsidy = new Subsidy(service, codes, days, row.number("amount"));
            if (subsidies.contains(subsidy)) {
                throw row.bad("from", "tariff.subsidy_twice");
            }
            subsidies.add(subsidy);
        });
        return subsidies;
    }

    /** A subsidy above the price would have the utility pay its customers for water. */
    static void requireWithinPrices(TariffFiles files, Tariff tariff) {
        NavigableSet<LocalDate> days = tariff.changeDays();
        for (Group group : tariff.groups()) {
            days.stream()
                    .filter(day -> !group.isMeterFee()
                            && tariff.subsidyOn(group, day)
                                            .compareTo(
                                                    tariff.priceOn(group, day).perM3())
                                    > 0)
                    .findFirst()
                    .ifPresent(day -> files.mistake(Text.of(
                            "tariff.subsidy_over_price",
                            files.id(),
                            group.code(),
                            day,
                            tariff.subsidyOn(group, day),
                            tariff.priceOn(group, day).perM3())));
        }
    }
}
