package pl.zdroj.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.batch.Progress;
import pl.zdroj.ledger.RunSummary;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** One piece of work in the background, and how far it has come. */
final class BackgroundTask implements Progress {
    final Kind kind;
    final Text title;

    private final Map<Stage, Bar> bars = new EnumMap<>(Stage.class);
    private final List<Text> notes = new ArrayList<>();
    private Stage stage = Stage.IMPORT;
    private volatile boolean stopping;
    private volatile boolean ended;
    private volatile @Nullable Text failure;
    private volatile @Nullable String report;

    record Bar(Stage stage, long done, long total) {}

    /** One of each can be under way at a time. */
    enum Kind {
        RUN,
        SEND
    }

    BackgroundTask(Kind kind, Text title) {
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

    void finished(RunSummary summary) {
        note(summary.headline());
        // A real run's are stored, and the page shows them from there.
        if (summary.isPreview()) {
            summary.firstWarnings().forEach(this::note);
        }
        report = summary.isPreview()
                ? "/view/preview"
                : "/view/report/" + summary.run().id();
    }

    void stop() {
        stopping = true;
    }

    /** Returns why it failed, if it did. */
    Optional<Throwable> carryOut(ConsoleState.Work work) {
        try {
            work.on(this);
            return Optional.empty();
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            if (!isBusy(thrown)) {
                LoggerFactory.getLogger(BackgroundTask.class).error("{} failed", title.english(), thrown);
            }
            failure = Causes.of(thrown);
            return Optional.of(thrown);
        } finally {
            ended = true;
        }
    }

    static boolean isBusy(Throwable thrown) {
        return thrown instanceof Refusal refusal && refusal.isBusy();
    }

    boolean isRunning() {
        return !ended;
    }

    Optional<Text> failure() {
        return Optional.ofNullable(failure);
    }

    Optional<String> report() {
        return Optional.ofNullable(report);
    }

    synchronized List<Bar> bars() {
        return List.copyOf(bars.values());
    }

    synchronized List<Text> notes() {
        return List.copyOf(notes);
    }
}
