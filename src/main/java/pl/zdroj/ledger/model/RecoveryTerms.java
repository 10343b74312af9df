package pl.zdroj.ledger.model;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.StoredAs;

/**
 * The steps that follow a reminder, and what letters say.
 *
 * @param demandAfterDays how long after a reminder's term a final demand may come
 * @param waterPoint where a customer who is cut off can get drinking water
 * @param offices the mayor and the sanitary inspector, who must be told of a cut-off
 * @param wordings by the letter's type
 */
@StoredAs("demandAfterDays demandDays waterPoint offices limitationYears wordings")
public record RecoveryTerms(
        int demandAfterDays,
        int demandDays,
        @Nullable String waterPoint,
        List<Address> offices,
        int limitationYears,
        Map<String, Wording> wordings) {
    public static final RecoveryTerms USUAL = new RecoveryTerms(14, 7, null, List.of(), 3, Map.of());

    /** Paragraphs in the place of the usual ones; none to keep those. */
    @StoredAs("opening closing")
    public record Wording(List<String> opening, List<String> closing) {
        public static final List<String> PLACES = List.of("{date}", "{due}", "{amount}", "{account}");
    }

    public Wording wording(String type) {
        return wordings.getOrDefault(type, new Wording(List.of(), List.of()));
    }

    /** A limitation period of two years or more runs to the end of its last year (art. 118 of the civil code). */
    public LocalDate lapseOf(LocalDate due) {
        LocalDate end = due.plusYears(limitationYears);
        return limitationYears < 2 ? end : end.with(TemporalAdjusters.lastDayOfYear());
    }
}
