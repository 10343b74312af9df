package pl.zdroj.app.settings;

import java.util.Map;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.text.Refusal;

/**
 * The job file over the life of a process. Its database and output folder stay the same.
 *
 * @param reread whether edits to it count at once, as in a console, which outlives them
 */
public record CurrentJob(JobSettings atStart, Map<String, String> environment, boolean reread) {
    /** @throws Refusal if it has a mistake, or names another database or output folder */
    public JobSettings now() {
        if (!reread) {
            return atStart;
        }
        JobSettings now = JobSettings.read(atStart.file(), chosen -> {});
        if (!now.home(environment).equals(home()) || !now.output().equals(atStart.output())) {
            throw Refusal.of("console.job_moved");
        }
        return now;
    }

    /** For what must go on while the file has a mistake, such as telling of that mistake. */
    public JobSettings usable() {
        try {
            return now();
        } catch (Refusal unusable) {
            return atStart;
        }
    }

    public DataLocation home() {
        return atStart.home(environment);
    }
}
