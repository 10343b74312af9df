package pl.zdroj.platform.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.platform.files.Renames;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.text.Refusal;

/** Keeps a utility's data in one place. Billing from an empty database beside a full one would issue everything a second time. */
public final class DatabaseMove {
    /** In the data folder of a utility whose runs are on a server. */
    private static final String MARK = "moved.txt";

    /** What only grows, and must not be done a second time. */
    private static final List<String> UNREPEATABLE_ROWS =
            List.of("letter", "entry", "ksef_number", "outbox where state = 'sent'");

    private DatabaseMove() {}

    /** As far as the folder can tell. */
    public static void requireOne(DataLocation home) {
        boolean embedded = Embedded.existsIn(home.folder());
        if (home.server() != null && embedded) {
            throw Refusal.of("move.needed", home.folder());
        } else if (home.server() == null && !embedded && Files.exists(mark(home))) {
            throw Refusal.of("move.done", home.folder());
        }
    }

    /** For a server that has turned out to be empty. */
    static void requireNoneElsewhere(DataLocation home) {
        if (Files.exists(mark(home))) {
            throw Refusal.of("move.empty_server", home, mark(home));
        }
    }

    /** Once a server has a run. */
    static void remember(DataLocation home) throws IOException {
        WholeFiles.writeOne(mark(home), out -> out.write((home + "\n").getBytes(UTF_8)));
    }

    static void forget(DataLocation home) throws IOException {
        Files.deleteIfExists(mark(home));
    }

    private static Path mark(DataLocation home) {
        return home.folder().resolve(MARK);
    }

    /**
     * Moves the folder's embedded database to the server. Returns the backup that is left in its place.
     *
     * @param replace whether an older copy on the server may be backed up and replaced
     */
    public static Path moveToServer(DataLocation home, boolean replace, Instant now) throws IOException {
        if (home.server() == null || !Embedded.existsIn(home.folder())) {
            throw Refusal.of("move.nothing", home.folder());
        }
        Path backup = Backups.nameFor(home, "before-move", now);
        try (Database embedded = Database.open(DataLocation.embedded(home.folder()));
                Database server = Database.openToFill(home)) {
            if (server.hasRuns()) {
                requireReplaceable(home, server.sql(), embedded.sql(), replace);
                Backups.write(server, Backups.nameFor(home, "replaced", now));
            }
            Backups.write(embedded, backup);
            new DatabaseCopy(embedded, server).copy();
            server.rememberHome();
        }
        discardEmbedded(home.folder());
        return backup;
    }

    /** The chain's hash at the server's last document stands for all of them. */
    private static void requireReplaceable(DataLocation home, Sql server, Sql embedded, boolean replace) {
        long last = server.number("select max(id) from document");
        Path files = home.folder().resolve(Embedded.FILES);
        boolean doneMore = UNREPEATABLE_ROWS.stream()
                .map(rows -> "select count(*) from " + rows)
                .anyMatch(count -> server.number(count) > embedded.number(count));
        if (doneMore || !chainAt(server, last).equals(chainAt(embedded, last))) {
            throw Refusal.of("move.ahead", home, files);
        } else if (!replace && !isSameCopy(server, embedded)) {
            throw Refusal.of("move.occupied", home, files);
        }
    }

    /** As after a move that was cut off before it took the embedded database away. */
    private static boolean isSameCopy(Sql server, Sql embedded) {
        return lastRun(server).equals(lastRun(embedded))
                && new AuditLog(server).last().equals(new AuditLog(embedded).last());
    }

    private static List<List<@Nullable Object>> lastRun(Sql sql) {
        return sql.list("select * from run where id = (select max(id) from run)", RawRows::values);
    }

    private static Optional<String> chainAt(Sql sql, long document) {
        return sql.first("select chain from document where id = ?", row -> row.text("chain"), document);
    }

    /** Renamed first, so that a crash leaves no half of a database under its name. */
    @SuppressWarnings("try")
    private static void discardEmbedded(Path folder) throws IOException {
        Path discarded = folder.resolve(Embedded.FILES + ".old");
        try (DataLock alone = DatabaseLease.lock(folder)) {
            Folders.delete(discarded);
            Renames.move(folder.resolve(Embedded.FILES), discarded, StandardCopyOption.ATOMIC_MOVE);
            Folders.delete(discarded);
        }
    }
}
