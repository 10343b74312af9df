package pl.zdroj.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import org.apache.commons.lang3.SystemUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Waits until what was written is on the disk. */
final class Syncing {
    private static final Logger LOG = LoggerFactory.getLogger(Syncing.class);
    private static final Path SYNC = Path.of("/bin/sync");
    private static final boolean HAS_SYNCFS = SystemUtils.IS_OS_LINUX && Files.isExecutable(SYNC);
    private static final int WORTH_A_PROCESS = 100;

    private Syncing() {}

    static void file(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    /** For files on one file system. Linux can sync them all in one call, at a tenth of the cost, but Java cannot make it. */
    static void files(Collection<Path> files) throws IOException {
        if (HAS_SYNCFS
                && files.size() >= WORTH_A_PROCESS
                && trySyncFileSystemOf(files.iterator().next())) {
            return;
        }
        for (Path file : files) {
            file(file);
        }
    }

    private static boolean trySyncFileSystemOf(Path file) {
        try {
            return new ProcessBuilder(
                                    SYNC.toString(), "-f", file.toAbsolutePath().toString())
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException e) {
            LOG.debug("Could not run {}", SYNC, e);
            return false;
        }
    }

    static void folder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network shares cannot sync a folder, and keep a journal of their own.
            LOG.debug("Could not sync {}", folder, unsupported);
        }
    }
}
