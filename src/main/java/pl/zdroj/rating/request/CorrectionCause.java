package pl.zdroj.rating.request;

import pl.zdroj.platform.values.Keyword;

/** Why an invoice is corrected. It decides in which month an increase is taxed (art. 29a ust. 17 of the VAT act). */
public enum CorrectionCause implements Keyword {
    /** The invoice was wrong when it was issued, as with a mistyped reading or price. */
    ERROR,
    /** Something has happened since, such as a real reading after an estimate, or an agreement with the customer. */
    LATER
}
