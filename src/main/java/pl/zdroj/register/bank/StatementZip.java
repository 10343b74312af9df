package pl.zdroj.register.bank;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Limits;
import pl.zdroj.platform.text.Refusal;

/** A zip of a bank's files. Each is unpacked in turn to one temporary file, so the names inside are never paths. */
final class StatementZip {
    static final int MOST_FILES = 2000;
    static final long MOST_MEGABYTES = 500;

    /** What Polish Windows writes names in. An entry says so itself if its name is UTF-8. */
    private static final Charset NAMES = Charset.forName("IBM852");

    private StatementZip() {}

    /**
     * @param files told each one's name inside the zip and where its bytes lie, in the order of the names
     * @param damaged told the name of one that cannot be unpacked
     */
    static void unpack(Path file, BiConsumer<String, Path> files, Consumer<String> damaged) throws IOException {
        Path unpacked = Files.createTempFile("zdroj-statement", "");
        try (ZipFile zip = new ZipFile(file.toFile(), NAMES)) {
            for (ZipEntry entry : entries(zip)) {
                if (copy(zip, entry, unpacked)) {
                    files.accept(entry.getName(), unpacked);
                } else {
                    damaged.accept(entry.getName());
                }
            }
        } catch (ZipException | IllegalArgumentException e) {
            throw Refusal.of("bank.bad_zip");
        } finally {
            Files.deleteIfExists(unpacked);
        }
    }

    private static List<? extends ZipEntry> entries(ZipFile zip) {
        long most = MOST_MEGABYTES * Limits.MEGABYTE;
        if (zip.size() > MOST_FILES
                || zip.stream()
                                .mapToLong(entry -> Math.min(entry.getSize(), most + 1))
                                .sum()
                        > most) {
            throw Refusal.of("bank.large_zip", MOST_FILES, MOST_MEGABYTES);
        }
        return zip.stream()
                .filter(entry -> !entry.isDirectory()
                        && Stream.of(entry.getName().split("[/\\\\]"))
                                .noneMatch(part -> !part.matches("\\.\\.?") && FileNames.isStray(part)))
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList();
    }

    /** No more than the size that the entry states, which is what the limit was checked against. */
    private static boolean copy(ZipFile zip, ZipEntry entry, Path to) throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum);
                OutputStream out = Files.newOutputStream(to)) {
            IOUtils.copyLarge(in, out, 0, Math.max(0, entry.getSize()));
            return sum.getValue() == entry.getCrc();
        } catch (ZipException | EOFException damaged) {
            return false;
        }
    }
}
