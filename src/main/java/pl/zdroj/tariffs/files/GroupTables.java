package pl.zdroj.tariffs.files;

import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Reads groups.csv and prices.csv, which together give the groups. */
final class GroupTables {
    private static final BigDecimal GROSZ = new BigDecimal("0.01");
    private static final Map<String, List<String>> CLOSED_CRITERIA = Map.of(
            Facts.SERVICES, Keyword.codes(Services.class),
            Facts.BASIS, List.of("meter", "flat", "norm", "deduction"),
            Facts.DEDUCTION, List.of("yes", "no"),
            Facts.READING, Keyword.codes(ReadingMode.class),
            Facts.CYCLE, Facts.CYCLES.stream().map(String::valueOf).toList(),
            Facts.DELIVERY, Keyword.codes(Delivery.class));
    /** Names and ids, which are compared as written even where they happen to spell a keyword. */
    private static final List<String> NAMES = List.of("city", "postcode", "street", "area", "account", "building");

    private static final List<String> CRITERIA = Stream.concat(
                    Stream.of(
                            Facts.CLASS,
                            Facts.SERVICES,
                            Facts.BASIS,
                            Facts.DEDUCTION,
                            Facts.READING,
                            Facts.CYCLE,
                            Facts.DELIVERY),
                    NAMES.stream())
            .toList();
    /** Columns for people. Any other is a criterion. */
    private static final Set<String> REMARKS = Set.of(
            "note",
            "notes",
            "comment",
            "comments",
            "remarks",
            "description",
            "uwagi",
            "uwaga",
            "opis",
            "komentarz",
            "notatka",
            "notatki",
            "lp",
            "l_p");

    private static final List<Column> GROUP_COLUMNS = Stream.concat(
                    Stream.of(text("group").key(), text("service").key()),
                    CRITERIA.stream().map(name -> text(name).optional()))
            .toList();
    private static final List<Column> PRICE_COLUMNS = List.of(
            text("group").key(),
            text("service").optional(),
            number("from_month").key(),
            number("price"),
            number("fee"),
            number("price_gross").optional(),
            number("fee_gross").optional(),
            text("fee_per").optional());

    private final TariffFiles files;
    private final int months;
    private final PrintedPrices printed;
    private final Collection<BigDecimal> vatRates;
    private final Map<List<Object>, Group> groups = new LinkedHashMap<>();
    private final Map<List<Object>, Text> unpriced = new LinkedHashMap<>();
    private final List<Text> misprints = new ArrayList<>();
    private final List<TariffDoubt> contradictions = new ArrayList<>();

    GroupTables(TariffFiles files, int months, Tariff.FeePer feePer, Collection<BigDecimal> vatRates) {
        this.printed = new PrintedPrices(feePer);
        this.files = files;
        this.months = months;
        this.vatRates = vatRates;
    }

    List<Group> read() {
        files.require("groups", GROUP_COLUMNS, this::addGroup);
        files.refuseIfMistaken();
        files.require("prices", PRICE_COLUMNS, (row, placed) -> {
            printed.otherFeeUnit(row).map(placed).ifPresent(files::mistake);
            printed.plain(row).ifPresent(plain -> addPrice(plain, placed));
        });
        unpriced.values().forEach(files::mistake);
        if (groups.isEmpty()) {
            files.mistake(Text.of("tariff.no_groups", files.id()));
        }
        return List.copyOf(groups.values());
    }

    /** The printed gross figures that are no more than a grosz off net plus VAT. */
    List<Text> misprints() {
        return List.copyOf(misprints);
    }

    /** Those that are further off, so that one of the two figures is a typo. */
    List<TariffDoubt> contradictions() {
        return List.copyOf(contradictions);
    }

    Group named(Row row, String code, Service service) {
        Group group = groups.get(key(code, service));
        if (group == null) {
            throw row.bad("group", "tariff.unknown_group", code, service);
        }
        return group;
    }

