package pl.zdroj.rating.metering;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/**
 * What the register says of a meter, beyond what billing needs.
 *
 * @param radioId by which its telegrams name it, if not by its own id
 * @param statedUntil the last day of its legalisation, where that does not follow from a year
 * @param legalisationYear on its legalisation mark
 * @param conformityYear on its conformity mark, such as 2024 for M24
 */
@StoredAs("type diameter seal radioId statedUntil legalisationYear conformityYear")
public record MeterDetails(
        @Nullable String type,
        @Nullable String diameter,
        @Nullable String seal,
        @Nullable String radioId,
        @Nullable LocalDate statedUntil,
        @Nullable Integer legalisationYear,
        @Nullable Integer conformityYear) {
    public static final MeterDetails NONE = new MeterDetails(null, null, null, null, null, null, null);

    private static final int YEARS = 5;

    /** Five years from the next 1 January; or with a conformity mark alone, from 1 December of its year. */
    public Optional<LocalDate> legalisedUntil() {
        return Optional.ofNullable(statedUntil)
                .or(() -> Optional.ofNullable(legalisationYear)
                        .map(year -> LocalDate.of(year + 1, 1, 1))
                        .or(() -> Optional.ofNullable(conformityYear).map(year -> LocalDate.of(year, 12, 1)))
                        .map(first -> first.plusYears(YEARS).minusDays(1)));
    }

    /** With a date, unless the years give the same. */
    public MeterDetails until(@Nullable LocalDate day) {
        return legalisedUntil().equals(Optional.ofNullable(day))
                ? this
                : new MeterDetails(type, diameter, seal, radioId, day, legalisationYear, conformityYear);
    }
}
