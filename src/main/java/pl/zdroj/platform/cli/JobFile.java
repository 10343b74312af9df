package pl.zdroj.platform.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The job file that most commands take first. */
public final class JobFile {
    public static final String LABEL = "JOB";

    @Parameters(index = "0", paramLabel = LABEL, descriptionKey = "job")
    public Path file;
}
