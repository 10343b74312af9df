package pl.zdroj.rating.request;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

/** The word under which a run is stored, logged and listed. */
public enum RunAction implements Labelled {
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
