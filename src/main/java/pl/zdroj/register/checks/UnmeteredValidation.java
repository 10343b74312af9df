package pl.zdroj.register.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** An unmetered row needs a known norm, and days that no other row of that norm and service has. */
final class UnmeteredValidation implements RowValidation {
    private final OwnerValidation owners;
    private final Set<String> norms;

    private final StandingRows<Unmetered> standing;

    UnmeteredValidation(ImportContext context, List<IncomingRow> rows, Set<String> norms) {
        owners = new OwnerValidation(context, rows);
        this.norms = norms;
        standing = new StandingRows<>(context, InputTable.UNMETERED, rows);
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return owners.accountsOf(row);
    }

    @Override
    public List<String> meantBy(IncomingRow row) {
        return owners.meantBy(row);
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        Unmetered own = standing.of(row.owner()).get(row.key());
        Optional<Objection> orphan = owners.objection(row, old);
        if (orphan.isPresent() || own == null) {
            return orphan;
        }
        if (!Unmetered.needsNoNorm(own.norm()) && !norms.contains(own.norm())) {
            return Optional.of(new Objection(
                    "norm", Text.of("vet.unknown_norm", own.norm(), Text.firstOf(norms, 30)), accountsOf(row)));
        }
        return standing.of(row.owner()).entrySet().stream()
                .filter(other -> !other.getKey().equals(row.key()) && own.overlaps(other.getValue()))
                .findFirst()
                .map(other -> new Objection("from", Text.of("vet.overlap", other.getKey()), accountsOf(row)));
    }
}
