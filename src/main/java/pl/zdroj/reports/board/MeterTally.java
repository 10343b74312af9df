package pl.zdroj.reports.board;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.register.readings.RouteStop;

/** Counts the meters that are in place on a day. */
final class MeterTally {
    /** By the year in which their legalisation ends; none is 0. */
    private final Map<Integer, Long> meters = new TreeMap<>();

    long expired;

    void add(AccountData data, LocalDate last) {
        RouteStop.toRead(data, last)
                .map(log -> log.meter().registered().legalisedUntil())
                .forEach(until -> {
                    meters.merge(until.map(LocalDate::getYear).orElse(0), 1L, Long::sum);
                    expired += until.filter(day -> !day.isAfter(last)).isPresent() ? 1 : 0;
                });
    }

    Figures.Sheet sheet() {
        return Figures.Sheet.of(
                        "meters",
                        "legalised_until meters",
                        meters.entrySet().stream()
                                .map(year -> List.<Object>of(
                                        year.getKey() == 0
                                                ? Text.of("figure.unknown")
                                                : year.getKey().toString(),
                                        year.getValue()))
                                .toList())
                .charting(1);
    }
}
