package pl.zdroj.app.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.text.Refusal;

/** The job file over the life of a process. Its database and output folder stay the same. */
public final class CurrentJob {
    private final JobSettings atStart;
    private final Map<String, String> environment;
    private final boolean reread;
    private volatile @Nullable Parsed last;

    /** A page asks for the settings many times, and parsing them costs more than its queries. */
    private record Parsed(JobSettings job, String hash, long logoChanged) {}

    /** @param reread whether edits to it count at once, as in a console, which outlives them */
    public CurrentJob(JobSettings atStart, Map<String, String> environment, boolean reread) {
        this.atStart = atStart;
        this.environment = environment;
        this.reread = reread;
    }

    public JobSettings atStart() {
        return atStart;
    }

    public Map<String, String> environment() {
        return environment;
    }

    /** @throws Refusal if it has a mistake, or names another database or output folder */
    public JobSettings now() {
        JobSettings now = reread ? asInTheFile() : atStart;
        if (reread && (!now.home(environment).equals(home()) || !now.output().equals(atStart.output()))) {
            throw Refusal.of("console.job_moved");
        }
        return now;
    }

    private JobSettings asInTheFile() {
        Parsed known = last;
        String hash = hash();
        if (known == null || !known.hash().equals(hash) || known.logoChanged() != logoChanged(known.job())) {
            JobSettings job = JobSettings.read(atStart.file(), chosen -> {});
            known = new Parsed(job, hash, logoChanged(job));
            last = known;
        }
        return known.job();
    }

    /** Empty if the file cannot be read, which parsing it then explains. */
    private String hash() {
        try (InputStream file = Files.newInputStream(atStart.file())) {
            return DigestUtils.sha256Hex(file);
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static long logoChanged(JobSettings job) {
        return job.logo() == null ? 0 : job.logo().toFile().lastModified();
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
