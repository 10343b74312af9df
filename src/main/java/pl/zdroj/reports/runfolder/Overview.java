package pl.zdroj.reports.runfolder;

import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.delivery.ksef.client.Announcements;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.Holds;

/**
 * How a utility stands: its last runs, and all that waits for somebody.
 *
 * @param undecided the cancelled invoices of which nobody has said whether to bill them again
 */
public record Overview(
        List<RunState> runs,
        Map<HoldReason, Long> holds,
        List<Outbox.Count> outbox,
        Optional<Text> ksefDeadline,
        long suspense,
        List<Cancellation> undecided) {
    public enum State implements Labelled {
        FINISHED,
        RUNNING,
        FAILED,
        INTERRUPTED,
        /** It has ended without issuing what it had worked out: a check stopped it, or a person abandoned it. */
        STOPPED;

        @Override
        public Text label() {
            return Text.of("run_state." + code());
        }
    }

    public record RunState(Run run, State state, Documents.Sums issued, List<Step> steps) {}

    /** @param status Spring Batch's, in lower case */
    public record Step(String name, String status, long seconds) {}

    /** @param working whether some process is at work on the data now */
    public static Overview of(Sql sql, int runs, boolean working, LocalDate today, Announcements announced) {
        Outbox outbox = new Outbox(sql);
        return new Overview(
                runsBefore(sql, Long.MAX_VALUE, runs, working),
                new Holds(sql).byReason(),
                outbox.counts(),
                outbox.ksefDeadline(today, announced),
                new Payments(sql).countSuspense(),
                new Cancellations(sql).open());
    }

    /** The newest first. */
    public static List<RunState> runsBefore(Sql sql, long id, int limit, boolean working) {
        return new Runs(sql)
                .before(id, limit).stream()
                        .map(run -> {
                            Documents.Sums issued = run.request() instanceof LetterRequest
                                    ? new Letters(sql).sums(run.id())
                                    : new Documents(sql).sums(run.id());
                            return new RunState(
                                    run,
                                    state(sql, run, issued, working),
                                    issued,
                                    steps(sql, run, working && !run.finished()));
                        })
                        .toList();
    }

    private static State state(Sql sql, Run run, Documents.Sums issued, boolean working) {
        if (!run.finished()) {
            return working ? State.RUNNING : run.failure() == null ? State.INTERRUPTED : State.FAILED;
        }
        boolean stopped =
                run.request().wasAbandoned() || (issued.documents() == 0 && new Plans(sql).documents(run) > 0);
        return stopped ? State.STOPPED : State.FINISHED;
    }

    /** Each step as its last attempt left it, without the partitions. */
    private static List<Step> steps(Sql sql, Run run, boolean working) {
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
