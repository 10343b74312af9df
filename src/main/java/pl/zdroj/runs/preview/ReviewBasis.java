package pl.zdroj.runs.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.IssuedSoFar;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.runs.jobs.RunSettings;

/** Stands for all that a run goes by. Whatever a person changes is logged, and a send counts its deliveries. */
public record ReviewBasis(
        Runs runs, AuditLog auditLog, Supplier<IssuedSoFar> issuedSoFar, Supplier<RunSettings> runSettings) {
    String now() throws IOException {
        MessageDigest files = DigestUtils.getSha256Digest();
        for (Path root : runSettings.get().sources()) {
            try (Stream<Path> found =
                    Files.exists(root) ? Files.walk(root, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
                found.sorted()
                        .map(Path::toFile)
                        .filter(File::isFile)
                        .forEach(file ->
                                files.update((file + " " + file.length() + " " + file.lastModified()).getBytes(UTF_8)));
            }
        }
        Optional<Run> last = runs.last();
        return List.of(
                        HexFormat.of().formatHex(files.digest()),
                        last,
                        last.map(run -> runs.attempt(run.id())),
                        auditLog.before(Long.MAX_VALUE, 1),
                        issuedSoFar.get())
                .toString();
    }
}
