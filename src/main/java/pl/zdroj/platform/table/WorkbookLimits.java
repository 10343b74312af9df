package pl.zdroj.platform.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import pl.zdroj.platform.text.Refusal;

/** Unpacks a workbook once, keeping nothing, because the sizes that a zip file declares need not be true. */
final class WorkbookLimits {
    static final int MOST_PARTS = 5_000;

    private WorkbookLimits() {}

    static void enforce(Path file, String name) throws IOException {
        Limits.requireAtMost(Limits.WORKBOOK_BYTES, file, name);
        long left = Math.min(
                Limits.WORKBOOK_UNPACKED_BYTES,
                Math.max(Limits.WORKBOOK_PART_BYTES, Files.size(file) * Limits.WORKBOOK_EXPANSION));
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_PARTS) {
                throw Refusal.of("table.expands", name);
            }
            for (ZipEntry part : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    left -= measure(in, Math.min(left, mostBytes(part.getName())), part, name);
                }
            }
        }
    }

    private static long mostBytes(String part) {
        if (part.contains("worksheets/") || !part.endsWith(".xml")) {
            return Long.MAX_VALUE;
        }
        return part.endsWith("styles.xml") || part.endsWith("workbook.xml")
                ? Limits.WORKBOOK_STYLES_BYTES
                : Limits.WORKBOOK_PART_BYTES;
    }

    private static long measure(InputStream in, long allowed, ZipEntry part, String name) throws IOException {
        byte[] buffer = new byte[1 << 16];
        boolean xml = part.getName().endsWith(".xml");
        long size = 0;
        long sinceTag = 0;
        for (int n = in.read(buffer); n > 0; n = in.read(buffer)) {
            size += n;
            for (int i = 0; xml && i < n; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
            }
            if (size > allowed || sinceTag > Limits.MEGABYTE) {
                throw Refusal.of("table.expands", name);
            }
        }
        return size;
    }
}
