package pl.zdroj.operations.verify;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pl.zdroj.invoicing.documents.Chain;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.BilledPeriods;

/** The hash chain holds, and agrees with the seals in the run folders, which is what shows a chain cut short or forged anew. */
public record ChainCheck(
        Sql sql,
        Documents documents,
        ContentTables tables,
        BilledPeriods billedPeriods,
        Originals originals,
        OutputFolder output)
        implements Check {
    private record Link(Document document, String details, String issuer, String chain) {}

    @Override
    public void run(Consumer<Text> faults) throws IOException {
        String query =
                "select d.*, r.issuer from document d join run r on r.id = d.run where d.id > ? and d.id <= ? order by d.id";
        String previous = Chain.START;
        long last = documents.lastId();
        for (long after = 0; after < last; after += Sql.PAGE) {
            List<Link> links = sql.list(
                    query,
                    row -> new Link(
                            Documents.document(row), row.text("details"), row.text("issuer"), row.text("chain")),
                    after,
                    after + Sql.PAGE);
            Iterator<String> contents =
                    contents(links.stream().map(Link::document).toList()).iterator();
            for (Link link : links) {
                if (!link.chain()
                        .equals(Chain.next(
                                previous, link.document(), link.details(), contents.next(), link.issuer()))) {
                    faults.accept(
                            Text.of("verify.tampered", link.document().number().text()));
                }
                previous = link.chain();
            }
        }
        originals.alteredSnapshots().forEach(hash -> faults.accept(Text.of("verify.snapshot", hash)));
        output.unknown().forEach(faults);
    }

    private List<String> contents(List<Document> documents) {

        List<List<BilledPeriods.Key>> bills = tables.bills(documents);
        List<ContentTables.Rows> rows = tables.stored(documents);
        List<BilledPeriods.Key> all = bills.stream().flatMap(List::stream).toList();
        Map<BilledPeriods.Key, String> hashes = new HashMap<>(billedPeriods.hashes(all));
        hashes.putAll(originals.billHashes(all));
        return IntStream.range(0, documents.size())
                .mapToObj(i -> content(
                        documents.get(i),
                        bills.get(i).stream()
                                .map(bill -> hashes.getOrDefault(bill, ""))
                                .toList(),
                        rows.get(i)))
                .toList();
    }

    /** In format 1, which has no number, a document had one bill, and the chain covered nothing else of its content. */
    private static String content(Document document, List<String> billHashes, ContentTables.Rows rows) {
        return document.details().format() == null ? String.join(" ", billHashes) : Chain.content(billHashes, rows);
    }
}
