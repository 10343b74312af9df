package pl.zdroj.benchmark;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;

final class Folders {
    private Folders() {}

    static long mostFilesInOne(Path root) throws IOException {
        try (Stream<Path> files = Files.find(root, Integer.MAX_VALUE, (path, is) -> is.isRegularFile())) {
            return Collections.max(
                    files.collect(groupingBy(Path::getParent, counting())).values());
        }
    }

    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> children = Files.list(path)) {
                for (Path child : children.toList()) {
                    delete(child);
                }
            }
        }
        Files.deleteIfExists(path);
    }
}
