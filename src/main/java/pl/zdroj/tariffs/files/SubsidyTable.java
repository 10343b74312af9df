package pl.zdroj.tariffs.files;

import static java.util.Objects.requireNonNullElse;
import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.tariffs.model.Condition;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;

/** Reads subsidies.csv. */
final class SubsidyTable {
    private static final List<Column> COLUMNS = List.of(
            text("service").key(),
            text("group").optional(),
            date("from"),
            date("to").optional(),
            number("amount"),
            text("only").optional());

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
            Subsidy subsidy = new Subsidy(
                    service, codes, days, row.number("amount"), row.optional("only", column -> condition(row)));
            if (subsidies.contains(subsidy)) {
                throw row.bad("from", "tariff.subsidy_twice");
            }
            subsidies.add(subsidy);
        });
        return subsidies;
    }

    /** Such as {@code large_family=yes} or {@code village=A|B}. */
    private static Condition condition(Row row) {
        String[] sides = row.text("only").split("=", -1);
        if (sides.length != 2
                || Vocabulary.fold(sides[0]).isEmpty()
                || StringUtils.isBlank(sides[1].replace("|", ""))) {
            throw row.bad("only", "tariff.bad_only", row.text("only"));
        }
        String header = Vocabulary.fold(sides[0]);
        String column = Facts.OWN.stream()
                .filter(known -> Vocabulary.means(header, known))
                .findFirst()
                .orElse(header);
        // A name is compared as written, and any other value as the keyword that it spells.
        return new Condition(
                column,
                Stream.of(sides[1].split("\\|", -1))
                        .filter(StringUtils::isNotBlank)
                        .flatMap(value -> Stream.of(value.strip().toLowerCase(Locale.ROOT), Vocabulary.word(value)))
                        .distinct()
                        .toList());
    }

    /** A subsidy above the price would have the utility pay its customers for water. */
    static List<Text> abovePrices(Tariff tariff, String message) {
        NavigableSet<LocalDate> days = tariff.changeDays();
        return tariff.groups().stream()
                .filter(group -> !group.isMeterFee())
                .flatMap(group -> days.stream()
                        .filter(day -> largest(tariff, group, day)
                                        .compareTo(tariff.priceOn(group, day).perM3())
                                > 0)
                        .limit(1)
                        .map(day -> Text.of(
                                message,
                                tariff.id(),
                                group.code(),
                                day,
                                largest(tariff, group, day),
                                tariff.priceOn(group, day).perM3())))
                .toList();
    }

    /** For an account that meets any one of the conditions. */
    private static BigDecimal largest(Tariff tariff, Group group, LocalDate day) {
        return tariff.subsidies().stream()
                .flatMap(subsidy -> Stream.ofNullable(subsidy.only()))
                .map(only -> tariff.subsidyOn(
                        group,
                        day,
                        new Facts(Map.of(only.column(), only.values().get(0)))))
                .reduce(tariff.subsidyOn(group, day), BigDecimal::max);
    }
}
