package pl.zdroj.rating.request;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Map;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/** A change by hand to an invoice. Its account is not known until the invoice has been looked up. */
public sealed interface Amendment extends RunRequest {
    @Nullable
    String invoice();

    /** On one invoice, or with none on all of an account's. */
    record BuyerCorrection(
            @Nullable String account, @Nullable String invoice, String reason, CorrectionCause cause)
            implements Amendment {
        @Override
        public RunAction action() {
            return RunAction.CORRECT_BUYER;
        }
    }

    /** @param action what is to follow */
    record Cancelling(RunAction action, @Nullable String account, String invoice, String reason, CorrectionCause cause)
            implements Amendment {
        public Cancelling {
            Validate.isTrue(EnumSet.of(RunAction.CANCEL, RunAction.REISSUE, RunAction.REBILL, RunAction.GIVE_UP)
                    .contains(action));
        }
    }

    /** @param quantities the right ones for an invoice of the previous system, each by its line's position or kind */
    record OldQuantities(
            @Nullable String account,
            String invoice,
            Map<String, BigDecimal> quantities,
            String reason,
            CorrectionCause cause)
            implements Amendment {
        @Override
        public RunAction action() {
            return RunAction.CORRECT_OLD;
        }
    }

    default boolean replacesInvoice() {
        return action() == RunAction.REISSUE || action() == RunAction.REBILL;
    }

    @Override
    default boolean issuesEachTime() {
        return true;
    }
}
