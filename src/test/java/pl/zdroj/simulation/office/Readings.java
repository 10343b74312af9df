package pl.zdroj.simulation.office;

import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Meter;

/** The readings that the register holds. */
public final class Readings {
    private Readings() {}

    public static NavigableMap<LocalDate, BigDecimal> of(Books books, Meter meter) {
        NavigableMap<LocalDate, BigDecimal> values = new TreeMap<>();
        books.register("readings")
                .where("meter", meter.id())
                .rows()
                .forEach(row -> values.put(day(row.get("date")), new BigDecimal(row.get("value"))));
        return values;
    }

    public static NavigableSet<LocalDate> days(Books books, Meter meter) {
        return of(books, meter).navigableKeySet();
    }

    /** Of its main meters. */
    public static NavigableSet<LocalDate> days(Books books, House house) {
        return house.meters.stream()
                .flatMap(meter -> days(books, meter).stream())
                .collect(toCollection(TreeSet::new));
    }

    /** A workbook counts days. */
    private static LocalDate day(String cell) {
        return cell.contains("-")
                ? LocalDate.parse(cell)
                : LocalDate.of(1899, 12, 30).plusDays(new BigDecimal(cell).longValue());
    }
}
