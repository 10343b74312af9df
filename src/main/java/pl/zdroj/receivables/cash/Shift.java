package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.receivables.payments.EntryChecks;

/** Who is at the desk, on which day, and the settings that their vouchers are drawn with. */
record Shift(ChangeAuthor cashier, LocalDate day, DocumentSettings settings) {
    public Shift {
        EntryChecks.requireNotAhead(day, cashier, settings);
    }
}