    private void addGroup(Row row, Function<BadCell, Text> placed) {
        Map<String, List<String>> criteria = new LinkedHashMap<>();
        CRITERIA.stream().filter(row::has).forEach(fact -> criteria.put(fact, accepted(row, fact, row.text(fact))));
        row.extras().forEach((fact, values) -> {
            if (!REMARKS.contains(fact)) {
                criteria.put(fact, accepted(row, fact, values));
            }
        });
        Group group = new Group(row.id("group"), row.keyword("service", Service.class), criteria, new TreeMap<>());
        List<Object> key = key(group.code(), group.service());
        if (groups.putIfAbsent(key, group) != null) {
            throw row.bad("group", "tariff.group_twice", group.code());
        }
        unpriced.put(key, placed.apply(row.bad("group", "tariff.no_price", group.code())));
    }

    private static List<String> accepted(Row row, String fact, String cell) {
        List<String> values = Stream.of(cell.split("\\|", -1))
                .map(value -> NAMES.contains(fact) ? value.strip().toLowerCase(Locale.ROOT) : Vocabulary.word(value))
                .toList();
        List<String> allowed = CLOSED_CRITERIA.getOrDefault(fact, values);
        if (!allowed.containsAll(values)) {
            throw row.bad(fact, "cell.not_one_of", cell, Spelling.words(allowed));
        }
        return values;
    }

    private void addPrice(Row row, Function<BadCell, Text> placed) {
        Group group = priced(row);
        int month = row.whole("from_month", 1, months);
        if (month == 1) {
            unpriced.remove(key(group.code(), group.service()));
        }
        BigDecimal perM3 = group.isMeterFee() ? row.orElse("price", row::number, BigDecimal.ZERO) : row.number("price");
        Price price = new Price(
                perM3, row.number("fee"), row.optional("fee_per", column -> row.keyword(column, Tariff.FeePer.class)));
        if (group.prices().putIfAbsent(month, price) != null) {
            throw row.bad("from_month", "tariff.price_twice", group.code(), month);
        }
        compareGross(row, "price_gross", price.perM3(), group, month, placed);
        compareGross(row, "fee_gross", price.fee(), group, month, placed);
    }

    /** The service may be left out where the code is in only one. */
    private Group priced(Row row) {
        List<Service> services =
                row.has("service") ? List.of(row.keyword("service", Service.class)) : List.of(Service.values());
        for (String code : List.of(row.text("group"), PrintedPrices.code(row.text("group")))) {
            List<Group> fitting = services.stream()
                    .flatMap(service -> Stream.ofNullable(groups.get(key(code, service))))
                    .toList();
            if (fitting.size() > 1) {
                throw row.bad("service", "tariff.which_service", code);
            } else if (!fitting.isEmpty()) {
                return fitting.get(0);
            }
        }
        throw row.bad("group", "tariff.unknown_group", row.text("group"), services);
    }

    /** A tariff is printed once, so its gross figures may be at any of the VAT rates that it has had. */
    private void compareGross(
            Row row, String column, BigDecimal net, Group group, int month, Function<BadCell, Text> placed) {
        if (!row.has(column)) {
            return;
        }
        BigDecimal shown = Price.asShown(row.number(column));
        Money gross = vatRates.stream()
                .map(rate -> Money.rounded(net.add(net.multiply(rate).movePointLeft(2))))
                .min(Comparator.comparing(one -> one.zloty().subtract(shown).abs()))
                .orElseThrow();
        BigDecimal off = gross.zloty().subtract(shown).abs();
        if (off.signum() == 0) {
            return;
        }
        Text misprint =
                placed.apply(row.bad(column, "tariff.misprint", group.code(), shown, Price.asShown(net), gross));
        if (off.compareTo(GROSZ) <= 0) {
            misprints.add(misprint);
        } else {
            contradictions.add(TariffDoubt.of(
                    TariffDoubt.DoubtType.FIGURE,
                    misprint,
                    WildFigures.place(group, month),
                    column,
                    shown,
                    "for",
                    gross.zloty(),
                    "of",
                    net));
        }
    }

    private static List<Object> key(String code, Service service) {
        return List.of(Group.key(code), service);
    }
}
