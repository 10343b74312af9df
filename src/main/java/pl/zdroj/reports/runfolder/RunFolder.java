package pl.zdroj.reports.runfolder;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvOut;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.register.history.Run;

/** Writes a run's tables and report. They are derived from the database, so after a crash they are simply written again. */
public record RunFolder(
        Documents documents, ContentTables contentTables, RunListings listings, RunSummaries summaries) {
    public static final String LEDGER = "ledger.csv";
    public static final String LINES = "ledger-lines.csv";
    public static final String SEAL = "seal.txt";

    /** Where the files go, and how they are written. */
    public record Target(Path folder, CsvStyle style, Language language) {}

    private record Page(List<Document> documents, List<Content> contents) {}

    /** @param progress told how many documents have been gone through */
    public RunSummary write(Run run, Target to, LongConsumer progress) throws IOException {
        WholeFiles files = new WholeFiles(to.folder());
        DocumentTally tally = ledger(run, files, to.style(), progress);
        return finish(summaries.of(run, to.folder(), false, tally), files, to);
    }

    /** The files that follow from the documents alone. The other lists tell of the day of the run, and cannot be had again. */
    public void rewriteLedger(Run run, Path folder, CsvStyle style) throws IOException {
        WholeFiles files = new WholeFiles(folder);
        ledger(run, files, style, count -> {});
        files.commit();
        files.sweep();
    }

    private DocumentTally ledger(Run run, WholeFiles files, CsvStyle style, LongConsumer progress) throws IOException {
        DocumentTally tally = new DocumentTally();
        try (Writer ledgerFile = files.writer(LEDGER);
                Writer linesFile = files.writer(LINES)) {
            CsvOut ledger = new CsvOut(ledgerFile, style, LedgerRows.DOCUMENT);
            CsvOut lines = new CsvOut(linesFile, style, LedgerRows.LINE);
            eachDocument(run, tally, progress, (document, content) -> {
                ledger.row(LedgerRows.of(document));
                content.rows().forEach(line -> lines.row(LedgerRows.of(document, line)));
            });
        }
        Optional<Document> last = documents.byId(documents.ofRun(run.id()).last());
        if (last.isPresent()) {
            files.add(SEAL, out -> out.write(documents.seal(last.get()) + "\n"));
        }
        return tally;
    }

    /** For a dry run: the same lists and report, with the bills in place of a ledger. */
    public RunSummary writePreview(Run run, Target to, LongConsumer progress) throws IOException {
        DocumentTally tally = new DocumentTally();
        WholeFiles files = new WholeFiles(to.folder());
        Files.deleteIfExists(to.folder().resolve("letters.csv"));
        files.add("bills.csv", out -> {
            CsvOut bills = new CsvOut(out, to.style(), LedgerRows.PREVIEW);
            eachDocument(run, tally, progress, (document, content) -> bills.row(LedgerRows.preview(document)));
        });
        return finish(summaries.of(run, to.folder(), true, tally), files, to);
    }

    private void eachDocument(
            Run run, DocumentTally tally, LongConsumer progress, BiConsumer<Document, Content> writer) {
        Iterable<List<Document>> pages = documents.in(documents.ofRun(run.id()));
        for (Page page : Pages.ahead(Pages.mapped(pages, next -> new Page(next, contentTables.of(next))))) {
            for (int i = 0; i < page.documents().size(); i++) {
                tally.add(page.documents().get(i), page.contents().get(i).lines());
                writer.accept(page.documents().get(i), page.contents().get(i));
            }
            progress.accept(page.documents().size());
        }
    }

    private RunSummary finish(RunSummary summary, WholeFiles files, Target to) throws IOException {
        long run = summary.run().id();
        List<Listing> shown = new ArrayList<>();
        for (Listing listing : listings.of(summary.run(), to.language())) {
            files.add(listing.name() + ".csv", out -> listing.writeCsv(out, to.style()));
            shown.add(listing.name().equals("changes") ? listings.changedCells(run) : listing);
        }
        RunReport report = new RunReport(summary, documents.settingsOf(run), shown, to.language());
        files.add("report.html", out -> out.write(report.html()));
        files.commit();
        files.sweep();
        return summary;
    }
}
