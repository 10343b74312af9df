package pl.zdroj.register.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Rows about money change no bill, so a faulty one holds no account. */
class MoneyValidation implements RowValidation {
    static final MoneyValidation ANYTHING = new MoneyValidation((row, old) -> Optional.empty());

    /** An id that comes again with other details may be a new payment under a reused id, so it never replaces the old. */
    static final MoneyValidation PAYMENTS = new MoneyValidation((row, old) -> {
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

    private final BiFunction<IncomingRow, @Nullable StoredRow, Optional<Objection>> check;

    MoneyValidation(BiFunction<IncomingRow, @Nullable StoredRow, Optional<Objection>> check) {
        this.check = check;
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
