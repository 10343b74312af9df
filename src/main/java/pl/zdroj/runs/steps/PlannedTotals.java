package pl.zdroj.runs.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;

/** What a run's drafts come to beside the last bills, and whether that has been checked. */
public record PlannedTotals(Sql sql) {
    private static final int EXAMPLES = 3;

    /** In the rating chunk's transaction. */
    void add(long run, List<? extends RatedAccount> chunk) {
        PriceRise rise = chunk.stream().map(RatedAccount::rise).reduce(PriceRise.NONE, PriceRise::plus);
        if (rise.equals(PriceRise.NONE)) {
            return;
        }
        Text example = chunk.stream()
                .filter(account -> account.rise().isWild())
                .max(Comparator.comparing(account -> account.rise().excess()))
                .map(account -> Text.of("check.account", account.plan().account(), RatedAccount.words(account.rise())))
                .orElse(Text.plain(""));
        sql.update(
                "insert into planned_total (run, account, billed, usual, repriced, message_pl, message_en) values (?, ?, ?, ?, ?, ?, ?)",
                run,
                chunk.get(0).plan().account(),
                rise.billed(),
                rise.usual(),
                rise.repriced(),
                example.polish(),
                example.english());
    }

    /** Why the run may not go on as it is planned; nothing if it may. */
    List<Text> objections(long run) {
        PriceRise rise = rise(run);
        if (!rise.isWild()) {
            return List.of();
        }
        List<Text> examples = sql.list(
                "select * from planned_total where run = ? and message_en <> '' order by billed - usual desc, account limit "
                        + EXAMPLES,
                Columns::message,
                run);
        return ListUtils.union(
                List.of(Text.of(
                        "total.wild",
                        rise.billed(),
                        rise.usual(),
                        rise.billed().zloty().toPlainString())),
                examples);
    }

    /** The total for which the run would be stopped, unless a person accepts it. */
    public Optional<Money> wild(long run) {
        return Optional.of(rise(run)).filter(PriceRise::isWild).map(PriceRise::billed);
    }

    public boolean isDecided(long run) {
        return decided().get() == run;
    }

    public boolean hasDoubtedTariff(long run) {
        return doubted().get() == run;
    }

    void markDecided(long run, boolean tariffDoubted) {
        decided().set(run);
        if (tariffDoubted) {
            doubted().set(run);
        }
    }

    private StoredCounter doubted() {
        return new StoredCounter(sql, "tariff doubted in run");
    }

    private StoredCounter decided() {
        return new StoredCounter(sql, "total checked in run");
    }

    PriceRise rise(long run) {
        return sql
                .list(
                        "select * from planned_total where run = ?",
                        row -> new PriceRise(row.money("billed"), row.money("usual"), row.flag("repriced")),
                        run)
                .stream()
                .reduce(PriceRise.NONE, PriceRise::plus);
    }
}
