package pl.zdroj.platform.change;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.ChangedKeys;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.SavedTable;
import pl.zdroj.platform.db.Schema;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;

/**
 * The recovery files in an output folder. Each continues an earlier one or holds the whole database, so that an old backup and
 * the files after it give the books as they last stood.
 */
public record RecoveryFolder(Path output) {
    /** The random part keeps two databases' files apart. */
    private static final Pattern NAME = Pattern.compile("[0-9]{8}_[0-9a-f]{8}\\.zip");

    private static final int SERIAL_DIGITS = 8;

    /** No earlier one had recovery files. */
    private static final int FIRST_SCHEMA = 6;

    /** The last file that a database wrote, and how far each growing table had come by then. */
    private record Written(String name, long schemaVersion, Map<String, Long> positions) {}

    /** What a file has covered: each growing table up to its position, and the notes of changed rows. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Saved(Map<String, Long> positions, long[] notes) {
        static Saved of(Sql sql) {
            return new Saved(
                    Stream.of(SavedTable.values())
                            .filter(table -> table.saving == SavedTable.Saving.GROWING)
                            .collect(toMap(SavedTable::code, table -> new SavedRows(sql, table).position())),
                    new ChangedKeys(sql).ids());
        }
    }

    public Path path() {
        return output.resolve("recovery");
    }

    Optional<RecoveryFile> newest() {
        return (Files.isDirectory(path()) ? FileNames.list(path()) : List.<Path>of())
                .stream()
                        .filter(file -> NAME.matcher(FileNames.name(file)).matches())
                        .reduce((earlier, later) -> later)
                        .map(RecoveryFile::new);
    }

    /** The newest file, unless it is the last that this database wrote. */
    public Optional<RecoveryFile> newestUnknownTo(Sql sql) {
        return newest().filter(file -> !file.name().equals(lastName(sql)));
    }

    /** Writes what has changed since the database's last file; or everything, if that one is not here or has an older form. */
    void save(Sql sql) throws IOException {
        Optional<Written> last = written(sql)
                .filter(file ->
                        file.schemaVersion() == Schema.versionOf(sql) && Files.exists(path().resolve(file.name())));
        long serial = 1
                + newest().map(file -> Long.parseLong(file.name().substring(0, SERIAL_DIGITS)))
                        .orElse(0L);
        String name = StringUtils.leftPad(Long.toString(serial), SERIAL_DIGITS, '0') + "_"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()) + ".zip";
        RecoveryFile file = new RecoveryFile(Files.createDirectories(path()).resolve(name));
        // A send, or an act that is only logged, may be writing meanwhile.
        Saved saved = sql.fromSnapshot(() -> {
            file.write(
                    sql,
                    new RecoveryFile.Header(
                            Schema.versionOf(sql), last.map(Written::name).orElse(null), IssuedSoFar.of(sql)),
                    last.map(Written::positions).orElse(null));
            return Saved.of(sql);
        });
        remember(sql, name, saved);
    }

    /**
     * The files that lead from the database to the newest one, oldest first. The first may hold the whole database.
     *
     * @throws Refusal if one is missing, damaged or from a newer version
     */
    public List<RecoveryFile> after(Sql sql) {
        Deque<RecoveryFile> chain = new ArrayDeque<>();
        String own = lastName(sql);
        String name = newest().map(RecoveryFile::name).orElse(null);
        while (name != null && !name.equals(own)) {
            RecoveryFile file = new RecoveryFile(path().resolve(name));
            if (!Files.exists(file.path())) {
                throw Refusal.of("recovery.missing", file.path());
            }
            RecoveryFile.Header header = file.header();
            if (header.schemaVersion() > Schema.versionOf(sql)) {
                throw Refusal.of("data.newer", file.path());
            } else if (header.schemaVersion() < FIRST_SCHEMA) {
                throw Refusal.of("recovery.damaged", file.path(), header.schemaVersion());
            } else if (header.follows() != null
                    && (!NAME.matcher(header.follows()).matches()
                            || header.follows().compareTo(name) >= 0)) {
                throw Refusal.of("recovery.damaged", file.path(), header.follows());
            }
            chain.addFirst(file);
            name = header.follows();
        }
        return List.copyOf(chain);
    }

    /**
     * A scratch database on which the files can be replayed, if the present one will not do. It is empty if the first file holds
     * everything, and otherwise the data as it was before it was upgraded past that file.
     *
     * @param home where the present one is a copy of
     * @throws Refusal if no backup has that data
     */
    public static Optional<Database> startFor(RecoveryFile first, Database present, DataLocation home)
            throws IOException {
        RecoveryFile.Header header = first.header();
        if (header.follows() == null) {
            return Optional.of(Database.scratchAt(header.schemaVersion()));
        } else if (header.schemaVersion() == Schema.LATEST) {
            return Optional.empty();
        }
        for (Path backup : ListUtils.union(Backups.beforeUpgrades(present.home()), Backups.beforeUpgrades(home))) {
            Database earlier = Backups.openAsItIs(backup);
            if (Schema.versionOf(earlier.sql()) >= FIRST_SCHEMA
                    && Schema.versionOf(earlier.sql()) <= header.schemaVersion()
                    && lastName(earlier.sql()).equals(header.follows())) {
                return Optional.of(earlier);
            }
            earlier.close();
        }
        throw Refusal.of("recovery.upgraded_since", first.path());
    }

    /** Brings a scratch database up to the last of the files. Each is read into the schema that wrote it, so that migrations see its rows. */
    public static void replay(List<RecoveryFile> files, Database target) {
        Sql sql = target.sql();
        for (RecoveryFile file : files) {
            target.upgradeTo(file.header().schemaVersion());
            file.readInto(sql);
        }
        // After an upgrade the next file holds everything, and needs no positions.
        boolean current = Schema.versionOf(sql) == Schema.LATEST;
        remember(sql, files.get(files.size() - 1).name(), current ? Saved.of(sql) : new Saved(Map.of(), new long[0]));
        target.upgradeTo(Schema.LATEST);
    }

    private static void remember(Sql sql, String name, Saved saved) {
        sql.inTransaction(() -> {
            sql.update("delete from recovery_file");
            sql.update(
                    "insert into recovery_file (name, schema_version, positions) values (?, ?, ?)",
                    name,
                    Schema.versionOf(sql),
                    Json.write(saved.positions()));
        });
        new ChangedKeys(sql).forget(saved.notes());
    }

    private static String lastName(Sql sql) {
        return written(sql).map(Written::name).orElse("");
    }

    private static Optional<Written> written(Sql sql) {
        return sql.first(
                "select * from recovery_file",
                row -> new Written(
                        row.text("name"),
                        row.number("schema_version"),
                        Json.tree(row.text("positions"))
                                .propertyStream()
                                .collect(toMap(
                                        Map.Entry::getKey,
                                        table -> table.getValue().longValue()))));
    }
}
