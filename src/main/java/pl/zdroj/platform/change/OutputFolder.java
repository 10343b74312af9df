package pl.zdroj.platform.change;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import pl.zdroj.platform.db.DataLock;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/**
 * The output folder as evidence of what customers already have. A database that knows less, because it is new, an old backup or
 * another job's, would use the same numbers again; so nothing is changed until the two agree.
 *
 * @param unknownContents what has been issued and printed there that the database lacks
 * @param against the same folder beside another database
 */
public record OutputFolder(
        Sql sql, Path path, IOSupplier<List<Text>> unknownContents, Function<Database, OutputFolder> against) {
    /** The marker that counts the print files. */
    public static final String PRINT_FILES = "print files";

    private static final Logger LOG = LoggerFactory.getLogger(OutputFolder.class);
    private static final int NAMED = 8;
    private static final String LOCK = ".lock";

    /** A word on each thing in the folder that the database does not have as it was. */
    public List<Text> unknown() throws IOException {
        List<Text> unknown = unknownContents.get();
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

    /** @throws Refusal if the folder knows more than the database, or another job is writing there */
    Claim claim() throws IOException {
        Claim claim = new Claim(this);
        try {
            requireKnown();
            return claim;
        } catch (IOException | RuntimeException e) {
            claim.close();
            throw e;
        }
    }

    /** The folder for one change, until it is closed. */
    static final class Claim implements Closeable {
        private final Sql sql;
        private final RecoveryFolder recovery;
        private final List<Path> made;
        private final Closeable lock;
        private boolean changed;

        private Claim(OutputFolder folder) {
            sql = folder.sql;
            recovery = new RecoveryFolder(folder.path);
            made = Stream.of(recovery.path().resolve(LOCK), recovery.path(), folder.path)
                    .filter(Files::notExists)
                    .toList();
            lock = folder.lock(LOCK);
        }

        /** Returns a warning if it cannot be written. The change stands, and the next file will have it. */
        List<Text> writeRecoveryFile() {
            changed = true;
            try {
                recovery.save(sql);
                return List.of();
            } catch (IOException | RuntimeException e) {
                LOG.warn("The recovery file was not written", e);
                return List.of(Text.of("recovery.unwritten", recovery.path(), Causes.of(e)));
            }
        }

        /** A refusal leaves no trace. A folder that has got anything else meanwhile is not deleted. */
        @Override
        public void close() throws IOException {
            lock.close();
            if (!changed) {
                made.forEach(file -> file.toFile().delete());
            }
        }
    }

    /** Does work of many transactions under a {@link #claim}, and then writes its recovery file. */
    public <T> T change(IOSupplier<T> work, Consumer<Text> warnings) throws IOException {
        try (Claim claim = claim()) {
            IssuedSoFar before = IssuedSoFar.of(sql);
            T result;
            try {
                result = work.get();
            } catch (IOException | RuntimeException failure) {
                saveIfAnythingLeft(claim, before, warnings);
                throw failure;
            }
            claim.writeRecoveryFile().forEach(warnings);
            return result;
        }
    }

    /** An unfinished run's documents have gone to nobody, and its workers may still be writing. */
    private void saveIfAnythingLeft(Claim claim, IssuedSoFar before, Consumer<Text> warnings) {
        try {
            IssuedSoFar now = IssuedSoFar.of(sql);
            if (now.deliveries() > before.deliveries()
                    || !Objects.equals(now.voucher(), before.voucher())
                    || (!now.equals(before)
                            && sql.number(
                                            "select count(*) from run where id = (select max(id) from run) and not finished")
                                    == 0)) {
                claim.writeRecoveryFile().forEach(warnings);
            }
        } catch (DataAccessException alsoDown) {
            LOG.warn("The database gave no recovery file", alsoDown);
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
