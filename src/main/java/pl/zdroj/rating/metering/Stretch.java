package pl.zdroj.rating.metering;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;

/**
 * A quantity spread evenly over some days, and where it came from.
 *
 * @param reading the reading that ends it, or the later one that it was interpolated towards
 * @param alreadyBilled what earlier invoices had billed ahead, taken off here
 */
@StoredAs("days volume source reading alreadyBilled rollover estimate")
public record Stretch(
        DayRange days,
        Volume volume,
        Source source,
        @Nullable Reading reading,
        Volume alreadyBilled,
        boolean rollover,
        @Nullable Estimate estimate) {

    public enum Source implements Keyword {
        MEASURED,
        INTERPOLATED,
        ESTIMATED,
        /** The quantity agreed for a faulty meter, or its share. */
        AGREED,
        /** A faulty deduction meter counts nothing. */
        NOT_DEDUCTED,
        /** Estimated because no reading was due, or from the agreed forecast. */
        FORECAST
    }

    boolean isMeasured() {
        return source == Source.MEASURED || source == Source.INTERPOLATED;
    }

    /** The share of the days up to {@code last}, for a reading that lies beyond it. */
    Stretch interpolatedTo(LocalDate last) {
        DayRange part = new DayRange(days.first(), last);
        Volume share = Volume.rounded(volume.share(part.length(), days.length()));
        Source partSource = source == Source.MEASURED ? Source.INTERPOLATED : source;
        return new Stretch(part, share, partSource, reading, alreadyBilled, rollover, null);
    }

    static Ratio within(List<Stretch> stretches, DayRange days) {
        Ratio total = Ratio.ZERO;
        for (Stretch stretch : stretches) {
            total = total.plus(stretch.within(days));
        }
        return total;
    }

    private Ratio within(DayRange other) {
        return days.overlap(other)
                .map(shared -> volume.share(shared.length(), days.length()))
                .orElse(Ratio.ZERO);
    }
}
