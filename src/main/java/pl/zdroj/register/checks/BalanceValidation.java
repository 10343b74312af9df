package pl.zdroj.register.checks;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.StoredRow;

/** An opening balance is a known account's, and counts once. */
final class BalanceValidation extends MoneyValidation {
    BalanceValidation(ImportContext context, List<IncomingRow> rows) {
        super(new OwnerValidation(context, rows)::objection);
    }

    /** Equal rows of one file may be two debts, unless they name a document. One that is booked already stays so. */
    @Override
    public Optional<RowSuspicion> repetition(List<IncomingRow> alike, @Nullable StoredRow old) {
        IncomingRow first = alike.get(0);
        boolean unnamed = BalanceKind.documentIn(first.key()).isEmpty();
        return alike.stream()
                .skip(1)
                .filter(other ->
                        first.content() != null && other.file().equals(first.file()) && other.line() != first.line())
                .findFirst()
                .map(other -> new RowSuspicion(
                        "document",
                        Text.of("doubt.balance_twice", first.line(), other.line()),
                        unnamed && (old == null || old.content() == null)));
    }
}
