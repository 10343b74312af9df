package pl.zdroj.testing;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.springframework.util.FileSystemUtils;

/** Files, without checked exceptions. */
public final class Disk {
    private Disk() {}

    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    public static <T> T unchecked(Work<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Path file) {
        return unchecked(() -> Files.readString(file));
    }

    public static byte[] bytes(Path file) {
        return unchecked(() -> Files.readAllBytes(file));
    }

    public static Path write(Path file, byte[] content) {
        unchecked(() -> Files.createDirectories(file.getParent()));
        return unchecked(() -> Files.write(file, content));
    }

    public static void copy(Path from, Path to) {
        files(from).forEach(file -> write(to.resolve(from.relativize(file)), bytes(file)));
    }

    public static void delete(Path path) {
        unchecked(() -> FileSystemUtils.deleteRecursively(path));
    }

    public static List<Path> files(Path folder) {
        return unchecked(() -> {
            try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
                return files.filter(Files::isRegularFile).sorted().toList();
            }
        });
    }

    /** Each file's hash, by its path in the folder. */
    public static Map<String, String> fingerprint(Path folder) {
        return files(folder).stream()
                .collect(toMap(file -> folder.relativize(file).toString(), file -> DigestUtils.sha256Hex(bytes(file))));
    }
}
