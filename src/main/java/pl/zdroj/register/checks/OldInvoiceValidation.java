package pl.zdroj.register.checks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.StoredRow;

/** An old invoice's lines agree on its date, and stay as they are once it has been corrected. They hold no account. */
final class OldInvoiceValidation {
    private final ImportContext context;
    private final OwnerValidation owners;
    private final BilledPeriods billedPeriods;

    /** The first line of each account's invoice in this chunk. */
    private final Map<Sql.Pair, OldLine> firstLines = new HashMap<>();

    OldInvoiceValidation(ImportContext context, List<IncomingRow> rows, BilledPeriods billedPeriods) {
        this.billedPeriods = billedPeriods;
        this.context = context;
        this.owners = new OwnerValidation(context, rows);
        rows.forEach(row -> row.value(OldLine.class)
                .ifPresent(line -> firstLines.putIfAbsent(new Sql.Pair(row.owner(), line.number()), line)));
    }

    Optional<RowValidation.Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        String number = OldLine.numberIn(row.key());
        if (old != null && Objects.equals(old.content(), row.content())) {
            return Optional.empty();
        } else if (context.anythingBilled
                && billedPeriods.extras(row.owner()).stream()
                        .anyMatch(extra -> extra.bill().terms().old()
                                && requireNonNull(extra.invoice()).number().equals(number))) {
            return Optional.of(new RowValidation.Objection("number", Text.of("vet.old_corrected", number), List.of()));
        }
        return owners.objection(row, old)
                .or(() -> row.value(OldLine.class)
                        .filter(line -> !line.issued()
                                .equals(requireNonNull(firstLines.get(new Sql.Pair(row.owner(), number)))
                                        .issued()))
                        .map(line -> new RowValidation.Objection(
                                "issued", Text.of("vet.old_dates_differ", number), List.of())));
    }
}
