package pl.zdroj.invoicing.documents;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

public enum DocumentType implements Labelled {
    INVOICE("FV/{year}/{n}"),
    CORRECTION("KOR/{year}/{n}"),
    INTEREST_NOTE("NO/{year}/{n}"),
    REMINDER("UP/{year}/{n}"),
    /** Within a gmina, in the place of an invoice or a correction. */
    NOTE("NK/{year}/{n}"),
    FINAL_DEMAND("WE/{year}/{n}"),
    /** The notice that the supply is to be cut off, or its copy for an office. */
    CUT_OFF("ZO/{year}/{n}"),
    /** Of a balance. */
    CONFIRMATION("PS/{year}/{n}"),
    SUBSIDY_NOTE("ND/{year}/{n}"),
    CASH_RECEIPT("KP/{year}/{n}"),
    CASH_PAYOUT("KW/{year}/{n}"),
    /** The withdrawal of a notice of a cut-off. */
    CALL_OFF("OO/{year}/{n}");

    private final String defaultPattern;

    DocumentType(String defaultPattern) {
        this.defaultPattern = defaultPattern;
    }

    public NumberPattern defaultPattern() {
        return new NumberPattern(defaultPattern);
    }

    /** Whether it is no invoice in the VAT act's sense. */
    public boolean isLetter() {
        return this != INVOICE && this != CORRECTION && this != NOTE;
    }

    @Override
    public Text label() {
        return Text.of("type." + code());
    }
}
