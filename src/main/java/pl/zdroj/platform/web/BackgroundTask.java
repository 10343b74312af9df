package pl.zdroj.platform.web;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** One piece of work in the background, and how far it has come. */
public final class BackgroundTask implements Progress {
    public final String id = UUID.randomUUID().toString();
    public final TaskType kind;
    public final Text title;

    /** The way back to the form that started it; none for the schedule's. */
    public final @Nullable Flash origin;

    /** For a preview, the address of the work that carries it out. */
    public volatile @Nullable String followedBy;

    private final Map<Stage, Bar> bars = new EnumMap<>(Stage.class);
    private final List<Text> notes = new ArrayList<>();
    private Stage stage = Stage.IMPORT;
    private volatile boolean stopping;
    private volatile boolean ended;
    private volatile @Nullable Text failure;
    private volatile @Nullable Refusal refusal;
    private volatile @Nullable Closeable preview;
    private volatile List<Link> results = List.of();

    record Bar(Stage stage, long done, long total) {}

    /** One run and one send can be under way at a time, and any number of previews. */
    public enum TaskType {
        RUN,
        SEND,
        PREVIEW
    }

    BackgroundTask(TaskType kind, Text title, @Nullable Flash origin) {
        this.origin = origin;
        this.kind = kind;
        this.title = title;
    }

    @Override
    public synchronized void note(Text message) {
        int mostKept = 200;
        if (notes.size() == mostKept) {
            notes.remove(0);
        }
        notes.add(message);
    }

    @Override
    public synchronized void begin(Stage next, long total) {
        stage = next;
        bars.put(next, new Bar(next, 0, total));
    }

    /** Stopping is a failure like any other: the chunk rolls back, and the run can be finished later. */
    @Override
    public synchronized void advance(long done) {
        if (stopping) {
            throw Refusal.of("console.stopped");
        }
        bars.computeIfPresent(stage, (key, bar) -> new Bar(key, Math.min(bar.total(), bar.done() + done), bar.total()));
    }

    /** @param pages the first opens its result; any other takes the place of the usual way on */
    public void leadTo(List<Link> pages) {
        results = pages;
    }

    /** Keeps what a preview has found, until it is taken or cleared away. */
    public void hold(Closeable found) {
        preview = found;
    }

    public void stop() {
        stopping = true;
    }

    /** Returns why it failed, if it did. */
    public Optional<Throwable> carryOut(IOConsumer<BackgroundTask> work) {
        try {
            work.accept(this);
            return Optional.empty();
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            if (!(thrown instanceof Refusal) || (origin == null && !isBusy(thrown))) {
                LoggerFactory.getLogger(BackgroundTask.class).error("{} failed", title.english(), thrown);
            }
            failure = Causes.of(thrown);
            refusal = thrown instanceof Refusal own ? own : null;
            return Optional.of(thrown);
        } finally {
            ended = true;
        }
    }

    public static boolean isBusy(Throwable thrown) {
        return thrown instanceof Refusal refusal && refusal.isBusy();
    }

    public boolean isRunning() {
        return !ended;
    }

    Optional<Text> failure() {
        return Optional.ofNullable(failure);
    }

    /** Set if it was turned down, rather than broke off. */
    public Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }

    public <T extends Closeable> Optional<T> held(Class<T> type) {
        return Optional.ofNullable(preview).map(type::cast);
    }

    /** Whoever takes it closes it. */
    public synchronized <T extends Closeable> T take(Class<T> type) {
        T taken = held(type).orElseThrow(() -> Refusal.of("console.preview_gone"));
        preview = null;
        return taken;
    }

    private String headingKey(boolean running) {
        if (kind == TaskType.PREVIEW) {
            return running
                    ? "console.preview_of"
                    : failure == null ? "console.only_previewed" : "console.preview_failed";
        }
        return running ? "console.now" : failure == null ? "console.last_task" : "console.task_stopped";
    }

    public synchronized WorkScreen shown() {
        boolean running = isRunning();
        List<Link> links = new ArrayList<>(results);
        if (preview != null) {
            links.add(new Link("/tasks/" + id, Text.of("button.preview")));
        } else if (!running && links.size() < 2) {
            links.add(
                    failure != null && kind != TaskType.SEND
                            ? new Link("/runs", Text.of("menu.runs"))
                            : new Link("/outbox", Text.of("menu.outbox")));
        }
        return new WorkScreen(
                id,
                Text.of(headingKey(running), title),
                running || failure != null || kind == TaskType.PREVIEW ? Tone.PLAIN : Tone.GOOD,
                running,
                bars.values().stream()
                        .map(bar -> new WorkScreen.Bar(
                                Text.of("stage." + bar.stage().code()), bar.done(), bar.total()))
                        .toList(),
                List.copyOf(notes),
                failure(),
                links);
    }
}
