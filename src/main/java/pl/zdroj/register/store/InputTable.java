package pl.zdroj.register.store;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.ledger.model.RateRow;
import pl.zdroj.platform.db.Json;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.rating.bill.Sample;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Norm;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.Unmetered;

/** A table of imported rows. Each row belongs to an owner, such as an account, and holds one record. */
public record InputTable<T>(String name, Class<T> type) {
    public static final InputTable<Norm> NORMS = new InputTable<>("norm_row", Norm.class);
    public static final InputTable<Account> ACCOUNTS = new InputTable<>("account_row", Account.class);
    public static final InputTable<Meter> METERS = new InputTable<>("meter_row", Meter.class);
    public static final InputTable<Reading> READINGS = new InputTable<>("reading_row", Reading.class);
    public static final InputTable<Unmetered> UNMETERED = new InputTable<>("unmetered_row", Unmetered.class);
    public static final InputTable<Sample> SAMPLES = new InputTable<>("sample_row", Sample.class);
    public static final InputTable<BigDecimal> LIMITS = new InputTable<>("limit_row", BigDecimal.class);

    public static final InputTable<Payment> PAYMENTS = new InputTable<>("payment_row", Payment.class);
    public static final InputTable<OpeningBalance> OPENINGS = new InputTable<>("opening_row", OpeningBalance.class);
    public static final InputTable<RateRow> INTEREST = new InputTable<>("interest_row", RateRow.class);

    public static final InputTable<ItemPrice> ITEMS = new InputTable<>("item_row", ItemPrice.class);
    public static final InputTable<Charge> CHARGES = new InputTable<>("charge_row", Charge.class);

    public static final InputTable<OldLine> OLD_INVOICES = new InputTable<>("old_invoice_row", OldLine.class);

    public T value(StoredRow row) {
        return value(requireNonNull(row.content()));
    }

    public T value(String content) {
        return Json.read(KeptCells.recordIn(content), type);
    }

    /** Of those that are not withdrawn. */
    public List<T> values(List<StoredRow> rows) {
        return rows.parallelStream()
                .filter(row -> row.content() != null)
                .map(this::value)
                .toList();
    }
}
