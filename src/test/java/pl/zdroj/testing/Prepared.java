package pl.zdroj.testing;

import static java.util.stream.Collectors.toMap;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.collections4.map.LRUMap;

/**
 * Steps that many tests begin with are taken once. A later utility with the same files, clock and environment gets the files that they
 * left, and their result.
 */
final class Prepared {
    /** Settings that put data or work outside the folder, where no copy reaches. */
    private static final Pattern ELSEWHERE = Pattern.compile(
            "^(?!(data|input|output|tariffs): \\1$)(data|database|input|output|tariffs|workers):", Pattern.MULTILINE);

    private static final int LARGEST_BYTES = 2_000_000;
    private static final Map<Start, Outcome> LATEST = new LRUMap<>(20);

    /** @param files by their path in the folder */
    private record Start(Object steps, Map<Path, ByteBuffer> files, Instant now, Map<String, String> environment) {}

    private record Outcome(Map<Path, ByteBuffer> files, Instant now, Map<String, String> environment, Object result) {}

    private Prepared() {}

    /** @param name equal for steps that do the same */
    @SuppressWarnings("unchecked")
    static synchronized <T> T once(Utility utility, Object name, Supplier<T> steps) {
        if (!canBeCopied(utility)) {
            return steps.get();
        }
        Start start = new Start(name, files(utility.folder), utility.now(), Map.copyOf(utility.environment));
        Outcome known = LATEST.get(start);
        if (known == null) {
            T result = steps.get();
            LATEST.put(
                    start, new Outcome(files(utility.folder), utility.now(), Map.copyOf(utility.environment), result));
            return result;
        }
        start.files().keySet().stream()
                .filter(file -> !known.files().containsKey(file))
                .forEach(file -> Disk.delete(utility.folder.resolve(file)));
        known.files().forEach((file, content) -> {
            if (!content.equals(start.files().get(file))) {
                Disk.write(utility.folder.resolve(file), content.array());
            }
        });
        utility.at(known.now().toString()).environment.putAll(known.environment());
        return (T) known.result();
    }

    private static boolean canBeCopied(Utility utility) {
        List<Path> files = Disk.files(utility.folder);
        return files.stream().allMatch(file -> Files.isReadable(file) && !Files.isSymbolicLink(file))
                && files.stream().mapToLong(file -> file.toFile().length()).sum() < LARGEST_BYTES
                && !ELSEWHERE.matcher(Disk.text(Path.of(utility.job()))).find();
    }

    private static Map<Path, ByteBuffer> files(Path folder) {
        return Disk.files(folder).stream()
                .collect(toMap(folder::relativize, file -> ByteBuffer.wrap(Disk.bytes(file))));
    }
}
