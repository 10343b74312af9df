package pl.zdroj.register.checks;

import java.util.ArrayList;
import java.util.List;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.MeterFormat;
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
            case BALANCES -> new MoneyValidation(new OwnerValidation(context, rows)::objection);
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
        if (kind == InputKind.ACCOUNTS) {
            checks.add(new OldBilledDays(context));
        } else if (kind == InputKind.UNMETERED) {
            checks.add(new UnbilledDraws(context, inputRows.of(InputTable.ACCOUNTS, ImportContext.owners(chunk))));
        } else if (kind == InputKind.METERS) {
            checks.add(MeterFormat::doubt);
            checks.add(new UnbilledMeters(context, inputRows.of(InputTable.ACCOUNTS, ImportContext.owners(chunk))));
        }
        if (chunk.get(0).file().isByHand() && RekeyedRows.KINDS.contains(kind)) {
            // No file shows which rows are gone.
            return checks;
        } else if (kind == InputKind.READINGS) {
            checks.add(new OldReadings(context, chunk));
        } else if (kind == InputKind.PAYMENTS) {
            checks.add(new RepeatedPayments(context, chunk));
        } else if (kind == InputKind.ITEMS) {
            checks.add(ItemValidation::doubt);
        } else if (kind == InputKind.CHARGES) {
            checks.add(ChargeValidation.doubts(items.inForce(), chargeLinks));
        } else if (RekeyedRows.KINDS.contains(kind)) {
            checks.add(new RekeyedRows(kind, context, chunk, accountDataLoader));
        }
        return checks;
    }
}
