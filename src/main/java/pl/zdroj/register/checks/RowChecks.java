package pl.zdroj.register.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.Items;
import pl.zdroj.register.store.Norms;
import pl.zdroj.register.store.StoredRow;

/** Makes each kind's {@link RowValidation}, and its checks for a {@link RowSuspicion}, for one chunk. */
public record RowChecks(
        InputRows inputRows,
        AccountLinks accountLinks,
        ChargeLinks chargeLinks,
        Items items,
        Norms norms,
        BilledPeriods billedPeriods,
        AccountDataLoader accountDataLoader) {
    public RowValidation validation(InputKind kind, List<IncomingRow> rows, ImportContext context) {
        return switch (kind) {
            case NORMS -> new NormValidation(inputRows);
            case ACCOUNTS -> new AccountValidation(context, rows, accountLinks);
            case METERS -> new MeterValidation(context, rows);
            case UNMETERED ->
                new UnmeteredValidation(context, rows, norms.inForce().keySet());
            case SAMPLES, LIMITS -> new OwnerValidation(context, rows);
            case READINGS -> new ReadingValidation(context, rows);
            case BALANCES -> new BalanceValidation(context, rows);
            case PAYMENTS -> MoneyValidation.PAYMENTS;
            case BANK, INTEREST -> MoneyValidation.ANYTHING;
            case INVOICES -> new MoneyValidation(new OldInvoiceValidation(context, rows, billedPeriods)::objection);
            case ITEMS -> new ItemValidation(context, rows, chargeLinks);
            case CHARGES -> new ChargeValidation(context, rows, items.inForce());
        };
    }

    /** @param chunk all of it, with what unchanged files say */
    public List<RowSuspicion.Check> doubts(InputKind kind, List<IncomingRow> chunk, ImportContext context) {
        List<RowSuspicion.Check> checks = new ArrayList<>(List.of(new FarDates(kind, context)));
        checks.addAll(doubtsOfItsOwn(kind, chunk, context));
        // For a row entered by hand, no file shows which rows are gone.
        if (RekeyedRows.KINDS.contains(kind) && !chunk.get(0).file().isByHand()) {
            checks.add(new RekeyedRows(kind, context, chunk, accountDataLoader));
        }
        return checks;
    }

    private List<RowSuspicion.Check> doubtsOfItsOwn(InputKind kind, List<IncomingRow> chunk, ImportContext context) {
        return switch (kind) {
            case ACCOUNTS -> List.of(new OldBilledDays(context));
            case METERS -> List.of(MeterValidation::doubt, new UnbilledMeters(context, accountsOf(chunk)));
            case UNMETERED -> List.of(new UnbilledDraws(context, accountsOf(chunk)));
            case READINGS -> List.of(new OldReadings(context, chunk));
            case PAYMENTS -> List.of(new RepeatedPayments(context, chunk));
            case ITEMS -> List.of(ItemValidation::doubt);
            case CHARGES -> List.of(ChargeValidation.doubts(items.inForce(), chargeLinks));
            case NORMS, SAMPLES, LIMITS, BALANCES, BANK, INTEREST, INVOICES -> List.of();
        };
    }

    private Map<String, List<StoredRow>> accountsOf(List<IncomingRow> chunk) {
        return inputRows.of(InputTable.ACCOUNTS, ImportContext.owners(chunk));
    }
}
