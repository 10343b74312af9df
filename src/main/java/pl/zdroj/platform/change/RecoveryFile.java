package pl.zdroj.platform.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import pl.zdroj.platform.db.ChangedKeys;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.SavedTable;
import pl.zdroj.platform.db.Schema;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Limits;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.StoredAs;
import tools.jackson.core.JacksonException;

/** A ZIP of the database's rows that one command added, changed or deleted. */
public record RecoveryFile(Path path) {
    private static final String HEADER = "header.json";
    private static final String DELETIONS = "deleted.jsonl";

    /**
     * @param follows the name of the file that it continues; none if it holds the whole database
     * @param schemaVersion of the database that wrote it
     */
    @StoredAs("schemaVersion follows reached")
    public record Header(long schemaVersion, @Nullable String follows, IssuedSoFar reached) {}

    public String name() {
        return FileNames.name(path);
    }

    /** @throws Refusal if the file is damaged */
    Header header() {
        try (ZipFile zip = new ZipFile(path.toFile());
                InputStream in = open(zip, HEADER)) {
            return Json.read(new String(in.readNBytes((int) Limits.MEGABYTE), UTF_8), Header.class);
        } catch (IOException | JacksonException e) {
            throw Refusal.of("recovery.damaged", path, Causes.of(e));
        }
    }

    void write(Sql sql, Header header, @Nullable Map<String, Long> since) throws IOException {
        WholeFiles.writeOne(path, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry(HEADER));
                zip.write(Json.write(header).getBytes(UTF_8));
                zip.putNextEntry(new ZipEntry(DELETIONS));
                for (ChangedKeys.Deletion deletion : new ChangedKeys(sql).deletions()) {
                    zip.write((Json.write(deletion) + "\n").getBytes(UTF_8));
                }
                for (SavedTable table : SavedTable.values()) {
                    // Bills and e-invoices are compressed already.
                    boolean packed = table == SavedTable.BILLED_PERIOD || table == SavedTable.EINVOICE;
                    zip.setLevel(packed ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                    zip.putNextEntry(new ZipEntry(entryOf(table)));
                    new SavedRows(sql, table).write(zip, since);
                }
            }
        });
    }

    /** @throws Refusal if the file is damaged, which leaves the database with a part of it */
    void readInto(Sql sql) {
        boolean older = header().schemaVersion() < Schema.LATEST;
        try (ZipFile zip = new ZipFile(path.toFile())) {
            read(
                    zip,
                    DELETIONS,
                    older,
                    in -> IOUtils.lineIterator(in, UTF_8)
                            .forEachRemaining(line ->
                                    Json.read(line, ChangedKeys.Deletion.class).repeatIn(sql)));
            for (SavedTable table : SavedTable.values()) {
                read(zip, entryOf(table), older, new SavedRows(sql, table)::read);
            }
        } catch (IOException
                | JacksonException
                | IllegalStateException
                | IllegalArgumentException
                | DateTimeException
                | DataIntegrityViolationException e) {
            throw Refusal.of("recovery.damaged", path, Causes.of(e));
        }
    }

    private static void read(ZipFile zip, String name, boolean mayLack, Consumer<InputStream> reader)
            throws IOException {
        if (mayLack && zip.getEntry(name) == null) {
            return;
        }
        CheckedInputStream in = new CheckedInputStream(open(zip, name), new CRC32());
        reader.accept(in);
        if (in.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
            throw new ZipException(name);
        }
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name);
        }
        return zip.getInputStream(entry);
    }

    private static String entryOf(SavedTable table) {
        return table.code() + ".jsonl";
    }
}
