package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.checks.AccountValidation;
import pl.zdroj.register.checks.ChargeValidation;
import pl.zdroj.register.checks.FarDates;
import pl.zdroj.register.checks.ItemValidation;
import pl.zdroj.register.checks.MeterValidation;
import pl.zdroj.register.checks.MoneyValidation;
import pl.zdroj.register.checks.NormValidation;
import pl.zdroj.register.checks.OldBilledDays;
import pl.zdroj.register.checks.OldInvoiceValidation;
import pl.zdroj.register.checks.OldReadings;
import pl.zdroj.register.checks.OwnerValidation;
import pl.zdroj.register.checks.Questioning;
import pl.zdroj.register.checks.ReadingValidation;
import pl.zdroj.register.checks.RekeyedRows;
import pl.zdroj.register.checks.RepeatedPayments;
import pl.zdroj.register.checks.RowSuspicion;
import pl.zdroj.register.checks.RowValidation;
import pl.zdroj.register.checks.TwinIds;
import pl.zdroj.register.checks.UnbilledDraws;
import pl.zdroj.register.checks.UnbilledMeters;
import pl.zdroj.register.checks.UnmeteredValidation;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.MeterFormat;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** Makes each kind's {@link RowValidation} and its checks for a {@link RowSuspicion}. One instance serves a whole import. */
public final class ImportContext {
    public final Sql sql;
    public final long run;

    /** The date of that run, and of the first one. */
    public final LocalDate today;

    public final LocalDate firstRun;
    final String author;

    /** A column's name as a file spells it. */
    final BiFunction<InputFile, String, String> titles;

    public final boolean anythingBilled;
    public final InputRows stored;
    public final SimilarIds accountIds;
    public final SimilarIds meterIds;
    public final SimilarIds paymentIds;

    // SimilarIds remember the lengths of the ids that they first met, so a kind still being added to has its own.
    public final TwinIds accountTwins;
    public final TwinIds meterTwins;

    public final Questioning questioning;
    public final LaterReadings laterReadings = new LaterReadings();

    /** For rows that are in no file. */
    public ImportContext(Sql sql, long run, LocalDate today, String author) {
        this(sql, run, today, author, (file, column) -> column, Questioning.ofPerson(today));
    }

    ImportContext(
            Sql sql,
            long run,
            LocalDate today,
            String author,
            BiFunction<InputFile, String, String> titles,
            Questioning questioning) {
        this.questioning = questioning;
        this.author = author;
        this.titles = titles;
        this.today = today;
        this.firstRun = new Runs(sql).find(1).map(Run::date).orElse(today);
        this.paymentIds = SimilarIds.ofPayments(sql);
        this.sql = sql;
        this.run = run;
        this.anythingBilled =
                sql.number("select 1 from billed_period limit 1") + sql.number("select 1 from extra_bill limit 1") > 0;
        this.stored = new InputRows(sql);
        this.accountIds = SimilarIds.ofAccounts(sql);
        this.meterIds = SimilarIds.ofMeters(sql);
        boolean first = sql.number("select 1 from account_row limit 1") == 0;
        this.accountTwins = new TwinIds(SimilarIds.ofAccounts(sql), first);
        this.meterTwins = new TwinIds(SimilarIds.ofMeters(sql), first);
    }

    public RowValidation validation(InputKind kind, List<IncomingRow> rows) {
        return switch (kind) {
            case NORMS -> new NormValidation(this);
            case ACCOUNTS -> new AccountValidation(this, rows);
            case METERS -> new MeterValidation(this, rows);
            case UNMETERED -> new UnmeteredValidation(this, rows);
            case SAMPLES, LIMITS -> new OwnerValidation(this, rows);
            case READINGS -> new ReadingValidation(this, rows);
            case BALANCES -> new MoneyValidation(new OwnerValidation(this, rows)::objection);
            case PAYMENTS -> MoneyValidation.PAYMENTS;
            case BANK, INTEREST -> MoneyValidation.ANYTHING;
            case INVOICES -> new MoneyValidation(new OldInvoiceValidation(this, rows)::objection);
            case ITEMS -> new ItemValidation(this, rows);
            case CHARGES -> new ChargeValidation(this, rows);
        };
    }

    /** @param chunk all of it, with what unchanged files say */
    List<RowSuspicion.Check> doubts(InputKind kind, List<IncomingRow> chunk) {
        List<RowSuspicion.Check> checks = new ArrayList<>(List.of(new FarDates(kind, this)));
        if (kind == InputKind.ACCOUNTS) {
            checks.add(new OldBilledDays(this));
        } else if (kind == InputKind.UNMETERED) {
            checks.add(new UnbilledDraws(this, stored.of(InputTable.ACCOUNTS, owners(chunk))));
        } else if (kind == InputKind.METERS) {
            checks.add(MeterFormat::doubt);
            checks.add(new UnbilledMeters(this, stored.of(InputTable.ACCOUNTS, owners(chunk))));
        }
        if (chunk.get(0).file().isByHand() && RekeyedRows.KINDS.contains(kind)) {
            // No file shows which rows are gone.
            return checks;
        } else if (kind == InputKind.READINGS) {
            checks.add(new OldReadings(this, chunk));
        } else if (kind == InputKind.PAYMENTS) {
            checks.add(new RepeatedPayments(this, chunk));
        } else if (kind == InputKind.ITEMS) {
            checks.add(ItemValidation::doubt);
        } else if (kind == InputKind.CHARGES) {
            checks.add(ChargeValidation.doubts(sql));
        } else if (RekeyedRows.KINDS.contains(kind)) {
            checks.add(new RekeyedRows(kind, this, chunk));
        }
        return checks;
    }

    /** Whether a row that is at odds with these stored ones is kept out, and not only warned about. */
    public boolean keepsOut(IncomingRow row, List<StoredRow> others) {
        return questioning.of(row).keepsOut(others.stream().anyMatch(other -> other.firstImport() < run));
    }

    /**
     * Those of the ids whose own row this import has rejected. Rows that refer to them are not
     * rejected in turn, so that one mistake gives one message.
     */
    public Set<String> rejected(InputKind kind, Collection<String> ids) {
        return sql
                .among(
                        ids.stream().map(id -> defining(kind, id)).toList(),
                        "select r.defines, r.run from" + Sql.KEYS + "join rejected_row r on r.defines = k.id",
                        row -> Map.entry(row.text("defines"), row.number("run")))
                .stream()
                .filter(found -> found.getValue() == run)
                .map(found -> found.getKey().substring(defining(kind, "").length()))
                .collect(toSet());
    }

    static String defining(InputKind kind, String id) {
        return kind.code() + ":" + id;
    }

    public static List<String> owners(List<IncomingRow> rows) {
        return rows.stream().map(IncomingRow::owner).distinct().toList();
    }
}
