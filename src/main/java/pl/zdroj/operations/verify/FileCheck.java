package pl.zdroj.operations.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.files.IssuedPdf;
import pl.zdroj.delivery.files.IssuedPdfs;
import pl.zdroj.delivery.ksef.KsefNumbering;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.reports.runfolder.RunFolder;

/** Each document's and letter's files are there and have their stored hashes, and each run has its ledger. */
public record FileCheck(
        Runs runs,
        Documents documents,
        Letters letters,
        IssuedPdfs issuedPdfs,
        EInvoices eInvoices,
        KsefNumbering ksefNumbering,
        RunFolder runFolder,
        FileRepair files,
        Supplier<CsvStyle> csvStyle,
        Path output) {
    void run(Findings findings) throws IOException {
        if (findings.repairs) {
            ksefNumbering.settle();
        }
        for (Run run : runs.all()) {
            for (List<Document> page : documents.in(documents.ofRun(run.id()))) {
                documents(run, page, findings);
            }
            if (run.finished()) {
                ledger(run, findings);
            }
        }
        for (Letters.Filed filed : letters.all()) {
            files.pdf(issuedPdfs.ofLetters(List.of(filed.letter())).get(0), findings);
        }
    }

    private void documents(Run run, List<Document> page, Findings findings) throws IOException {
        Iterator<IssuedPdf> pdfs = issuedPdfs.ofDocuments(page).iterator();
        Map<String, EInvoice> xmls = eInvoices.current(page.stream()
                .filter(document -> document.details().ksef())
                .map(document -> document.number().text())
                .toList());
        for (Document document : page) {
            IssuedPdf pdf = pdfs.next();
            EInvoice xml = xmls.get(document.number().text());
            if (pdf.sha256() != null) {
                files.pdf(pdf, findings);
            } else if (run.finished()) {
                findings.fault(Text.of("verify.never_drawn", document.number().text()));
            }
            if (xml != null) {
                files.xml(output.resolve(run.folder()).resolve(document.xmlFile()), xml, findings);
            }
        }
    }

    /** People open these in Excel and save them, so only their presence is checked. */
    private void ledger(Run run, Findings findings) throws IOException {
        Path folder = output.resolve(run.folder());
        List<Path> missing = Stream.of(RunFolder.LEDGER, RunFolder.LINES)
                .map(folder::resolve)
                .filter(file -> !Files.exists(file) && documents.ofRun(run.id()).count() > 0)
                .toList();
        if (findings.repairs && !missing.isEmpty()) {
            runFolder.rewriteLedger(run, folder, csvStyle.get());
            findings.noteRepaired(missing.size());
        } else {
            missing.forEach(file -> findings.fault(Text.of("verify.file_missing", file)));
        }
    }
}
