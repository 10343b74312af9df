package pl.zdroj.delivery.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.pdf.InvoicePdf;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.pdf.Layout;
import pl.zdroj.register.history.Runs;
import pl.zdroj.tariffs.model.Delivery;

/** Renders documents into their run's folder. A document's files count as written once its PDF's hash is stored. */
public record DocumentFiles(Sql sql, Documents documents, EInvoices eInvoices, Outbox outbox, Runs runs, Path output) {
    private static final String UNWRITTEN = "select d.* from document d where d.id > ? and d.id <= ?"
            + " and not exists (select 1 from document_file f where f.document = d.id) order by d.id limit " + Sql.PAGE;

    public long countUnwritten(Documents.Range range) {
        return range.count()
                - sql.number(
                        "select count(*) from document_file where document > ? and document <= ?",
                        range.after(),
                        range.last());
    }

    /** The range without the written documents that it begins with. */
    public Documents.Range fromFirstUnwritten(Documents.Range range) {
        String query =
                "select document from document_file where document > ? and document <= ? order by document limit "
                        + Sql.PAGE;
        long written = range.after();
        for (long id : Pages.<Long, Long>rows(
                written, after -> sql.list(query, row -> row.number("document"), after, range.last()), id -> id)) {
            if (id != written + 1) {
                break;
            }
            written = id;
        }
        return new Documents.Range(written, range.last());
    }

    public Iterable<List<Document>> unwritten(Documents.Range range) {
        return Pages.of(
                range.after(), after -> sql.list(UNWRITTEN, Documents::document, after, range.last()), Document::id);
    }

    /** The caller's transaction makes the chunk count as written. */
    public void write(Path runFolder, List<Document> chunk) throws IOException {
        route(runFolder, Pages.mapped(documents.packed(chunk), issued -> RenderedDocument.of(issued.get())));
    }

    /** Puts each one's files under its channel, and into KSeF's queue if it goes there. */
    public void route(Path runFolder, Iterable<? extends RenderedDocument> chunk) throws IOException {
        WholeFiles files = new WholeFiles(runFolder);
        Map<Long, String> hashes = new LinkedHashMap<>();
        List<EInvoice> xmls = new ArrayList<>();
        List<OutboxEntry> forKsef = new ArrayList<>();
        for (RenderedDocument rendered : chunk) {
            Document document = rendered.document();
            files.add(document.file(), rendered.pdf());
            hashes.put(document.id(), DigestUtils.sha256Hex(rendered.pdf()));
            EInvoice xml = rendered.xml();
            if (xml != null) {
                files.add(document.xmlFile(), xml.bytes());
                xmls.add(xml);
                forKsef.add(Envelope.of(document).queuedFor(Delivery.KSEF, rendered.awaitsOriginal()));
            }
        }
        files.commit();
        eInvoices.add(xmls);
        outbox.add(forKsef);
        sql.each(
                hashes.entrySet(),
                "insert into document_file (document, sha256, layout) values (?, ?, ?)",
                hash -> Sql.values(hash.getKey(), hash.getValue(), Layout.VERSION));
    }

    /** Writes the files anew, for documents whose KSeF number or FA(3) version has changed. */
    public void rewrite(List<Document> changed) throws IOException {
        Map<String, EInvoice> xmls = eInvoices.current(
                changed.stream().map(document -> document.number().text()).toList());
        Map<Long, String> folders = new HashMap<>();
        Map<Long, String> hashes = new HashMap<>();
        WholeFiles files = new WholeFiles(output);
        for (DocumentView issued : documents.whole(changed)) {
            Document document = issued.document();
            String folder =
                    folders.computeIfAbsent(document.run(), run -> runs.get(run).folder() + "/");
            byte[] pdf = InvoicePdf.render(issued);
            files.add(folder + document.file(), pdf);
            files.add(
                    folder + document.xmlFile(),
                    requireNonNull(xmls.get(document.number().text())).bytes());
            hashes.put(document.id(), DigestUtils.sha256Hex(pdf));
        }
        files.commit();
        files.sweep();
        sql.inTransaction(() -> sql.each(
                hashes.entrySet(),
                "update document_file set sha256 = ?, layout = ? where document = ?",
                hash -> Sql.values(hash.getValue(), Layout.VERSION, hash.getKey())));
    }
}
