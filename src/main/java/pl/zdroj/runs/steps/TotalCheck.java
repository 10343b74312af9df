package pl.zdroj.runs.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.StoppedTotal;
import pl.zdroj.runs.jobs.Purpose;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Between rating and posting, stops a run whose bills have risen wildly, unless a person has accepted that very total,
 * and one that would bill by a tariff in doubt or number its documents after a mistyped old one. */
public record TotalCheck(Sql sql, long run) {
    private static final int EXAMPLES = 3;

    /** In the rating chunk's transaction. */
    void add(List<? extends RatedAccount> chunk) {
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
    public List<Text> objections() {
        PriceRise rise = rise();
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

    /**
     * A dry run is only warned. The verdict is stored, so that a run which has begun to post is never stopped half-way.
     *
     * @param by who accepts a total, if anybody
     */
    public void decide(Purpose purpose, @Nullable Money accepted, @Nullable ChangeAuthor by) {
        if (!isDecided()) {
            boolean accepts = rise().billed().equals(accepted);
            // Whoever accepts a wild total has been shown the figures behind it, and it holds for this run alone.
            boolean figuresSeen = accepts && rise().isWild();
            Run planned = new Runs(sql).get(run);
            List<Text> doubts = new DoubtedTariffs(sql, planned)
                    .objections(doubt -> !figuresSeen || doubt.kind() != TariffDoubt.DoubtType.FIGURE);
            List<Text> objections = new ArrayList<>(ListUtils.union(accepts ? List.of() : objections(), doubts));
            if (new Plans(sql).documents(planned) > 0) {
                objections.addAll(new Series(sql, new Documents(sql).issuer(run).numbering()).doubts(planned.date()));
            }
            sql.inTransaction(() -> {
                decided().set(run);
                if (!doubts.isEmpty()) {
                    doubted().set(run);
                }
                if (accepts && by != null) {
                    new AuditLog(sql)
                            .add(by, "accept total", rise().billed().zloty().toPlainString());
                }
                new Warnings(sql)
                        .add(run, objections.stream().map(Warning::general).toList());
                if (!objections.isEmpty() && purpose == Purpose.ISSUE) {
                    new StoppedTotal(sql).set(run, rise().billed());
                }
            });
        }
        if (new StoppedTotal(sql).of(run).isPresent()) {
            new Plans(sql).discard();
        }
    }

    public Optional<Money> wild() {
        return Optional.of(rise()).filter(PriceRise::isWild).map(PriceRise::billed);
    }

    public boolean isDecided() {
        return decided().get() == run;
    }

    public boolean hasDoubtedTariff() {
        return doubted().get() == run;
    }

    private StoredCounter doubted() {
        return new StoredCounter(sql, "tariff doubted in run");
    }

    private StoredCounter decided() {
        return new StoredCounter(sql, "total checked in run");
    }

    private PriceRise rise() {
        return sql
                .list(
                        "select * from planned_total where run = ?",
                        row -> new PriceRise(row.money("billed"), row.money("usual"), row.flag("repriced")),
                        run)
                .stream()
                .reduce(PriceRise.NONE, PriceRise::plus);
    }
}
