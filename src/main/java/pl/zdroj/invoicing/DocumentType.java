package pl.zdroj.invoicing;

import pl.zdroj.values.Keyword;

public enum DocumentType implements Keyword {
    INVOICE("FV/{year}/{n}"),
    CORRECTION("KOR/{year}/{n}"),
    INTEREST_NOTE("NO/{year}/{n}"),
    REMINDER("UP/{year}/{n}"),
    /** Within a gmina, in the place of an invoice or a correction. */
    NOTE("NK/{year}/{n}");

    private final String defaultPattern;

    DocumentType(String defaultPattern) {
        this.defaultPattern = defaultPattern;
    }

    public NumberPattern defaultPattern() {
        return new NumberPattern(defaultPattern);
    }

    /** Whether it is no invoice in the VAT act's sense. */
    public boolean isLetter() {
        return this == INTEREST_NOTE || this == REMINDER;
    }
}
