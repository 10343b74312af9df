package pl.zdroj.register.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Rows about money change no bill, so a faulty one holds no account. */
public record MoneyValidation(BiFunction<IncomingRow, @Nullable StoredRow, Optional<Objection>> check)
        implements RowValidation {
    public static final MoneyValidation ANYTHING = new MoneyValidation((row, old) -> Optional.empty());

    /** An id that comes again with other details may be a new payment under a reused id, so it never replaces the old. */
    public static final MoneyValidation PAYMENTS = new MoneyValidation((row, old) -> {
        if (old == null || old.content() == null || row.content() == null) {
            return Optional.empty();
        }
        Payment stored = InputTable.PAYMENTS.value(old);
        return stored.isSameAs(Json.read(row.content(), Payment.class))
                ? Optional.empty()
                : Optional.of(new Objection(
                        "id",
                        Text.of("vet.payment_differs", row.owner(), stored.amount(), stored.date(), stored.account()),
                        List.of()));
    });

    /**
     * Equal rows of one file may be two debts, unless they name a document. One that is booked already stays so.
     *
     * @param alike all the rows that have one key and one content
     */
    public static Optional<RowSuspicion> repeatedBalance(List<IncomingRow> alike, @Nullable StoredRow old) {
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

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return List.of();
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        return check.apply(row, old).map(objection -> new Objection(objection.column(), objection.reason(), List.of()));
    }
}
