package pl.zdroj.register.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.request.Selection;

/** A {@link RunRequest} as it is stored: one shape for every kind, with the other kinds' fields absent. */
@StoredAs("action account invoice reason cause only quantities file letters")
record StoredRunRequest(
        RunAction action,
        @Nullable String account,
        @Nullable String invoice,
        String reason,
        CorrectionCause cause,
        @Nullable Selection only,
        @Nullable Map<String, BigDecimal> quantities,
        @Nullable String file,
        @Nullable LetterFields letters) {
    private static final String ABANDONED = "abandoned";

    @StoredAs("day area everyone")
    record LetterFields(@Nullable LocalDate day, @Nullable String area, boolean everyone) {
        static final LetterFields NONE = new LetterFields(null, null, false);
    }

    static String write(RunRequest request) {
        return Json.write(new StoredRunRequest(
                request.action(),
                request.account(),
                request.namedInvoice().orElse(null),
                request.wasAbandoned() ? ABANDONED : request.reason(),
                request.cause(),
                request.only(),
                request instanceof Amendment.OldQuantities old ? old.quantities() : null,
                request.uploadedFile().orElse(null),
                lettersOf(request)));
    }

    private static @Nullable LetterFields lettersOf(RunRequest request) {
        if (request instanceof LetterRequest.CutOff cutOff) {
            return new LetterFields(cutOff.day(), null, false);
        } else if (request instanceof LetterRequest.Confirmations balances) {
            return new LetterFields(balances.asOf(), null, balances.everyone());
        } else if (request instanceof LetterRequest.SubsidyNote note) {
            return new LetterFields(note.through(), note.area(), false);
        }
        return request.action() == RunAction.DEMAND || request.action() == RunAction.CALL_OFF
                ? LetterFields.NONE
                : null;
    }

    static RunRequest read(String json) {
        return Json.read(json, StoredRunRequest.class).request();
    }

    private RunRequest request() {
        LetterFields given = requireNonNullElse(letters, LetterFields.NONE);
        return switch (action) {
            case IMPORT -> new RunRequest.Importing(file, reason.equals(ABANDONED));
            case BILL -> new RunRequest.Billing(only);
            case INVOICE -> new RunRequest.OneOffInvoice(requireNonNull(account));
            case CORRECT -> new RunRequest.Correction(account, only, reason, cause);
            case CORRECT_BUYER -> new Amendment.BuyerCorrection(account, invoice, reason, cause);
            case CANCEL, REISSUE, REBILL, GIVE_UP ->
                new Amendment.Cancelling(action, account, requireNonNull(invoice), reason, cause);
            case CORRECT_OLD ->
                new Amendment.OldQuantities(
                        account, requireNonNull(invoice), requireNonNull(quantities), reason, cause);
            case CHARGE_INTEREST, REMIND, DEMAND, CALL_OFF -> new LetterRequest.DebtLetters(action, account);
            case NOTIFY_CUT_OFF -> new LetterRequest.CutOff(requireNonNull(account), given.day());
            case CONFIRM_BALANCES ->
                new LetterRequest.Confirmations(account, requireNonNull(given.day()), given.everyone());
            case CLAIM_SUBSIDY ->
                new LetterRequest.SubsidyNote(requireNonNull(account), requireNonNull(given.area()), given.day());
        };
    }
}
