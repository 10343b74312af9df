package pl.zdroj.ledger.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.values.DayRange;

/** A rate in per cent a year, and the days on which it holds. */
public interface Rate {
    DayRange days();

    BigDecimal percent();

    /** Each run of the days that has one rate, in order. Where two cover a day, the later in the list counts. Days with none are left out. */
    static Map<DayRange, BigDecimal> spans(List<? extends Rate> rates, DayRange days) {
        NavigableMap<DayRange, BigDecimal> spans = new TreeMap<>(Comparator.comparing(DayRange::first));
        List<LocalDate> changes = rates.stream()
                .flatMap(rate ->
                        Stream.of(rate.days().first(), rate.days().last().plusDays(1)))
                .toList();
        for (DayRange piece : days.cutAt(changes)) {
            rates.stream()
                    .filter(rate -> rate.days().contains(piece.first()))
                    .map(Rate::percent)
                    .reduce((earlier, later) -> later)
                    .ifPresent(percent -> {
                        Map.Entry<DayRange, BigDecimal> last = spans.lastEntry();
                        boolean continues = last != null
                                && last.getKey().last().equals(piece.dayBefore())
                                && last.getValue().compareTo(percent) == 0;
                        spans.put(continues ? spans.pollLastEntry().getKey().spanning(piece) : piece, percent);
                    });
        }
        return spans;
    }
}
