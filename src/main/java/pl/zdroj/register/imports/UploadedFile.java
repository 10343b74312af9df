package pl.zdroj.register.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.register.formats.InputKind;

/**
 * The one file that an import is for.
 *
 * @param name within the input folder
 * @param path where it lies, which is elsewhere until it has been confirmed
 * @param mapping how a person has said that it is to be read; none for the job's
 * @param rows told what becomes of each of its rows
 */
public record UploadedFile(
        InputKind kind, String name, Path path, @Nullable Mapping mapping, Consumer<UploadedRow> rows) {

    /** One that is in its place, for an import that was interrupted. None if it has been taken away. */
    public static Optional<UploadedFile> placed(Path input, String name) {
        return InputKind.ofFile(name)
                .filter(kind -> Files.isRegularFile(input.resolve(name)))
                .map(kind -> new UploadedFile(
                        kind,
                        name,
                        input.resolve(name),
                        new FileMappings(input).of(name).orElse(null),
                        row -> {}));
    }

    public UploadedFile at(Path place) {
        return new UploadedFile(kind, name, place, mapping, rows);
    }

    public UploadedFile telling(Consumer<UploadedRow> listener) {
        return new UploadedFile(kind, name, path, mapping, listener);
    }

    public UploadedFile readBy(Mapping chosen) {
        return new UploadedFile(kind, name, path, chosen, rows);
    }
}
