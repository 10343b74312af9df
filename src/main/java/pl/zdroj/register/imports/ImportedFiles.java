package pl.zdroj.register.imports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** The new and changed files that one import read. */
public record ImportedFiles(long run, LocalDate date, List<String> names) {

    /** Where its files are put, so that no later import reads them. */
    public Path aside(Path input) {
        return input.resolve(".undone").resolve(date + "_" + run);
    }
}
