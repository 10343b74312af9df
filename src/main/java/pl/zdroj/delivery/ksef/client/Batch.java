package pl.zdroj.delivery.ksef.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The ZIP archive of one session, filled until it meets a limit. */
public final class Batch {
    private static final int MOST_PARTS = 50;
    /** Far under KSeF's limit, since the archive is held in memory. Ten thousand usual invoices take half of it. */
    private static final long MOST_BYTES = 40_000_000;

    private static final int ENTRY_OVERHEAD = 200;

    private final KsefSettings settings;
    private final ByteArrayOutputStream archive = new ByteArrayOutputStream();
    private final ZipOutputStream zip = new ZipOutputStream(archive);
    private int files;

    public Batch(KsefSettings settings) {
        this.settings = settings;
    }

    /** Returns false, and adds nothing, if the file has to go in another session. */
    public boolean add(byte[] xml) throws IOException {
        long room = Math.min(MOST_BYTES, (long) MOST_PARTS * settings.partBytes())
                - archive.size()
                - (files + 1L) * ENTRY_OVERHEAD;
        if (files == settings.invoicesPerSession() || (files > 0 && xml.length > room)) {
            return false;
        }
        zip.putNextEntry(new ZipEntry(++files + ".xml"));
        zip.write(xml);
        zip.closeEntry();
        return true;
    }

    byte[] finish() throws IOException {
        zip.close();
        return archive.toByteArray();
    }
}
