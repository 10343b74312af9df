package pl.zdroj.platform.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.commons.lang3.SystemUtils;
import pl.zdroj.platform.text.FileHeld;
import pl.zdroj.platform.text.Pause;

/** Renames files. Windows refuses that while a virus scanner, an indexer or Excel has one open, which often lasts only a moment. */
public final class Renames {
    private static final Duration PATIENCE = SystemUtils.IS_OS_WINDOWS ? Duration.ofSeconds(10) : Duration.ZERO;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(20);

    private Renames() {}

    @FunctionalInterface
    interface Attempt {
        void make() throws IOException;
    }

    public static void move(Path from, Path to, CopyOption... options) throws IOException {
        retry(() -> Files.move(from, to, options), to, PATIENCE);
    }

    /** @param named the file that the user knows, rather than its draft */
    static void retry(Attempt attempt, Path named, Duration patience) throws IOException {
        Duration waited = Duration.ZERO;
        while (true) {
            try {
                attempt.make();
                return;
            } catch (FileSystemException refused) {
                if (patience.isZero() || !mayBeHeld(refused)) {
                    throw refused;
                } else if (waited.compareTo(patience) >= 0) {
                    throw new FileHeld(named, refused);
                }
            }
            Duration pause = waited.plus(FIRST_PAUSE);
            Pause.of(pause);
            waited = waited.plus(pause);
        }
    }

    /** Java has no class for a sharing violation, and Windows reports an open target as "access denied". */
    private static boolean mayBeHeld(FileSystemException refused) {
        return refused instanceof AccessDeniedException || refused.getClass() == FileSystemException.class;
    }
}
