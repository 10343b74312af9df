package pl.zdroj.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pl.zdroj.app.settings.CurrentJob;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.delivery.outbox.Sending;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.mail.SmtpClient;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.BackgroundTasks;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.reports.customer.AccountSearch;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.jobs.web.RunTasks;
import tools.jackson.core.JacksonException;

/** Runs and sends on the job's schedule. Since a run bills all that is due, one makes up for any number that were missed. */
final class ScheduledRuns implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ScheduledRuns.class);
    private static final long POLL_SECONDS = 1;
    private static final Duration OVERDUE = Duration.ofHours(6);

    private final CurrentJob job;
    private final BackgroundTasks tasks;
    private final BillingRuns runs;
    private final Sending sending;
    private final AccountSearch search;
    private final WorkingDate workingDate;
    private final Path file;
    private final Instant started;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private boolean unrecorded;

    /** When the schedule last ran to its end, and whether that went well. It is a file, as the database may be what is down. */
    @StoredAs("epochSecond failed")
    record Last(long epochSecond, boolean failed) {}

    ScheduledRuns(
            CurrentJob job,
            BackgroundTasks tasks,
            BillingRuns runs,
            Sending sending,
            AccountSearch search,
            WorkingDate workingDate) {
        this.job = job;
        this.tasks = tasks;
        this.runs = runs;
        this.sending = sending;
        this.search = search;
        this.workingDate = workingDate;
        this.file = job.atStart().data().resolve("schedule.json");
        this.started = now();
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void start() throws IOException {
        timer.execute(search::prepare);
        if (job.atStart().console().schedule() != null) {
            if (last().isEmpty()) {
                record(false);
            }
            timer.scheduleWithFixedDelay(this::tick, 0, POLL_SECONDS, TimeUnit.SECONDS);
        }
    }

    private Instant now() {
        return workingDate.clock().instant();
    }

    /** None once the job has no schedule, since no later run would take a failure's place. */
    Optional<Last> last() {
        if (job.atStart().console().schedule() == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(Json.read(Files.readString(file), Last.class));
        } catch (IOException | JacksonException never) {
            return Optional.empty();
        }
    }

    private void record(boolean failed) throws IOException {
        WholeFiles.writeOne(
                file,
                out -> out.write(
                        Json.write(new Last(now().getEpochSecond(), failed)).getBytes(UTF_8)));
    }

    Optional<ZonedDateTime> next() {
        // By the clock on the wall, so that a time which summer time skips still comes.
        return Optional.ofNullable(job.atStart().console().schedule())
                .flatMap(schedule -> last().map(last ->
                        schedule.next(LocalDateTime.ofInstant(Instant.ofEpochSecond(last.epochSecond()), Days.POLAND))))
                .map(time -> time.atZone(Days.POLAND));
    }

    /** Whether billing has stopped: the last scheduled run failed, or the next is long overdue, as when a command hangs on to the data. */
    boolean isStalled() {
        return last().filter(Last::failed).isPresent()
                || (!tasks.isWorking()
                        && next().map(ZonedDateTime::toInstant)
                                .filter(due -> Stream.of(due, started)
                                        .allMatch(since -> since.plus(OVERDUE).isBefore(now())))
                                .isPresent());
    }

    private void tick() {
        if (unrecorded
                || tasks.isRunning()
                || next().filter(time -> !time.toInstant().isAfter(now())).isEmpty()) {
            return;
        }
        Optional<Throwable> failure = carryOut(
                BackgroundTask.TaskType.RUN,
                task -> runs.issue(
                        new RunOrder(RunRequest.Billing.ALL, workingDate.get(), null), task, RunTasks.finished(task)));
        if (failure.filter(BackgroundTask::isBusy).isPresent()) {
            // The next tick tries again.
            return;
        }
        if (!timer.isShutdown()) {
            search.prepare();
        }
        ended(failure.or(this::send).map(Causes::of));
    }

    /** Whatever is in its way is waited for, or the run's documents would stay in the outbox until the next night. */
    private Optional<Throwable> send() {
        Optional<Throwable> failure = Optional.empty();
        for (long tries = 0; tries < OVERDUE.toSeconds() / POLL_SECONDS && !timer.isShutdown(); tries++) {
            failure =
                    carryOut(BackgroundTask.TaskType.SEND, task -> sending.sendInBackground(null, Duration.ZERO, task));
            if (failure.filter(BackgroundTask::isBusy).isEmpty()) {
                break;
            }
            Pause.of(Duration.ofSeconds(POLL_SECONDS));
        }
        return failure;
    }

    private Optional<Throwable> carryOut(BackgroundTask.TaskType kind, IOConsumer<BackgroundTask> work) {
        try {
            return tasks.begin(kind, Text.of("console.task.nightly"), null).carryOut(work);
        } catch (Refusal busy) {
            return Optional.of(busy);
        }
    }

    private void ended(Optional<Text> failure) {
        if (timer.isShutdown()) {
            return;
        }
        try {
            record(failure.isPresent());
        } catch (IOException e) {
            // Unrecorded, it would run again every second; so it stays off until the console is restarted.
            unrecorded = true;
            LOG.error("The schedule's state cannot be written", e);
        }
        failure.ifPresent(this::tellOperator);
    }

    private void tellOperator(Text cause) {
        JobSettings settings = job.usable();
        MailSettings mail = settings.delivery().email();
        if (mail == null || mail.operator() == null || settings.documents().rehearsal()) {
            return;
        }
        try (SmtpClient smtp = new SmtpClient(mail, job.environment())) {
            SmtpClient.Answer answer = smtp.send(
                    new Mail(
                            UUID.randomUUID().toString(),
                            "Zdrój",
                            mail.operator(),
                            Text.of("console.alarm_subject", workingDate.today())
                                    .in(runs.language()),
                            Text.of("console.alarm", cause, job.atStart().file().toAbsolutePath())
                                    .in(runs.language()),
                            null),
                    () -> {});
            LOG.info(
                    "Mail to the operator: {} {}",
                    answer.outcome(),
                    answer.reason().english());
        } catch (IOException | RuntimeException e) {
            LOG.error("The operator could not be told", e);
        }
    }

    @Override
    public void close() {
        timer.shutdown();
    }
}
