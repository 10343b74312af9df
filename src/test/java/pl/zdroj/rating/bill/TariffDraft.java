package pl.zdroj.rating.bill;

import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.number;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.zdroj.platform.values.Days;
import pl.zdroj.tariffs.model.EstimateMethod;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Indicator;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;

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
