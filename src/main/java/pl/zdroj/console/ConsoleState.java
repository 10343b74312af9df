package pl.zdroj.console;

import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.SendLog;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Hand;
import pl.zdroj.text.Language;
import pl.zdroj.text.Pause;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Office;
import pl.zdroj.usecases.internal.RunOrder;

/** What the pages and the schedule work with: the office, and the work that is under way in the background. */
final class ConsoleState implements Closeable {
    static final int LARGEST_UPLOAD_MEGABYTES = 200;

    final Office office;
    final Language language;
    final Map<String, String> environment;
    final Clock clock;
    final Instant started;

    /** As it was when the console started. */
    final JobSettings job;

    /** The last of each kind, oldest first. */
    private final List<BackgroundTask> tasks = new ArrayList<>();

    @FunctionalInterface
    interface Work {
        void on(BackgroundTask task) throws IOException;
    }

    ConsoleState(JobSettings job, Language language, Map<String, String> environment, Clock clock) throws IOException {
        this.job = job;
        this.language = language;
        this.environment = environment;
        this.clock = clock;
        this.started = clock.instant();
        this.office = Office.forConsole(job, language, environment, clock);
    }

    /** The job file, for what must go on while it has a mistake, such as telling of that mistake. */
    JobSettings latest() {
        try {
            return office.settings();
        } catch (Refusal unusable) {
            return job;
        }
    }

    Users users() {
        return new Users(job.data());
    }

    /** Those under way, or else the last one. */
    synchronized List<BackgroundTask> tasks() {
        List<BackgroundTask> running =
                tasks.stream().filter(BackgroundTask::isRunning).toList();
        return running.isEmpty()
                ? tasks.stream().skip(Math.max(0, tasks.size() - 1)).toList()
                : running;
    }

    boolean isWorking() {
        return tasks().stream().anyMatch(BackgroundTask::isRunning);
    }

    /** Whether a run is under way, and not only a send. */
    boolean isRunning() {
        return tasks().stream().anyMatch(task -> task.isRunning() && task.kind == BackgroundTask.Kind.RUN);
    }

    /** @throws Refusal if one of its kind is under way */
    synchronized BackgroundTask begin(BackgroundTask.Kind kind, Text title) {
        if (tasks.stream().anyMatch(task -> task.kind == kind && task.isRunning())) {
            throw Refusal.busy(kind == BackgroundTask.Kind.RUN ? "console.busy" : "send.under_way");
        }
        tasks.removeIf(task -> task.kind == kind);
        tasks.add(new BackgroundTask(kind, title));
        return tasks.get(tasks.size() - 1);
    }

    void start(BackgroundTask.Kind kind, Text title, Work work) {
        BackgroundTask task = begin(kind, title);
        new Thread(() -> task.carryOut(work), "task").start();
    }

    void startRun(RunOrder order) {
        start(
                BackgroundTask.Kind.RUN,
                Text.of("action." + order.mandate().action().code()),
                task -> office.runs().issue(order, task, task::finished));
    }

    void send(@Nullable Hand by, Duration patience, BackgroundTask task) throws IOException {
        if (office.sending().isRehearsal()) {
            task.note(Text.of("send.rehearsal"));
            return;
        }
        SendLog log = office.sending().send(by, patience, task).log();
        task.note(log.total("send.total"));
        if (log.failure().isPresent()) {
            throw new Refusal(log.failure().get());
        }
    }

    @Override
    public void close() throws IOException {
        tasks().forEach(BackgroundTask::stop);
        Pause.until(() -> !isWorking(), Duration.ofSeconds(30), Duration.ofMillis(200));
        office.close();
    }
}
