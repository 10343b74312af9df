package pl.zdroj.platform.files;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import pl.zdroj.platform.table.Yaml;

/** Paths in a job file are relative to the file, and may be written with either slash. */
public record JobPaths(Path jobFile) {
    public Path of(Yaml setting, String fallback) {
        return setting.orElse(this::of, jobFile.resolveSibling(fallback).normalize());
    }

    public Path of(Yaml setting) {
        try {
            return jobFile.resolveSibling(setting.verbatim().strip().replace('\\', File.separatorChar))
                    .normalize();
        } catch (InvalidPathException e) {
            throw setting.bad("job.bad_path", setting.text());
        }
    }
}
