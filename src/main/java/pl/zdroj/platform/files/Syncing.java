package pl.zdroj.platform.files;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.function.Uncheck;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Waits until what was written is on the disk. */
public final class Syncing {
    private static final Logger LOG = LoggerFactory.getLogger(Syncing.class);
    private static final int AT_ONCE = 32;

    private Syncing() {}

    static void file(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    /** A disk serves requests that wait together with one flush, several times sooner than one after another. */
    public static void files(Collection<Path> files) throws IOException {
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        try {
            List<Future<?>> synced = new ArrayList<>();
            files.forEach(file -> synced.add(threads.submit(() -> Uncheck.accept(Syncing::file, file))));
            synced.forEach(Futures::getUnchecked);
        } catch (UncheckedExecutionException failure) {
            Throwables.throwIfInstanceOf(Throwables.getRootCause(failure), IOException.class);
            throw failure;
        } finally {
            threads.shutdown();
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
