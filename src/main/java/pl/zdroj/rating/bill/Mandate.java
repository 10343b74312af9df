package pl.zdroj.rating.bill;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;

/**
 * What a run is asked to do: bill, correct, write letters, or only import.
 *
 * @param quantities the right ones for an old invoice, each by its line's position or kind
 * @param file the only one to import, if it was uploaded
 */
@StoredAs("action account invoice reason cause only quantities file letters")
public record Mandate(
        Action action,
        @Nullable String account,
        @Nullable String invoice,
        String reason,
        CorrectionCause cause,
        @Nullable Selection only,
        @Nullable Map<String, BigDecimal> quantities,
        @Nullable String file,
        @Nullable LetterOrder letters) {
    public static final Mandate IMPORT = new Mandate(Action.IMPORT, null, null, "");
    public static final Mandate BILL = new Mandate(Action.BILL, null, null, "");

    private static final String ABANDONED = "abandoned";

    public enum Action implements Labelled {
        /** Bill every period that is due. */
        BILL,
        /** Correct the invoices that today's data contradicts: one account's, or everybody's. */
        CORRECT,
        /** Correct the buyer's name or address: on one invoice, or on all of an account's. */
        CORRECT_BUYER,
        /** Correct one invoice to zero, and leave open whether its periods are to be billed again. */
        CANCEL,
        /** Correct one invoice to zero, unless that is done, and issue it anew to today's buyer. */
        REISSUE,
        /** Correct one invoice to zero, unless that is done, and bill its periods again from today's data. */
        REBILL,
        /** Correct one invoice to zero, unless that is done, and leave its periods unbilled for good. */
        GIVE_UP,
        /** Write interest notes: to one account, or to all. */
        CHARGE_INTEREST,
        /** Write reminders likewise. */
        REMIND,
        /** Import the files and book the payments, and no more. */
        IMPORT,
        /** Bill one account's waiting one-off charges at once. */
        INVOICE,
        /** Correct the quantities on an invoice of the previous system. */
        CORRECT_OLD,
        /** Write final demands to those whom a reminder has not moved. */
        DEMAND,
        /** Give one account, the mayor and the sanitary inspector notice of a cut-off. */
        NOTIFY_CUT_OFF,
        CONFIRM_BALANCES,
        /** Write the gmina's account a note for the subsidies that have not been claimed. */
        CLAIM_SUBSIDY,
        /** Tell all who got notice of one account's cut-off that it is withdrawn. */
        CALL_OFF;

        @Override
        public Text label() {
            return Text.of("action." + code());
        }
    }

    public Mandate(
            Action action, @Nullable String account, @Nullable String invoice, String reason, CorrectionCause cause) {
        this(action, account, invoice, reason, cause, null, null, null, null);
    }

    public Mandate(
            Action action,
            @Nullable String account,
            @Nullable String invoice,
            String reason,
            CorrectionCause cause,
            @Nullable Selection only,
            @Nullable Map<String, BigDecimal> quantities) {
        this(action, account, invoice, reason, cause, only, quantities, null, null);
    }

    public Mandate(Action action, @Nullable String account, @Nullable String invoice, String reason) {
        this(action, account, invoice, reason, usualCause(action));
    }

    public static Mandate toBill(Selection only) {
        return new Mandate(Action.BILL, null, null, "", usualCause(Action.BILL), only, null, null, null);
    }

    public static Mandate toWrite(Action action, @Nullable String account, LetterOrder order) {
        return new Mandate(action, account, null, "", usualCause(action), null, null, null, order);
    }

    public LetterOrder letterOrder() {
        return requireNonNullElse(letters, LetterOrder.NONE);
    }

    public static Mandate toImport(String file) {
        return new Mandate(Action.IMPORT, null, null, "", usualCause(Action.IMPORT), null, null, file, null);
    }

    /** What is left of a run that has been given up: its import stands, and it issues nothing. */
    public Mandate abandoned() {
        return new Mandate(Action.IMPORT, null, null, ABANDONED, cause, null, null, file, null);
    }

    public boolean wasAbandoned() {
        return action == Action.IMPORT && reason.equals(ABANDONED);
    }

    /** The accounts that it names. */
    public List<String> accounts() {
        return only != null ? only.accounts() : Stream.ofNullable(account).toList();
    }

    /** A billing run corrects nothing but estimates. */
    private static CorrectionCause usualCause(Action action) {
        return action == Action.BILL ? CorrectionCause.LATER : CorrectionCause.ERROR;
    }

    /** Whether it issues new invoices, rather than seeing to those that there are. */
    public boolean bills() {
        return action == Action.BILL || action == Action.INVOICE;
    }

    /** Whether it works bills out from the data, rather than amending an invoice by hand. */
    public boolean calculates() {
        return action == Action.BILL || action == Action.CORRECT;
    }

    /** Whether an account that it leaves unheld is thereby free of a hold for this reason. */
    public boolean settles(HoldReason reason) {
        return action == Action.BILL
                || (reason == HoldReason.BAD_ROW && action != Action.INVOICE)
                || (action == Action.CORRECT && reason == HoldReason.NEEDS_CORRECTION);
    }

    /** Rows that only contradict each other are looked into by billing alone. */
    public boolean clears(Hold hold) {
        return settles(hold.reason())
                && (action == Action.BILL || hold.reason() != HoldReason.BAD_ROW || RowFaults.isForRejectedRows(hold));
    }

    /** Whether it amends an invoice by hand, and so must be carried out exactly once. */
    public boolean amends() {
        return action == Action.CORRECT_BUYER
                || action == Action.CANCEL
                || action == Action.GIVE_UP
                || replacesInvoice()
                || action == Action.CORRECT_OLD;
    }

    public boolean replacesInvoice() {
        return action == Action.REISSUE || action == Action.REBILL;
    }

    /** Whether doing it again would issue its documents again, rather than find nothing left to do. */
    public boolean issuesEachTime() {
        return amends() || action == Action.CONFIRM_BALANCES || (writesLetters() && account != null);
    }

    public boolean writesLetters() {
        return EnumSet.of(
                        Action.CHARGE_INTEREST,
                        Action.REMIND,
                        Action.DEMAND,
                        Action.NOTIFY_CUT_OFF,
                        Action.CALL_OFF,
                        Action.CONFIRM_BALANCES,
                        Action.CLAIM_SUBSIDY)
                .contains(action);
    }

    boolean covers(String id) {
        return account == null || account.equals(id);
    }
}
