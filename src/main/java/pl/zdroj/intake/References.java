package pl.zdroj.intake;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;

/** Makes each kind's {@link Vetting} and its checks for a {@link Doubt}. One instance serves a whole import. */
final class References {
    final Sql sql;
    final long run;

    /** The date of that run, and of the first one. */
    final LocalDate today;

    final LocalDate firstRun;
    final boolean anythingBilled;
    final InputRows stored;
    final Lookalikes accountIds;
    final Lookalikes meterIds;
    final Lookalikes paymentIds;

    // Lookalikes remember the lengths of the ids that they first met, so a kind still being added to has its own.
    private final Lookalikes earlierAccountIds;
    private final Lookalikes earlierMeterIds;

    References(Sql sql, long run, LocalDate today) {
        this.today = today;
        this.firstRun = new Runs(sql).find(1).map(Run::date).orElse(today);
        this.paymentIds = Lookalikes.ofPayments(sql);
        this.sql = sql;
        this.run = run;
        this.anythingBilled = sql.number("select 1 from billed_period limit 1") > 0;
        this.stored = new InputRows(sql);
        this.accountIds = Lookalikes.ofAccounts(sql);
        this.meterIds = Lookalikes.ofMeters(sql);
        this.earlierAccountIds = Lookalikes.ofAccounts(sql);
        this.earlierMeterIds = Lookalikes.ofMeters(sql);
    }

    Vetting vetting(Kind kind, List<Candidate> rows) {
        return switch (kind) {
            case NORMS -> new NormVetting(this);
            case ACCOUNTS -> new AccountVetting(this, rows);
            case METERS -> new MeterVetting(this, rows);
            case UNMETERED -> new UnmeteredVetting(this, rows);
            case SAMPLES, LIMITS -> new OwnerVetting(this, rows);
            case READINGS -> new ReadingVetting(this, rows);
            case BALANCES -> new MoneyVetting(new OwnerVetting(this, rows)::objection);
            case PAYMENTS -> MoneyVetting.PAYMENTS;
            case BANK, INTEREST -> MoneyVetting.ANYTHING;
        };
    }

    /** @param chunk all of it, with what unchanged files say */
    List<Doubt.Check> doubts(Kind kind, List<Candidate> chunk) {
        List<Doubt.Check> checks = new ArrayList<>(List.of(new FarDates(kind, this)));
        if (kind == Kind.READINGS) {
            checks.add(new OldReadings(this, chunk));
        } else if (kind == Kind.PAYMENTS) {
            checks.add(new RepeatedPayments(this, chunk));
        } else if (RekeyedRows.KINDS.contains(kind)) {
            checks.add(new RekeyedRows(kind, this, chunk));
        }
        return checks;
    }

    /**
     * Those of the ids whose own row this import has rejected. Rows that refer to them are not
     * rejected in turn, so that one mistake gives one message.
     */
    Set<String> rejected(Kind kind, Collection<String> ids) {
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

    static String defining(Kind kind, String id) {
        return kind.code() + ":" + id;
    }

    /** The twins that earlier imports brought. On the first there are none, which saves a look for every row. */
    Map<String, String> earlierTwins(Kind kind, Collection<String> ids) {
        if (run == 1) {
            return Map.of();
        }

        return (kind == Kind.ACCOUNTS ? earlierAccountIds : earlierMeterIds).twins(ids);
    }

    static List<String> owners(List<Candidate> rows) {
        return rows.stream().map(Candidate::owner).distinct().toList();
    }
}
