package pl.zdroj.rating.metering;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;

/**
 * A meter on one account.
 *
 * @param digits the whole-m³ digits on the dial
 * @param replaces the meter that it took over from
 * @param share the account's, in per cent; none for the whole meter
 * @param shareFrom set in a further row, which only changes the share
 * @param place where a reader finds it
 */
@StoredAs("id role installed removed digits replaces share shareFrom place details")
public record Meter(
        String id,
        MeterRole role,
        LocalDate installed,
        @Nullable LocalDate removed,
        @Nullable Integer digits,
        @Nullable String replaces,
        @Nullable BigDecimal share,
        @Nullable LocalDate shareFrom,
        @Nullable String place,
        @Nullable MeterDetails details) {

    private static final BigDecimal NEARLY_FULL = new BigDecimal("0.9");
    private static final BigDecimal NEARLY_EMPTY = new BigDecimal("0.1");

    public MeterDetails registered() {
        return requireNonNullElse(details, MeterDetails.NONE);
    }

    /** @param rows all of its account's, the further ones among them */
    public List<Share> shares(List<Meter> rows) {
        List<Share> shares = rows.stream()
                .filter(row -> row.id.equals(id))
                .map(row -> new Share(
                        requireNonNullElse(row.shareFrom, Days.ALWAYS), requireNonNullElse(row.share, Share.WHOLE)))
                .sorted(Comparator.comparing(Share::from))
                .toList();
        return shares.stream().allMatch(each -> each.percent().compareTo(Share.WHOLE) == 0) ? List.of() : shares;
    }

    public boolean inPlaceOn(LocalDate day) {
        return !day.isBefore(installed) && !day.isAfter(exit(null));
    }

    /** The last day that this account answers for it. */
    public LocalDate exit(@Nullable LocalDate accountEnd) {
        return Days.earlier(Days.earlier(Days.NEVER, removed), accountEnd);
    }

    public Optional<DayRange> measuredDays() {
        return DayRange.ifAny(installed.plusDays(1), exit(null));
    }

    /** What passed through between two readings; nothing if the dial went back other than by rolling over. */
    public Optional<Volume> shownBetween(Reading earlier, Reading later) {
        Volume difference = later.value().minus(earlier.value());
        if (!difference.isNegative()) {
            return Optional.of(difference);
        }
        if (digits == null) {
            return Optional.empty();
        }
        BigDecimal dial = BigDecimal.TEN.pow(digits);
        Volume rolledOver = difference.plus(new Volume(dial));
        boolean plausible = earlier.value().m3().compareTo(dial.multiply(NEARLY_FULL)) >= 0
                && later.value().m3().compareTo(dial.multiply(NEARLY_EMPTY)) < 0;
        return plausible && !rolledOver.isNegative() ? Optional.of(rolledOver) : Optional.empty();
    }
}
