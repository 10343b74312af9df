package pl.zdroj.app.console;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.Flash;
import pl.zdroj.platform.web.Recent;
import pl.zdroj.platform.web.Users;
import pl.zdroj.runs.uploads.Uploads;

/** What the pages and the schedule work with: the office, and the work that is under way in the background. */
public final class ConsoleState implements Closeable {
    public static final int LARGEST_UPLOAD_MEGABYTES = 200;

    public final Office office;
    final Language language;
    final Map<String, String> environment;
    public final Clock clock;
    final Instant started;

    private volatile boolean closing;

    /** As it was when the console started. */
    public final JobSettings job;

    public final Recent<BackgroundTask> recentTasks = new Recent<>(task -> {
        if (task.kind == BackgroundTask.TaskType.PREVIEW) {
            task.stop();
        }
        IOUtils.close(task.review().orElse(null));
    });

    public final Recent<Uploads.Received> recentUploads =
            new Recent<>(upload -> Files.deleteIfExists(upload.file().path()));

    /** Those under way and the latest of each kind, oldest first. */
    private final List<BackgroundTask> tasks = new ArrayList<>();

    @FunctionalInterface
    public interface Work {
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
    public JobSettings latest() {
        try {
            return office.settings();
        } catch (Refusal unusable) {
            return job;
        }
    }

    public Users users() {
        return new Users(job.users());
    }

    /** Those under way, or else the last one. */
    public synchronized List<BackgroundTask> tasks() {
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
    public boolean isRunning() {
        return tasks().stream().anyMatch(task -> task.isRunning() && task.kind == BackgroundTask.TaskType.RUN);
    }

    /** @throws Refusal if one of its kind is under way */
    synchronized BackgroundTask begin(BackgroundTask.TaskType kind, Text title, @Nullable Flash origin) {
        if (kind != BackgroundTask.TaskType.PREVIEW
                && tasks.stream().anyMatch(task -> task.kind == kind && task.isRunning())) {
            throw Refusal.busy(kind == BackgroundTask.TaskType.RUN ? "console.busy" : "send.under_way");
        }
        BackgroundTask task = new BackgroundTask(kind, title, origin);
        tasks.removeIf(earlier -> earlier.kind == kind && !earlier.isRunning());
        tasks.add(task);
        if (origin != null) {
            recentTasks.put(task.id, task);
        }
        return task;
    }

    /** Returns the address at which it can be followed. */
    public String start(BackgroundTask.TaskType kind, Text title, Flash origin, Work work) {
        BackgroundTask task = begin(kind, title, origin);
        new Thread(
                        () -> {
                            task.carryOut(work);
                            if (kind == BackgroundTask.TaskType.RUN) {
                                prepareSearch();
                            }
                        },
                        "task")
                .start();
        return "/tasks/" + task.id;
    }

    /** So that the first search after an import does not have to wait for its index. */
    void prepareSearch() {
        try {
            if (!closing) {
                office.search().find("").first(1);
            }
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(ConsoleState.class).debug("The first search will make its index itself", e);
        }
    }

    public void send(@Nullable ChangeAuthor by, Duration patience, BackgroundTask task) throws IOException {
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
        closing = true;
        tasks().forEach(BackgroundTask::stop);
        Pause.until(() -> !isWorking(), Duration.ofSeconds(30), Duration.ofMillis(200));
        recentTasks.close();
        recentUploads.close();
        office.close();
    }
}
