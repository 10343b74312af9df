package pl.zdroj.register.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.formats.InputKind;
import tools.jackson.core.JacksonException;

/** The mappings that were made on screen. Each is for one file, since a change to the job's has every file of its kind read again. */
public record FileMappings(Path input) {

    public Optional<Mapping> of(String name) {
        return Optional.of(fileOf(name)).filter(Files::isRegularFile).map(FileMappings::read);
    }

    /** The newest that was made for a file of that kind with these headers. */
    public Optional<Mapping> madeFor(InputKind kind, Set<String> foldedHeaders) {
        return filesIn(folder())
                .filter(file -> FileNames.extension(file).equals("json")
                        && InputKind.ofFile(folder().relativize(file).toString())
                                .equals(Optional.of(kind)))
                .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                .map(FileMappings::read)
                .filter(mapping -> mapping.columns().keySet().equals(foldedHeaders))
                .findFirst();
    }

    /** A mapping lies in a subfolder if its file does, as bank statements do. */
    private static Stream<Path> filesIn(Path entry) {
        return Files.isDirectory(entry)
                ? FileNames.list(entry).stream().flatMap(FileMappings::filesIn)
                : Stream.of(entry).filter(Files::isRegularFile);
    }

    /** @param mapping none to have the file read by the job's */
    public void save(String name, @Nullable Mapping mapping) throws IOException {
        if (mapping == null) {
            Files.deleteIfExists(fileOf(name));
        } else {
            Files.createDirectories(fileOf(name).resolveSibling(""));
            WholeFiles.writeOne(
                    fileOf(name), out -> out.write(Json.write(mapping).getBytes(UTF_8)));
        }
    }

    private Path fileOf(String name) {
        return folder().resolve(name + ".json");
    }

    private Path folder() {
        return input.resolve(".mappings");
    }

    private static Mapping read(Path file) {
        try {
            return Json.read(Files.readString(file), Mapping.class);
        } catch (IOException | JacksonException e) {
            throw Refusal.of("table.unreadable", file, Causes.of(e));
        }
    }
}
