package pl.zdroj.reports.runfolder;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvOut;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.register.history.Run;

/** Writes a run's tables and report. They are derived from the database, so after a crash they are simply written again. */
public record RunFolder(Sql sql, Run run, Path folder, CsvStyle style, Language language) {
    public static final String LEDGER = "ledger.csv";
    public static final String LINES = "ledger-lines.csv";
    public static final String SEAL = "seal.txt";

    private record Page(List<Document> documents, List<Content> contents) {}

    /** @param progress told how many documents have been gone through */
    public RunSummary write(LongConsumer progress) throws IOException {
        WholeFiles files = new WholeFiles(folder);
        return finish(files, ledger(files, progress));
    }

    /** The files that follow from the documents alone. The other lists tell of the day of the run, and cannot be had again. */
    public void rewriteLedger() throws IOException {
        WholeFiles files = new WholeFiles(folder);
        ledger(files, count -> {});
        files.commit();
        files.sweep();
    }

    private RunSummary ledger(WholeFiles files, LongConsumer progress) throws IOException {
        RunSummary summary = new RunSummary(sql, run, folder, false);
        try (Writer ledgerFile = files.writer(LEDGER);
                Writer linesFile = files.writer(LINES)) {
            CsvOut ledger = new CsvOut(ledgerFile, style, LedgerRows.DOCUMENT);
            CsvOut lines = new CsvOut(linesFile, style, LedgerRows.LINE);
            eachDocument(summary, progress, (document, content) -> {
                ledger.row(LedgerRows.of(document));
                content.rows().forEach(line -> lines.row(LedgerRows.of(document, line)));
            });
        }
        Documents documents = new Documents(sql);
        Optional<Document> last = documents.byId(documents.ofRun(run.id()).last());
        if (last.isPresent()) {
            files.add(SEAL, out -> out.write(documents.seal(last.get()) + "\n"));
        }
        return summary;
    }

    /** For a dry run: the same lists and report, with the bills in place of a ledger. */
    public RunSummary writePreview(LongConsumer progress) throws IOException {
        RunSummary summary = new RunSummary(sql, run, folder, true);
        WholeFiles files = new WholeFiles(folder);
        Files.deleteIfExists(folder.resolve("letters.csv"));
        files.add("bills.csv", out -> {
            CsvOut bills = new CsvOut(out, style, LedgerRows.PREVIEW);
            eachDocument(summary, progress, (document, content) -> bills.row(LedgerRows.preview(document)));
        });
        return finish(files, summary);
    }

    private void eachDocument(RunSummary summary, LongConsumer progress, BiConsumer<Document, Content> writer) {
        Documents documents = new Documents(sql);
        Iterable<List<Document>> pages = documents.in(documents.ofRun(run.id()));
        for (Page page : Pages.ahead(Pages.mapped(pages, next -> new Page(next, new ContentTables(sql).of(next))))) {
            for (int i = 0; i < page.documents().size(); i++) {
                summary.add(page.documents().get(i), page.contents().get(i).lines());
                writer.accept(page.documents().get(i), page.contents().get(i));
            }
            progress.accept(page.documents().size());
        }
    }

    private RunSummary finish(WholeFiles files, RunSummary summary) throws IOException {
        List<Listing> listings = new RunListings(sql, language).of(run);
        for (Listing listing : listings) {
            files.add(listing.name() + ".csv", out -> listing.writeCsv(out, style));
        }
        DocumentSettings issuer = new Documents(sql).issuer(run.id());
        List<Listing> shown = listings.stream()
                .map(listing -> listing.name().equals("changes")
                        ? new RunListings(sql, language).changedCells(run.id())
                        : listing)
                .toList();
        files.add("report.html", out -> out.write(new RunReport(summary, issuer, shown, language).html()));
        files.commit();
        files.sweep();
        return summary;
    }
}
