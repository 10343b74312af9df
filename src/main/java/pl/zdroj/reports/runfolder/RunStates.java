package pl.zdroj.reports.runfolder;

import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.reports.runfolder.Overview.RunState;
import pl.zdroj.reports.runfolder.Overview.State;
import pl.zdroj.reports.runfolder.Overview.Step;

/** How far each run has got, and what it has issued. */
public record RunStates(Sql sql, Runs runs, Documents documents, Letters letters, Plans plans) {
    /**
     * The newest first.
     *
     * @param working whether some process is at work on the data now
     */
    List<RunState> before(long id, int limit, boolean working) {
        return runs.before(id, limit).stream()
                .map(run -> {
                    Documents.Sums issued =
                            run.request() instanceof LetterRequest ? letters.sums(run.id()) : documents.sums(run.id());
                    return new RunState(
                            run, state(run, issued, working), issued, steps(run, working && !run.finished()));
                })
                .toList();
    }

    private State state(Run run, Documents.Sums issued, boolean working) {
        if (!run.finished()) {
            return working ? State.RUNNING : run.failure() == null ? State.INTERRUPTED : State.FAILED;
        }
        boolean stopped = run.request().wasAbandoned() || (issued.documents() == 0 && plans.documents(run) > 0);
        return stopped ? State.STOPPED : State.FINISHED;
    }

    /** Each step as its last attempt left it, without the partitions. */
    private List<Step> steps(Run run, boolean working) {
        Map<String, Step> steps = new LinkedHashMap<>();
        sql.list(
                        "select s.* from batch_job_execution_params p join batch_step_execution s on s.job_execution_id = p.job_execution_id"
                                + " where p.parameter_value = ? and s.step_name not like '%:%' order by s.step_execution_id",
                        row -> step(row, working), Long.toString(run.id()))
                .forEach(step -> steps.put(step.name(), step));
        return List.copyOf(steps.values());
    }

    private static Step step(Columns row, boolean working) throws SQLException {
        LocalDateTime start = row.results().getObject("start_time", LocalDateTime.class);
        LocalDateTime last = row.results().getObject("last_updated", LocalDateTime.class);
        String status = row.text("status").toLowerCase(Locale.ROOT);
        return new Step(
                row.text("step_name"),
                status.startsWith("start") && !working ? State.INTERRUPTED.code() : status,
                start == null || last == null
                        ? 0
                        : Duration.between(start, last).toSeconds());
    }
}
