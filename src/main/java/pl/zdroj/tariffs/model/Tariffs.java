package pl.zdroj.tariffs.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;

/** All of a utility's tariffs, as one timeline for each area. */
public final class Tariffs {
    private final List<Tariff> all;
    private final Map<String, NavigableMap<LocalDate, Tariff>> byArea = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Tariffs(List<Tariff> tariffs) {
        all = List.copyOf(tariffs);
        Map<String, List<Tariff>> ofArea = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.stream()
                .sorted(Comparator.comparing(Tariff::effectiveFrom))
                .forEach(tariff -> ofArea.computeIfAbsent(tariff.area(), area -> new ArrayList<>())
                        .add(tariff));
        ofArea.forEach((area, successive) -> byArea.put(area, timeline(successive)));
    }

    private static NavigableMap<LocalDate, Tariff> timeline(List<Tariff> successive) {
        NavigableMap<LocalDate, Tariff> timeline = new TreeMap<>();
        for (Tariff tariff : successive) {
            timeline.tailMap(tariff.effectiveFrom(), true).clear();
            tariff.changeDays().forEach(day -> timeline.put(day, tariff));
        }
        return Collections.unmodifiableNavigableMap(timeline);
    }

    public List<Tariff> all() {
        return all;
    }

    public Set<String> areas() {
        return Collections.unmodifiableSet(byArea.keySet());
    }

    /** The area's tariff by each day on which its terms may change. */
    public NavigableMap<LocalDate, Tariff> timeline(String area) {
        return byArea.getOrDefault(area, Collections.emptyNavigableMap());
    }

    public Optional<Tariff> on(String area, LocalDate day) {
        return Optional.ofNullable(timeline(area).floorEntry(day)).map(Map.Entry::getValue);
    }

    public Optional<Tariff> before(Tariff next) {
        return on(next.area(), next.effectiveFrom().minusDays(1));
    }

    /** The area's tariffs that are in force on that day or begin later. */
    public List<Tariff> since(String area, LocalDate day) {
        return Stream.concat(on(area, day).stream(), timeline(area).tailMap(day, false).values().stream())
                .distinct()
                .toList();
    }

    /** The days cut wherever terms may change. The area must have a tariff from the first day priced. */
    public List<Terms> over(String area, DayRange days, LocalDate accountStart) {
        LocalDate firstPriced = Days.later(days.first(), accountStart);
        return days.cutAt(timeline(area).tailMap(firstPriced, false).keySet()).stream()
                .map(piece -> {
                    LocalDate pricedAs = Days.later(piece.first(), accountStart);
                    return new Terms(piece, on(area, pricedAs).orElseThrow(), pricedAs);
                })
                .toList();
    }
}
