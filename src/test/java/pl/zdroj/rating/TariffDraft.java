package pl.zdroj.rating;

import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.number;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.zdroj.tariff.EstimateMethod;
import pl.zdroj.tariff.Group;
import pl.zdroj.tariff.Indicator;
import pl.zdroj.tariff.Price;
import pl.zdroj.tariff.Service;
import pl.zdroj.tariff.Subsidy;
import pl.zdroj.tariff.Tariff;
import pl.zdroj.values.Days;

/** A tariff with round prices: water at 5 zł with a fee of 10, sewage at 10 with a fee of 20, and 8% VAT. Its month 13 is February 2026. */
final class TariffDraft {
    final NavigableMap<LocalDate, BigDecimal> vat = new TreeMap<>(Map.of(Days.ALWAYS, number("8")));
    final List<Group> groups = new ArrayList<>();
    final List<Subsidy> subsidies = new ArrayList<>();
    final List<Indicator> indicators = new ArrayList<>();
    String id = "t";
    String from = "2025-02-01";
    int months = 36;
    Tariff.FeePer feePer = Tariff.FeePer.PERIOD;
    List<EstimateMethod> estimates = EstimateMethod.STATUTORY;

    TariffDraft() {
        group("W", Service.WATER, Map.of(), "5", "10");
        group("S", Service.SEWAGE, Map.of(), "10", "20");
    }

    void group(String code, Service service, Map<String, List<String>> criteria, String perM3, String fee) {
        groups.add(new Group(code, service, criteria, new TreeMap<>()));
        price(code, 1, perM3, fee);
    }

    void price(String code, int month, String perM3, String fee) {
        groups.stream()
                .filter(group -> group.code().equals(code))
                .forEach(group -> group.prices().put(month, new Price(number(perM3), number(fee), null)));
    }

    /** Of the indicators in the set {@code dearest}, only the dearest is charged. */
    Tariff tariff() {
        return new Tariff(
                id,
                "town",
                id,
                null,
                day(from),
                months,
                vat,
                14,
                feePer,
                estimates,
                List.of("dearest"),
                groups,
                subsidies,
                indicators,
                null);
    }
}
