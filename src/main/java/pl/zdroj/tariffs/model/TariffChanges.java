package pl.zdroj.tariffs.model;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the first day on which new tariffs would bill differently from old ones. */
public final class TariffChanges {
    private TariffChanges() {}

    /** By area. Days that have lost their tariff do not count: clearing out an old folder changes no invoice. */
    public static Map<String, LocalDate> between(Tariffs before, Tariffs after) {
        Map<String, LocalDate> changes = new TreeMap<>();
        for (String area : after.areas()) {
            NavigableSet<LocalDate> days = new TreeSet<>(before.timeline(area).keySet());
            days.addAll(after.timeline(area).keySet());
            days.stream()
                    .filter(day -> after.on(area, day).isPresent())
                    .filter(day -> !terms(before, area, day).equals(terms(after, area, day)))
                    .findFirst()
                    .ifPresent(day -> changes.put(area, day));
        }
        return changes;
    }

    private static Optional<List<Object>> terms(Tariffs tariffs, String area, LocalDate day) {
        return tariffs.on(area, day)
                .map(tariff -> List.of(
                        tariff.id(),
                        tariff.vatOn(day),
                        tariff.feePer(),
                        tariff.estimates(),
                        tariff.highestOnly(),
                        tariff.indicators(),
                        tariff.subsidies().stream()
                                .filter(subsidy ->
                                        subsidy.only() != null && subsidy.days().contains(day))
                                .map(subsidy ->
                                        List.of(subsidy.service(), subsidy.groups(), subsidy.amount(), subsidy.only()))
                                .toList(),
                        tariff.groups().stream()
                                .map(group -> List.of(
                                        group.code(),
                                        group.service(),
                                        group.criteria(),
                                        tariff.priceOn(group, day),
                                        tariff.subsidyOn(group, day)))
                                .collect(toSet())));
    }
}
