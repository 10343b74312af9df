package pl.zdroj.platform.db;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationVersion;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/** A utility's open data. */
public final class Database implements Closeable {
    private final DataLocation home;
    private final Engine engine;
    private final Sql sql;
    private final Deque<Closeable> onClose = new ArrayDeque<>();

    private Database(DataLocation home, MigrationVersion version) {
        this.home = home;
        try {
            this.engine = home.server() == null
                    ? new Embedded(home.folder(), version, Checkpoints.Policy.USUAL)
                    : new Postgres(home, home.server());
            Files.createDirectories(home.folder());
        } catch (IOException e) {
            throw Refusal.of("data.unusable", home.folder(), Causes.of(e));
        }
        this.sql = Sql.on(engine.source(), isServer(), engine::confirmWrites);
        onClose.push(engine);
    }

    /** Opens the data for this process alone, and makes it if there is none. */
    public static Database open(DataLocation home) {
        return share(home).prepared(Database::keepClaim);
    }

    /** Opens it beside any other process that the database allows. Changing it takes a {@link #claim}. */
    public static Database share(DataLocation home) {
        DatabaseMove.requireOne(home);
        return attach(home).prepared(database -> {
            if (!database.isServer() && Schema.isCurrent(database.sql)) {
                return;
            }
            Schema schema = database.schema();
            if (database.isServer() && !schema.isNewer() && (schema.isEmpty() || database.isUnused())) {
                DatabaseMove.requireNoneElsewhere(home);
            }
            database.migrate(schema);
        });
    }

    /** Opens a server for this process alone, to take the data from somewhere else. */
    static Database openToFill(DataLocation home) {
        return attach(home).prepared(database -> {
            database.migrate(database.schema());
            database.keepClaim();
        });
    }

    /** Opens it as it is, for a worker, which must never change the schema under its manager. */
    public static Database attach(DataLocation home) {
        return new Database(home, MigrationVersion.LATEST);
    }

    public static Database atVersion(Path folder, MigrationVersion version) {
        return new Database(DataLocation.embedded(folder), version);
    }

    private interface Preparation {
        void apply(Database database) throws IOException;
    }

