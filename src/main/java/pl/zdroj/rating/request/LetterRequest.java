package pl.zdroj.rating.request;

import java.time.LocalDate;
import java.util.EnumSet;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/** Letters to one account, or with none named to all that are due one. */
public sealed interface LetterRequest extends RunRequest {
    /** Interest notes, reminders, final demands, or the withdrawal of a cut-off. */
    record DebtLetters(RunAction action, @Nullable String account) implements LetterRequest {
        public DebtLetters {
            Validate.isTrue(
                    EnumSet.of(RunAction.CHARGE_INTEREST, RunAction.REMIND, RunAction.DEMAND, RunAction.CALL_OFF)
                            .contains(action));
        }
    }

    /** @param day none for the earliest that the law allows */
    record CutOff(String account, @Nullable LocalDate day) implements LetterRequest {
        @Override
        public RunAction action() {
            return RunAction.NOTIFY_CUT_OFF;
        }
    }

    /** @param everyone whether consumers too are asked to confirm their balances */
    record Confirmations(@Nullable String account, LocalDate asOf, boolean everyone) implements LetterRequest {
        @Override
        public RunAction action() {
            return RunAction.CONFIRM_BALANCES;
        }
    }

    /** @param through the last day whose invoices it covers; none for the run's own */
    record SubsidyNote(
            String account, String area, @Nullable LocalDate through) implements LetterRequest {
        @Override
        public RunAction action() {
            return RunAction.CLAIM_SUBSIDY;
        }
    }

    @Override
    default boolean issuesEachTime() {
        return this instanceof Confirmations || account() != null;
    }
}
