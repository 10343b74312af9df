package pl.zdroj.console;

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
import pl.zdroj.mail.Mail;
import pl.zdroj.mail.MailSettings;
import pl.zdroj.mail.Postman;
import pl.zdroj.rating.Mandate;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.Json;
import pl.zdroj.store.WholeFiles;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Days;
import tools.jackson.core.JacksonException;

/** Runs and sends on the job's schedule. Since a run bills all that is due, one makes up for any number that were missed. */
final class Nightly implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Nightly.class);
    private static final long POLL_SECONDS = 1;
    private static final Duration OVERDUE = Duration.ofHours(6);

    private final Desk desk;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean underWay;

    /** When the schedule last ran to its end, and whether that went well. It is a file, as the database may be what is down. */
    record Last(long epochSecond, boolean failed) {
        static Optional<Last> read(Desk desk) {
            try {
                return Optional.of(Json.read(Files.readString(file(desk)), Last.class));
            } catch (IOException | JacksonException never) {
                return Optional.empty();
            }
        }

        void write(Desk desk) throws IOException {
            WholeFiles.writeOne(file(desk), out -> out.write(Json.write(this).getBytes(UTF_8)));
        }

        private static Path file(Desk desk) {
            return desk.job.data().resolve("schedule.json");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    Nightly(Desk desk) throws IOException {
        this.desk = desk;
        if (desk.job.console().schedule() != null) {
            if (Last.read(desk).isEmpty()) {
                new Last(desk.clock.instant().getEpochSecond(), false).write(desk);
            }
            timer.scheduleWithFixedDelay(this::tick, 0, POLL_SECONDS, TimeUnit.SECONDS);
        }
    }

    static Optional<ZonedDateTime> next(Desk desk) {
        // By the clock on the wall, so that a time which summer time skips still comes.
        return Optional.ofNullable(desk.job.console().schedule())
                .flatMap(schedule -> Last.read(desk)
                        .map(last -> schedule.next(
                                LocalDateTime.ofInstant(Instant.ofEpochSecond(last.epochSecond()), Days.POLAND))))
                .map(time -> time.atZone(Days.POLAND));
    }

    /** Whether billing has stopped: the last scheduled run failed, or the next is long overdue, as when a command hangs on to the data. */
    static boolean isStalled(Desk desk) {
        return Last.read(desk).filter(Last::failed).isPresent()
                || (!desk.isWorking()
                        && next(desk)
                                .map(ZonedDateTime::toInstant)
                                .filter(due -> Stream.of(due, desk.started)
                                        .allMatch(since -> since.plus(OVERDUE).isBefore(desk.clock.instant())))
                                .isPresent());
    }

    private void tick() {
        if (underWay
                || next(desk)
                        .filter(time -> !time.toInstant().isAfter(desk.clock.instant()))
                        .isEmpty()) {
            return;
        }
        underWay = true;
        try {
            desk.start(Text.of("console.task.nightly"), this::runAndSend, task -> ended(task.failure()));
        } catch (IOException | RuntimeException failure) {
            if (failure instanceof Refusal refusal && refusal.isBusy()) {
                // The next tick tries again.
                underWay = false;
                return;
            }
            LOG.error("The scheduled run could not begin", failure);
            ended(Optional.of(Causes.of(failure)));
        }
    }

    private void runAndSend(Database database, Task task) throws IOException {
        desk.billing(Mandate.BILL, desk.workingDate(database.sql()), null, task).issue(database, task::finished);
        desk.send(database, task);
    }

    private void ended(Optional<Text> failure) {
        if (timer.isShutdown()) {
            return;
        }
        try {
            new Last(desk.clock.instant().getEpochSecond(), failure.isPresent()).write(desk);
            underWay = false;
        } catch (IOException e) {
            // Unrecorded, it would run again every second; so it stays off until the console is restarted.
            LOG.error("The schedule's state cannot be written", e);
        }
        failure.ifPresent(this::tellOperator);
    }

    private void tellOperator(Text cause) {
        JobSettings job = desk.latest();
        MailSettings mail = job.delivery().email();
        if (mail == null || mail.operator() == null || job.issuer().rehearsal()) {
            return;
        }
        try (Postman postman = new Postman(mail, desk.environment)) {
            Postman.Answer answer = postman.send(
                    new Mail(
                            UUID.randomUUID().toString(),
                            "Zdrój",
                            mail.operator(),
                            Text.of("console.alarm_subject", desk.today()).in(desk.language),
                            Text.of("console.alarm", cause, desk.job.file().toAbsolutePath())
                                    .in(desk.language),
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
