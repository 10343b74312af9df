package pl.zdroj.rating.metering;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;

/**
 * What one meter contributes to one invoice, with the working. The stretches are the whole meter's.
 *
 * @param shares the account's on these days; none if the meter is all its own
 */
@StoredAs("meter role opening closing stretches sight shares")
public record MeterUse(
        String meter,
        MeterRole role,
        Position opening,
        Position closing,
        List<Stretch> stretches,
        ReadingCutoff cutoff,
        @Nullable List<Share> shares)
        implements RunningTotal {
    MeterUse sharedBy(List<Share> all) {
        List<Share> own = days().stream()
                .flatMap(days -> days.cutAt(all.stream().map(Share::from).toList()).stream())
                .map(days -> new Share(days.first(), Share.on(days.first(), all)))
                .toList();
        return own.stream().allMatch(share -> share.percent().compareTo(Share.WHOLE) == 0)
                ? this
                : new MeterUse(meter, role, opening, closing, stretches, cutoff, own);
    }

    /** What the whole meter showed. */
    public Volume shown() {
        return Volume.sum(stretches, Stretch::volume);
    }

    @Override
    public Ratio exactlyUpTo(LocalDate day) {
        DayRange soFar = new DayRange(Days.ALWAYS, day);
        return shares == null
                ? Stretch.within(stretches, soFar)
                : soFar.cutAt(shares.stream().map(Share::from).toList()).stream()
                        .map(days -> Stretch.within(stretches, days)
                                .times(Ratio.of(Share.on(days.first(), shares), Share.WHOLE)))
                        .reduce(Ratio.ZERO, Ratio::plus);
    }

    public Optional<DayRange> days() {
        return DayRange.ifAny(opening.day().plusDays(1), closing.day());
    }

    public boolean isEstimated() {
        return stretches.stream()
                .anyMatch(stretch ->
                        stretch.source() == Stretch.Source.ESTIMATED || stretch.source() == Stretch.Source.FORECAST);
    }

    /** The days of the readings that it rests on, beyond the opening. */
    public List<LocalDate> readingDays() {
        return stretches.stream()
                .flatMap(stretch -> Stream.ofNullable(stretch.reading()))
                .map(Reading::date)
                .toList();
    }
}
