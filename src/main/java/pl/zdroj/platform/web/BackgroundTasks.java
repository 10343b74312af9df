package pl.zdroj.platform.web;

import java.io.Closeable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** The console's work in the background. */
public final class BackgroundTasks implements Closeable {
    private final Runnable afterRun;

    /** Those under way and the latest of each kind, oldest first. */
    private final List<BackgroundTask> tasks = new ArrayList<>();

    private final Recent<BackgroundTask> recentTasks = new Recent<>(task -> {
        if (task.kind == BackgroundTask.TaskType.PREVIEW) {
            task.stop();
        }
        IOUtils.close(task.held(Closeable.class).orElse(null));
    });

    private volatile boolean closing;

    public BackgroundTasks(Runnable afterRun) {
        this.afterRun = afterRun;
    }

    /** @throws Refusal if it has been cleared away */
    public BackgroundTask get(String id) {
        return recentTasks.get(id);
    }

    /** Those under way, or else the last one. */
    public synchronized List<BackgroundTask> latest() {
        List<BackgroundTask> running =
                tasks.stream().filter(BackgroundTask::isRunning).toList();
        return running.isEmpty()
                ? tasks.stream().skip(Math.max(0, tasks.size() - 1)).toList()
                : running;
    }

    public boolean isWorking() {
        return latest().stream().anyMatch(BackgroundTask::isRunning);
    }

    /** Whether a run is under way, and not only a send. */
    public boolean isRunning() {
        return latest().stream().anyMatch(task -> task.isRunning() && task.kind == BackgroundTask.TaskType.RUN);
    }

    /** @throws Refusal if one of its kind is under way */
    public synchronized BackgroundTask begin(BackgroundTask.TaskType kind, Text title, @Nullable Flash origin) {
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
    public String start(BackgroundTask.TaskType kind, Text title, Flash origin, IOConsumer<BackgroundTask> work) {
        BackgroundTask task = begin(kind, title, origin);
        new Thread(
                        () -> {
                            task.carryOut(work);
                            if (kind == BackgroundTask.TaskType.RUN && !closing) {
                                afterRun.run();
                            }
                        },
                        "task")
                .start();
        return "/tasks/" + task.id;
    }

    @Override
    public void close() {
        closing = true;
        latest().forEach(BackgroundTask::stop);
        Pause.until(() -> !isWorking(), Duration.ofSeconds(30), Duration.ofMillis(200));
        recentTasks.close();
    }
}
