package pl.zdroj.delivery;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import pl.zdroj.document.InvoicePdf;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.Issued;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.store.WholeFiles;
import pl.zdroj.values.Sha256;

/** Renders documents into their run's folder. A file counts as written once its hash is stored. */
public final class DocumentFiles {
    private final Sql sql;
    private final Documents documents;

    public DocumentFiles(Sql sql) {
        this.sql = sql;
        this.documents = new Documents(sql);
    }

    /** A document's files, by their paths within the run's folder. */
    public record Rendered(Document document, Map<String, byte[]> files) {}

    public long countUnwritten(Documents.Range range) {
        return range.count()
                - sql.number(
                        "select count(*) from document_file where document > ? and document <= ?",
                        range.after(),
                        range.last());
    }

    public Iterable<Issued> unwritten(Documents.Range range, int pageSize) {
        String query = "select d.* from document d where d.id > ? and d.id <= ?"
                + " and not exists (select 1 from document_file f where f.document = d.id) order by d.id limit "
                + pageSize;
        return Pages.flat(Pages.mapped(
                Pages.of(
                        range.after(),
                        after -> sql.list(query, Documents::document, after, range.last()),
                        Document::id),
                documents::whole));
    }

    public Rendered render(Issued issued) {
        return new Rendered(issued.document(), Map.of(issued.document().file(), InvoicePdf.render(issued)));
    }

    public void write(Path runFolder, List<Rendered> chunk) throws IOException {
        WholeFiles files = new WholeFiles(runFolder);
        for (Rendered rendered : chunk) {
            for (Map.Entry<String, byte[]> file : rendered.files().entrySet()) {
                files.add(file.getKey(), file.getValue());
            }
        }
        files.commit();
        sql.each(
                chunk,
                "insert into document_file (document, sha256) values (?, ?)",
                rendered -> Sql.values(
                        rendered.document().id(),
                        Sha256.hex(requireNonNull(
                                rendered.files().get(rendered.document().file())))));
    }
}
