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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pl.zdroj.app.settings.JobSettings;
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
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.runs.jobs.RunOrder;
import tools.jackson.core.JacksonException;

/** Runs and sends on the job's schedule. Since a run bills all that is due, one makes up for any number that were missed. */
final class ScheduledRuns implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ScheduledRuns.class);
    private static final long POLL_SECONDS = 1;
    private static final Duration OVERDUE = Duration.ofHours(6);

    private final ConsoleState console;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private boolean unrecorded;

    /** When the schedule last ran to its end, and whether that went well. It is a file, as the database may be what is down. */
    @StoredAs("epochSecond failed")
    record Last(long epochSecond, boolean failed) {
        /** None once the job has no schedule, since no later run would take a failure's place. */
        static Optional<Last> read(ConsoleState console) {
            if (console.job.console().schedule() == null) {
                return Optional.empty();
            }
            try {
                return Optional.of(Json.read(Files.readString(file(console)), Last.class));
            } catch (IOException | JacksonException never) {
                return Optional.empty();
            }
        }

        void write(ConsoleState console) throws IOException {
            WholeFiles.writeOne(file(console), out -> out.write(Json.write(this).getBytes(UTF_8)));
        }

        private static Path file(ConsoleState console) {
            return console.job.data().resolve("schedule.json");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    ScheduledRuns(ConsoleState console) throws IOException {
        this.console = console;
        timer.execute(console::prepareSearch);
        if (console.job.console().schedule() != null) {
            if (Last.read(console).isEmpty()) {
                new Last(console.clock.instant().getEpochSecond(), false).write(console);
            }
            timer.scheduleWithFixedDelay(this::tick, 0, POLL_SECONDS, TimeUnit.SECONDS);
        }
    }

    static Optional<ZonedDateTime> next(ConsoleState console) {
        // By the clock on the wall, so that a time which summer time skips still comes.
        return Optional.ofNullable(console.job.console().schedule())
                .flatMap(schedule -> Last.read(console)
                        .map(last -> schedule.next(
                                LocalDateTime.ofInstant(Instant.ofEpochSecond(last.epochSecond()), Days.POLAND))))
                .map(time -> time.atZone(Days.POLAND));
    }

    /** Whether billing has stopped: the last scheduled run failed, or the next is long overdue, as when a command hangs on to the data. */
    static boolean isStalled(ConsoleState console) {
        return Last.read(console).filter(Last::failed).isPresent()
                || (!console.isWorking()
                        && next(console)
                                .map(ZonedDateTime::toInstant)
                                .filter(due -> Stream.of(due, console.started)
                                        .allMatch(since -> since.plus(OVERDUE).isBefore(console.clock.instant())))
                                .isPresent());
    }

    private void tick() {
        if (unrecorded
                || console.isRunning()
                || next(console)
                        .filter(time -> !time.toInstant().isAfter(console.clock.instant()))
                        .isEmpty()) {
            return;
        }
        Optional<Throwable> failure = carryOut(
                BackgroundTask.TaskType.RUN,
                task -> console.office
                        .runs()
                        .issue(new RunOrder(Mandate.BILL, console.office.workingDate(), null), task, task::finished));
        if (failure.filter(BackgroundTask::isBusy).isPresent()) {
            // The next tick tries again.
            return;
        }
        console.prepareSearch();
        ended(failure.or(this::send).map(Causes::of));
    }

    /** Whatever is in its way is waited for, or the run's documents would stay in the outbox until the next night. */
    private Optional<Throwable> send() {
        Optional<Throwable> failure = Optional.empty();
        for (long tries = 0; tries < OVERDUE.toSeconds() / POLL_SECONDS && !timer.isShutdown(); tries++) {
            failure = carryOut(BackgroundTask.TaskType.SEND, task -> console.send(null, Duration.ZERO, task));
            if (failure.filter(BackgroundTask::isBusy).isEmpty()) {
                break;
            }
            Pause.of(Duration.ofSeconds(POLL_SECONDS));
        }
        return failure;
    }

    private Optional<Throwable> carryOut(BackgroundTask.TaskType kind, ConsoleState.Work work) {
        try {
            return console.begin(kind, Text.of("console.task.nightly"), null).carryOut(work);
        } catch (Refusal busy) {
            return Optional.of(busy);
        }
    }

    private void ended(Optional<Text> failure) {
        if (timer.isShutdown()) {
            return;
        }
        try {
            new Last(console.clock.instant().getEpochSecond(), failure.isPresent()).write(console);
        } catch (IOException e) {
            // Unrecorded, it would run again every second; so it stays off until the console is restarted.
            unrecorded = true;
            LOG.error("The schedule's state cannot be written", e);
        }
        failure.ifPresent(this::tellOperator);
    }

    private void tellOperator(Text cause) {
        JobSettings job = console.latest();
        MailSettings mail = job.delivery().email();
        if (mail == null || mail.operator() == null || job.issuer().rehearsal()) {
            return;
        }
        try (SmtpClient postman = new SmtpClient(mail, console.environment)) {
            SmtpClient.Answer answer = postman.send(
                    new Mail(
                            UUID.randomUUID().toString(),
                            "Zdrój",
                            mail.operator(),
                            Text.of("console.alarm_subject", console.office.today())
                                    .in(console.language),
                            Text.of("console.alarm", cause, console.job.file().toAbsolutePath())
                                    .in(console.language),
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
