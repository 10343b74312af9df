package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.values.StoredAs;

/** Hands out numbers. They are taken for good only if the transaction that stores their documents commits. */
public final class Series {
    private final NumberSeries numberSeries;
    private final Numbering numbering;
    private final Map<String, Long> last = new TreeMap<>();

    Series(NumberSeries numberSeries, Numbering numbering) {
        this.numberSeries = numberSeries;
        this.numbering = numbering;
    }

    @StoredAs("series serial text")
    public record Taken(String series, long serial, String text) {}

    public Taken next(DocumentType type, LocalDate issued) {
        NumberPattern pattern = numbering.of(type);
        String series = pattern.series(issued);
        long serial = last.computeIfAbsent(series, name -> numberSeries.lastSerial(numbering, name, pattern)) + 1;
        last.put(series, serial);
        return new Taken(series, serial, pattern.number(issued, serial));
    }

    public void save() {
        numberSeries.save(last);
    }
}
