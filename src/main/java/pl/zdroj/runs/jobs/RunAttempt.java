package pl.zdroj.runs.jobs;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.text.Language;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.SortedInput;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.workers.WorkerSettings;

/**
 * One try at finishing a run: what its steps need from outside the database.
 *
 * @param files none if an earlier attempt completed the import
 * @param written told by the last step what the run came to
 */
public record RunAttempt(
        Run run,
        Purpose purpose,
        PreparedRun prepared,
        @Nullable SortedInput files,
        Consumer<RunSummary> written) {
    private static final String PREVIEW_FOLDER = "preview";

    public RunSettings settings() {
        return prepared.settings;
    }

    public Progress progress() {
        return prepared.progress;
    }

    public Language language() {
        return prepared.language;
    }

    public boolean issues() {
        return purpose == Purpose.ISSUE;
    }

    /** A trial works on a copy that no worker can reach. */
    @Nullable
    WorkerSettings workers() {
        return issues() ? settings().workers() : null;
    }

    public Path folder() {
        return settings().output().resolve(issues() ? run.folder() : PREVIEW_FOLDER);
    }
}