    private Database prepared(Preparation preparation) {
        try {
            preparation.apply(this);
            return this;
        } catch (IOException e) {
            close();
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void keepClaim() {
        onClose.push(claim());
        if (isServer()) {
            onClose.push(claimSending(Duration.ofSeconds(1)).orElseThrow(() -> Refusal.busy("data.locked", home)));
        }
    }

    /** Data that was moved here before its first run is still the right data. */
    private boolean isUnused() {
        return !hasRuns() && sql.number("select count(*) from act where what = 'move'") == 0;
    }

    /** Has the data folder remember whether a server has its runs, so that no empty database is taken for that one. */
    public void rememberHome() throws IOException {
        if (!isServer()) {
            return;
        }
        if (hasRuns()) {
            DatabaseMove.remember(home);
        } else {
            DatabaseMove.forget(home);
        }
    }

    @SuppressWarnings("try")
    private void migrate(Schema schema) throws IOException {
        if (schema.isNewer()) {
            throw Refusal.of("data.newer", home);
        } else if (schema.isBehind()) {
            try (Closeable alone = claim()) {
                if (!schema.isEmpty()) {
                    Backups.write(this, Backups.nameFor(home, Backups.BEFORE_UPGRADE, Instant.now()));
                }
                schema.migrate();
                engine.confirmWrites();
            }
        }
    }

    /** For a scratch database, which needs no backup first. */
    public void upgradeTo(long version) {
        if (Schema.versionOf(sql) < version) {
            new Schema(engine.source(), false, MigrationVersion.fromVersion(Long.toString(version))).migrate();
            engine.confirmWrites();
        }
    }

    public DataLocation home() {
        return home;
    }

    public Schema schema() {
        return new Schema(engine.source(), isServer(), MigrationVersion.LATEST);
    }

    /** For a server, only connecting would tell. */
    public static boolean mayExist(DataLocation home) {
        return home.server() != null || Embedded.existsIn(home.folder());
    }

    /** A copy that is thrown away on closing, so that a trial runs the real code and changes nothing. */
    @SuppressWarnings("try")
    public static Database scratchCopyOf(DataLocation home) throws IOException {
        if (home.server() != null) {
            try (Database original = share(home);
                    Closeable unchanging = original.claim()) {
                return original.scratchCopy();
            }
        }
        return scratch(copy -> {
            if (Embedded.existsIn(home.folder())) {
                try (DataLock unchanging = DatabaseLease.lock(home.folder())) {
                    Folders.copy(home.folder().resolve(Embedded.FILES), copy.resolve(Embedded.FILES));
                }
                EmbeddedStart.start(copy, home.folder());
            }
        });
    }

    /** An empty one that is thrown away on closing. */
    public static Database scratch() throws IOException {
        return scratch(folder -> {});
    }

    /** The same, with the tables that a version of the schema had. */
    public static Database scratchAt(long version) throws IOException {
        return scratch(folder -> {}, folder -> atVersion(folder, MigrationVersion.fromVersion(Long.toString(version))));
    }

    public Database scratchCopy() throws IOException {
        return scratch(this::copyInto);
    }

    interface Filling {
        void fill(Path folder) throws IOException;
    }

    static Database scratch(Filling filling) throws IOException {
        return scratch(filling, folder -> open(DataLocation.embedded(folder)));
    }

    static Database scratch(Filling filling, Function<Path, Database> opening) throws IOException {
        Path copy = Files.createTempDirectory("zdroj-");
        try {
            filling.fill(copy);
            Database scratch = opening.apply(copy);
            scratch.onClose.addLast(() -> Folders.delete(copy));
            return scratch;
        } catch (IOException | RuntimeException e) {
            Folders.delete(copy);
            throw e;
        }
    }

    /** Makes the folder an embedded database with the same content. */
    void copyInto(Path folder) throws IOException {
        if (engine instanceof Embedded embedded) {
            embedded.copyInto(folder);
        } else {
            try (Database copy = atVersion(folder, schema().version())) {
                // A killed manager's workers may still be writing, claim or no claim.
                sql.fromSnapshot(() -> {
                    new DatabaseCopy(this, copy).copy();
                    return copy;
                });
            }
        }
    }

    /** Keeps every other process from changing the data until it is closed.
     * @throws Refusal if another has it */
    public Closeable claim() {
        Closeable claim = engine.claim();
        return () -> {
            try (claim) {
                Folders.delete(workFolder());
            }
        };
    }

    /** The right to work through the outbox, which one process has at a time beside any other work. None if it does not come in that time. */
    public Optional<Closeable> claimSending(Duration patience) {
        return engine instanceof Postgres server
                ? server.claimSending(patience)
                : DatabaseLease.claimSending(home.folder(), patience);
    }

    /** Whether another process is changing the data right now. */
    public boolean isClaimedElsewhere() {
        return engine instanceof Postgres server && server.isClaimed();
    }

    /** None if the turn does not come in that time. */
    public Optional<Closeable> lockWork(long id, Duration patience) {
        return ((Postgres) engine).lock(id, patience);
    }

    /** Whether a write has failed, so that it gives nothing more until it is opened again. */
    public boolean hasFailed() {
        return engine.hasFailed();
    }

    boolean isServer() {
        return engine instanceof Postgres;
    }

    public DataSource source() {
        return engine.source();
    }

    public Sql sql() {
        return sql;
    }

    /** Room for files that only the process with the claim needs. */
    public Path workFolder() {
        return home.folder().resolve("work");
    }

    @Override
    public void close() {
        try {
            if (!onClose.isEmpty()) {
                // Recursion closes the remaining ones even if this one fails, and keeps every failure.
                try (Database rest = this) {
                    rest.onClose.pop().close();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean hasRuns() {
        return sql.number("select max(id) from run") > 0;
    }
}
