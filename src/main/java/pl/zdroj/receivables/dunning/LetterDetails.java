package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * What the rarer letters say, each of which has one of these.
 *
 * @param unknownFrom the first day that an interest note leaves for a later one, for want of a rate
 */
@StoredAs("cutOff confirmation claim callOff unknownFrom")
public record LetterDetails(
        @Nullable CutOff cutOff,
        @Nullable Confirmation confirmation,
        @Nullable SubsidyClaim claim,
        @Nullable CallOff callOff,
        @Nullable LocalDate unknownFrom) {
    static final LetterDetails NONE = new LetterDetails(null, null, null, null, null);

    static LetterDetails of(CutOff cutOff) {
        return new LetterDetails(cutOff, null, null, null, null);
    }

    static LetterDetails of(Confirmation confirmation) {
        return new LetterDetails(null, confirmation, null, null, null);
    }

    static LetterDetails of(SubsidyClaim claim) {
        return new LetterDetails(null, null, claim, null, null);
    }

    static LetterDetails of(CallOff callOff) {
        return new LetterDetails(null, null, null, callOff, null);
    }

    static LetterDetails of(Interest.NoRate gap) {
        return new LetterDetails(null, null, null, null, gap.day());
    }

    /** @param copy whether it is for the mayor or the sanitary inspector, who are not told the amounts */
    @StoredAs("day customer supplyAddress waterPoint offices copy")
    public record CutOff(
            LocalDate day,
            String customer,
            String supplyAddress,
            String waterPoint,
            List<String> offices,
            boolean copy) {}

    /** Withdraws one notice of a cut-off. */
    @StoredAs("notice noticeIssued cutOff")
    public record CallOff(String notice, LocalDate noticeIssued, CutOff cutOff) {}

    /** @param interest accrued and not yet charged; none if a rate is not known */
    @StoredAs("asOf overpaid interest")
    public record Confirmation(
            LocalDate asOf, Money overpaid, @Nullable Money interest) {}
}
