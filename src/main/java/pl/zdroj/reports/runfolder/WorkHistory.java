package pl.zdroj.reports.runfolder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.Warnings;

/** What runs and people have done. */
public record WorkHistory(
        Sql sql,
        WriteLock lock,
        Runs runStore,
        RunStates runStates,
        Warnings warnings,
        StoppedTotal stoppedTotal,
        AuditLog log,
        Path output) {
    private static final int PAGE = 100;

    /**
     * What the last run left for somebody to read.
     *
     * @param stoppedAt the total for which it was stopped, if it was
     */
    public record LastRun(Run run, long warnings, List<Text> firstWarnings, Optional<Money> stoppedAt) {}

    /** @param shown how many warnings of each kind to give */
    public Optional<LastRun> lastRun(int shown) {
        return runStore.last()
                .map(run -> new LastRun(
                        run, warnings.count(run.id()), warnings.first(run.id(), shown), stoppedTotal.of(run.id())));
    }

    /** The newest first. */
    public Rows<Overview.RunState> runs() {
        boolean running = lock.isRunning();
        return sql.rows(() -> Pages.rows(
                Long.MAX_VALUE,
                before -> runStates.before(before, PAGE, running),
                state -> state.run().id()));
    }

    public Overview.RunState run(long id) {
        boolean running = lock.isRunning();
        return runStates.before(id + 1, 1, running).stream()
                .filter(state -> state.run().id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.of("console.no_page"));
    }

    public Rows<Warning> warningsOf(long run) {
        return sql.rows(() -> warnings.of(run));
    }

    public Path reportOf(String folder) {
        return output.resolve(folder).resolve("report.html");
    }

    /** What people did by hand, the newest first. */
    public Rows<AuditLog.Act> acts() {
        return sql.rows(() -> Pages.rows(Long.MAX_VALUE, before -> log.before(before, Sql.PAGE), AuditLog.Act::id));
    }
}
