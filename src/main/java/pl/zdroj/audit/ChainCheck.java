package pl.zdroj.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import pl.zdroj.delivery.internal.OutputFolder;
import pl.zdroj.invoicing.Chain;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.store.BilledPeriods;
import pl.zdroj.store.Columns;
import pl.zdroj.store.Snapshots;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Text;

/** The hash chain holds, and agrees with the seals in the run folders, which is what shows a chain cut short or forged anew. */
public record ChainCheck(Sql sql, Path output) implements Check {
    private record Link(Document document, String details, String period, String issuer, String chain) {}

    @Override
    public void run(Consumer<Text> faults) throws IOException {
        String query =
                "select d.*, r.issuer, p.status, p.content from document d join run r on r.id = d.run left join billed_period p"
                        + " on p.filed = d.filed and p.account = d.account and p.period_start = d.period_start and p.revision = d.revision where d.id > ? and d.id <= ? order by d.id";
        String previous = Chain.START;
        long last = new Documents(sql).lastId();
        for (long after = 0; after < last; after += Sql.PAGE) {
            for (Link link : sql.list(query, ChainCheck::link, after, after + Sql.PAGE)) {
                if (!link.chain()
                        .equals(Chain.next(previous, link.document(), link.details(), link.period(), link.issuer()))) {
                    faults.accept(
                            Text.of("verify.tampered", link.document().number().text()));
                }
                previous = link.chain();
            }
        }
        new Snapshots(sql).altered().forEach(hash -> faults.accept(Text.of("verify.snapshot", hash)));
        strangeSeals().forEach(faults);
    }

    private static Link link(Columns row) throws SQLException {
        return new Link(
                Documents.document(row),
                row.text("details"),
                row.textOrNull("status") == null ? "" : BilledPeriods.hash(row.text("status"), row.bytes("content")),
                row.text("issuer"),
                row.text("chain"));
    }

    /** A word on each thing in the output folder that the database does not have as it was. */
    public List<Text> strangeSeals() throws IOException {
        return new OutputFolder(sql, output).unknown();
    }
}
