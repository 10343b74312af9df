package pl.zdroj.invoicing.documents;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/**
 * What invoices tell customers about their water that no reading gives.
 *
 * @param householdM3 an average household's use in a year
 * @param quality where to read about the water's quality; none to refer to the utility and the sanitary inspector
 */
@StoredAs("householdM3 quality")
public record WaterFacts(int householdM3, @Nullable String quality) {
    /** About what three people use in Poland. */
    public static final int USUAL_HOUSEHOLD_M3 = 100;
}
