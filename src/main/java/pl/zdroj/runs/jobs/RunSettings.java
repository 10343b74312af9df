package pl.zdroj.runs.jobs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.runs.workers.WorkerSettings;

/**
 * What a run takes from the job file.
 *
 * @param sources the files and folders whose change may change what a run does
 */
public record RunSettings(
        DocumentSettings documents,
        Supplier<InputSource> input,
        Path tariffs,
        Path output,
        Path data,
        List<Path> sources,
        CsvStyle csv,
        int threads,
        @Nullable WorkerSettings workers) {

    /** It reads the mapping file. */
    InputSource inputSource() {
        return input.get();
    }

    public boolean isRehearsal() {
        return documents.rehearsal();
    }

    /** For a run whose invoices carry a message. */
    RunSettings saying(String message) {
        return new RunSettings(documents.saying(message), input, tariffs, output, data, sources, csv, threads, workers);
    }
}
