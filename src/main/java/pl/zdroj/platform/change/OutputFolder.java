package pl.zdroj.platform.change;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import pl.zdroj.delivery.files.FolderContents;
import pl.zdroj.platform.db.DataLock;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Runs;

/**
 * The output folder as evidence of what customers already have. A database that knows less, because it is new, an old backup or
 * another job's, would use the same numbers again; so nothing is changed until the two agree.
 */
public record OutputFolder(Sql sql, Path path) {
    /** The marker that counts the print files. */
    public static final String PRINT_FILES = "print files";

    private static final Logger LOG = LoggerFactory.getLogger(OutputFolder.class);
    private static final int NAMED = 8;
    private static final String LOCK = ".lock";

    /** Something that changes the books. */
    @FunctionalInterface
    public interface Work {
        void run() throws IOException;
    }

    /** A word on each thing in the folder that the database does not have as it was. */
    public List<Text> unknown() throws IOException {
        List<Text> unknown = new FolderContents(sql, path).unknown();
        new RecoveryFolder(path)
                .newestUnknownTo(sql)
                .ifPresent(file -> file.header()
                        .reached()
                        .lackedBy(sql)
                        .ifPresent(lacked -> unknown.add(Text.of("output.lists", file.path(), lacked))));
        return unknown;
    }

    /** The same in a few lines, with the ways out; none if the two agree. */
    public List<Text> disagreement() throws IOException {
        List<Text> unknown = unknown();
        if (unknown.isEmpty()) {
            return List.of();
        }
        List<Text> lines = new ArrayList<>(List.of(Text.of("output.ahead", path)));
        unknown.stream().limit(NAMED).forEach(lines::add);
        if (unknown.size() > NAMED) {
            lines.add(Text.of("cli.more", unknown.size() - NAMED));
        }
        lines.add(Text.of(
                new RecoveryFolder(path).newestUnknownTo(sql).isPresent() ? "output.recover" : "output.no_recovery"));
        lines.add(Text.of("output.not_ours"));
        return lines;
    }

    /** @throws Refusal if the folder knows more than the database */
    public void requireKnown() throws IOException {
        List<Text> disagreement = disagreement();
        if (!disagreement.isEmpty()) {
            throw new Refusal(disagreement);
        }
    }

    /**
     * Does the work with the folder to itself, and then writes its recovery file.
     *
     * @param warnings told if that file cannot be written; the work stands, and the next file will have it
     * @throws Refusal before the work, if the folder knows more than the database or another job is writing there
     */
    public void change(Work work, Consumer<Text> warnings) throws IOException {
        Path recovery = new RecoveryFolder(path).path();
        List<Path> made = Stream.of(recovery.resolve(LOCK), recovery, path)
                .filter(Files::notExists)
                .toList();
        try {
            changeAlone(work, warnings);
        } catch (Refusal refusal) {
            // A refusal leaves no trace. A folder that has got anything else meanwhile is not deleted.
            made.forEach(file -> file.toFile().delete());
            throw refusal;
        }
    }

    @SuppressWarnings("try")
    private void changeAlone(Work work, Consumer<Text> warnings) throws IOException {
        try (Closeable alone = lock(LOCK)) {
            requireKnown();
            IssuedSoFar before = IssuedSoFar.of(sql);
            try {
                work.run();
            } catch (IOException | RuntimeException failure) {
                saveIfAnythingLeft(before, warnings);
                throw failure;
            }
            save(warnings);
        }
    }

    /** An unfinished run's documents have gone to nobody, and its workers may still be writing. */
    private void saveIfAnythingLeft(IssuedSoFar before, Consumer<Text> warnings) {
        try {
            IssuedSoFar now = IssuedSoFar.of(sql);
            if (now.deliveries() > before.deliveries()
                    || !Objects.equals(now.voucher(), before.voucher())
                    || (!now.equals(before) && new Runs(sql).unfinished().isEmpty())) {
                save(warnings);
            }
        } catch (DataAccessException alsoDown) {
            LOG.warn("The database gave no recovery file", alsoDown);
        }
    }

    private void save(Consumer<Text> warnings) {
        RecoveryFolder recovery = new RecoveryFolder(path);
        try {
            recovery.save(sql);
        } catch (IOException | RuntimeException e) {
            LOG.warn("The recovery file was not written", e);
            warnings.accept(Text.of("recovery.unwritten", recovery.path(), Causes.of(e)));
        }
    }

    /** Keeps a copy of the same data, as on another machine, from sending at the same time. */
    public Closeable lockForSending() {
        return lock(".sending");
    }

    private Closeable lock(String name) {
        try {
            return DataLock.on(Files.createDirectories(new RecoveryFolder(path).path()), name)
                    .orElseThrow(() -> Refusal.of("output.in_use", path));
        } catch (IOException noLocks) {
            // Some network folders have none. One that cannot be written at all fails the work, which says why.
            LOG.warn("The output folder cannot be locked", noLocks);
            return () -> {};
        }
    }
}
