package pl.zdroj.rating.bill;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/**
 * What a run of letters is told, besides whom they are for.
 *
 * @param day of the cut-off, of the balances to confirm, or the last whose invoices a claim covers
 * @param area whose subsidies are claimed
 * @param everyone whether consumers too are asked to confirm their balances
 */
@StoredAs("day area everyone")
public record LetterOrder(@Nullable LocalDate day, @Nullable String area, boolean everyone) {
    public static final LetterOrder NONE = new LetterOrder(null, null, false);
}
