package pl.zdroj.ledger.model;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

/** What a ledger account is for, with its usual number in a Polish chart of accounts. */
public enum LedgerRole implements Labelled {
    RECEIVABLES("201"),
    BANK("131"),
    SUSPENSE("249"),
    VAT("221"),
    WATER("701"),
    SEWAGE("702"),
    SURCHARGES("703"),
    INTEREST("751"),
    WRITE_OFFS("761"),
    OPENING("899"),
    /** Sales of anything but water and sewage. */
    ITEMS("704"),
    CASH("101"),
    /** Card payments that the bank has yet to pass on. */
    CARDS("139"),
    /** Cash on its way to or from the bank. */
    TRANSIT("149"),
    /** Money that is no customer's. */
    OTHER("240"),
    /** The costs of recovering debts, as charged to debtors. */
    COSTS("760"),
    SUBSIDIES("707"),
    /** VAT on a subsidy falls due only when the money comes. */
    SUBSIDY_VAT("222"),
    /** Sales that are not yet invoiced. */
    ACCRUALS("641");

    final String usualNumber;

    LedgerRole(String usualNumber) {
        this.usualNumber = usualNumber;
    }

    @Override
    public Text label() {
        return Text.of("ledger_role." + code());
    }
}
