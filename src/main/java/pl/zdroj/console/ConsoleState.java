package pl.zdroj.console;

import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.batch.Billing;
import pl.zdroj.delivery.Dispatch;
import pl.zdroj.delivery.SendLog;
import pl.zdroj.rating.Mandate;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Language;
import pl.zdroj.text.Pause;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Days;

/** What the pages and the schedule work with: the job, the data, and the one task that may be under way. */
final class ConsoleState implements Closeable {
    static final int LARGEST_UPLOAD_MEGABYTES = 200;

    final Lease lease;
    final Language language;
    final Map<String, String> environment;
    final Clock clock;
    final Instant started;
    /** As it was when the console started. Where things are cannot change under it. */
    final JobSettings job;

    private volatile @Nullable BackgroundTask task;

    @FunctionalInterface
    interface Work {
        void on(Database database, BackgroundTask task) throws IOException;
    }

    ConsoleState(JobSettings job, Language language, Map<String, String> environment, Clock clock) throws IOException {
        this.job = job;
        this.language = language;
        this.environment = environment;
        this.clock = clock;
        this.started = clock.instant();
        this.lease = new Lease(job.home(environment));
    }

    /** The job file as it is now. */
    JobSettings settings() {
        JobSettings now = JobSettings.read(job.file(), chosen -> {});
        if (!now.home(environment).equals(job.home(environment))
                || !now.output().equals(job.output())) {
            throw Refusal.of("console.job_moved");
        }
        return now;
    }

    /** The same, for what must go on while the file has a mistake, such as telling of that mistake. */
    JobSettings latest() {
        try {
            return settings();
        } catch (Refusal unusable) {
            return job;
        }
    }

    Users users() {
        return new Users(job.data());
    }

    LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Days.POLAND);
    }

    /** Today, unless a rehearsal has run ahead of it. */
    LocalDate workingDate(Sql sql) {
        return Days.later(today(), new Runs(sql).last().map(Run::date).orElse(null));
    }

    Optional<BackgroundTask> task() {
        return Optional.ofNullable(task);
    }

    boolean isWorking() {
        return task().filter(BackgroundTask::isRunning).isPresent();
    }

    /** @param afterwards told of the task once the data is free again
     * @throws Refusal if anybody else is changing the data */
    void start(Text title, Work work, Consumer<BackgroundTask> afterwards) throws IOException {
        Lease.Turn turn = lease.turn();
        BackgroundTask started = new BackgroundTask(title);
        task = started;
        new Thread(
                        () -> {
                            Text cause = null;
                            try (turn) {
                                work.on(turn.database(), started);
                            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                                LoggerFactory.getLogger(ConsoleState.class)
                                        .error("{} failed", title.english(), failure);
                                cause = Causes.of(failure);
                            }
                            started.finish(cause);
                            afterwards.accept(started);
                        },
                        "task")
                .start();
    }

    void start(Text title, Work work) throws IOException {
        start(title, work, ended -> {});
    }

    Billing billing(Mandate mandate, LocalDate date, @Nullable Hand hand, BackgroundTask progress) {
        return new Billing(request(mandate, date, hand, progress), today());
    }

    private Billing.Request request(Mandate mandate, LocalDate date, @Nullable Hand hand, BackgroundTask progress) {
        return new Billing.Request(settings(), date, mandate, hand, language, progress, environment);
    }

    void importMendedAccounts() throws IOException {
        try (Lease.Turn turn = lease.turn()) {
            Database database = turn.database();
            Billing.importMendedAccounts(
                    database,
                    request(
                            Mandate.IMPORT,
                            workingDate(database.sql()),
                            null,
                            new BackgroundTask(Text.of("action.import"))));
        }
    }

    void send(Database database, BackgroundTask progress) throws IOException {
        Dispatch dispatch = new Dispatch(database.sql(), settings().dispatch(environment, clock));
        if (dispatch.isRehearsal()) {
            progress.note(Text.of("send.rehearsal"));
            return;
        }
        SendLog log = new SendLog(progress::note);
        dispatch.send(log);
        progress.note(log.total("send.total"));
        if (log.failure().isPresent()) {
            throw new Refusal(log.failure().get());
        }
    }

    @Override
    public void close() throws IOException {
        task().ifPresent(BackgroundTask::stop);
        Pause.until(() -> !isWorking(), Duration.ofSeconds(30), Duration.ofMillis(200));
        lease.close();
    }
}
