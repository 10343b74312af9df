package pl.zdroj.register.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.register.bank.SameMoney;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.InputTable;

/** Finds a payment that comes again under its id as a spreadsheet has rewritten it, such as 81 for 0081. */
final class RepeatedPayments implements RowSuspicion.Check {
    /** The payments that are stored or met so far, by their ids' bare forms. */
    private final Map<String, Map<String, Payment>> known = new HashMap<>();

    RepeatedPayments(ImportContext context, List<IncomingRow> rows) {
        List<String> ids = ImportContext.owners(rows);
        context.paymentIds.expect(ids);
        context.stored
                .values(InputTable.PAYMENTS, context.paymentIds.twins(ids).values())
                .forEach((id, stored) -> twinsOf(id).put(id, stored.get(0)));
        rows.stream()
                .filter(row -> row.claim() instanceof RowContent.Withdrawal)
                .forEach(row -> twinsOf(row.owner()).remove(row.owner()));
    }

    private Map<String, Payment> twinsOf(String id) {
        return known.computeIfAbsent(SpreadsheetIds.bare(id), bare -> new TreeMap<>());
    }

    @Override
    public Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old) {
        if (old != null || !SpreadsheetIds.isNumber(row.owner())) {
            return Optional.empty();
        }
        Payment payment = Json.read(content, Payment.class);
        Optional<RowSuspicion> doubt = twinsOf(row.owner()).entrySet().stream()
                .filter(twin -> SameMoney.mayBeRetyped(payment, twin.getValue()))
                .findFirst()
                .map(twin -> new RowSuspicion(
                        "id",
                        Text.of(
                                "doubt.payment_twin",
                                row.owner(),
                                twin.getKey(),
                                twin.getValue().amount(),
                                twin.getValue().date()),
                        true));
        if (doubt.isEmpty()) {
            twinsOf(row.owner()).put(row.owner(), payment);
        }
        return doubt;
    }
}
