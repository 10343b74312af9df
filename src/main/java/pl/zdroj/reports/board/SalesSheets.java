package pl.zdroj.reports.board;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.NaturalOrder;

/** The board's tables of sales and customers, each beside the same days a year before. */
record SalesSheets(BoardReport.Order order, SalesTally now, SalesTally before) {
    private static final String SALES = "water water_before sewage sewage_before net net_before change";

    List<Figures.Sheet> all() {
        return List.of(
                months(),
                kinds(),
                compared("classes", "class", now.byClass, before.byClass, name -> Words.choice("class", name)),
                compared("villages", "village", now.byVillage, before.byVillage, name -> name),
                statistics(),
                groups(),
                estimates());
    }

    private static List<Object> row(Object name, @Nullable Sales sold, @Nullable Sales soldBefore) {
        Sales is = requireNonNullElse(sold, Sales.NONE);
        Sales was = requireNonNullElse(soldBefore, Sales.NONE);
        return List.of(
                name,
                is.water(),
                was.water(),
                is.sewage(),
                was.sewage(),
                is.net(),
                was.net(),
                Figures.change(is.net().zloty(), was.net().zloty()));
    }

    private Figures.Sheet months() {
        return Figures.Sheet.of(
                        "months",
                        "month " + SALES,
                        SalesTally.months(order.days()).stream()
                                .map(month ->
                                        row(month, now.byMonth.get(month), before.byMonth.get(month.minusYears(1))))
                                .toList())
                .charting(1, 2);
    }

    private Figures.Sheet kinds() {
        return compared("services", "service", now.byKind, before.byKind, Labelled::label)
                .charting(5, 6);
    }

    private static <K> Figures.Sheet compared(
            String name, String by, Map<K, Sales> sold, Map<K, Sales> soldBefore, Function<K, Object> label) {
        return Figures.Sheet.of(
                name,
                by + " " + SALES,
                Stream.concat(
                                sold.keySet().stream(),
                                soldBefore.keySet().stream().filter(key -> !sold.containsKey(key)))
                        .map(key -> row(label.apply(key), sold.get(key), soldBefore.get(key)))
                        .toList());
    }

    private Figures.Sheet statistics() {
        return compared(
                        "statistics",
                        "purpose",
                        byPurpose(now),
                        byPurpose(before),
                        purpose -> Text.of("purpose." + purpose))
                .charting(1, 2);
    }

    private Map<String, Sales> byPurpose(SalesTally tally) {
        Map<String, Sales> purposes = new LinkedHashMap<>();
        Stream.of("households", "production", "other").forEach(purpose -> purposes.put(purpose, Sales.NONE));
        tally.byClass.forEach((name, sales) -> purposes.merge(
                order.production().stream().anyMatch(name::equalsIgnoreCase)
                        ? "production"
                        : order.households().stream().anyMatch(name::equalsIgnoreCase) ? "households" : "other",
                sales,
                Sales::plus));
        return purposes;
    }

    private Figures.Sheet groups() {
        return Figures.Sheet.of(
                "groups",
                "tariff service group customers customers_before",
                Stream.concat(now.customers.keySet().stream(), before.customers.keySet().stream())
                        .distinct()
                        .sorted(Comparator.comparing(Object::toString, NaturalOrder.TEXT))
                        .map(key -> List.<Object>of(
                                key.get(0),
                                Text.of("kind." + key.get(1)),
                                key.get(2),
                                now.customers.getOrDefault(key, 0L),
                                before.customers.getOrDefault(key, 0L)))
                        .toList());
    }

    private Figures.Sheet estimates() {
        return Figures.Sheet.of(
                "estimates",
                "days metered estimated share",
                Stream.of(now, before)
                        .map(tally -> List.<Object>of(
                                Text.plain(tally.days),
                                tally.meteredBills,
                                tally.estimatedBills,
                                Figures.percent(
                                        BigDecimal.valueOf(tally.estimatedBills),
                                        BigDecimal.valueOf(tally.meteredBills))))
                        .toList());
    }
}
