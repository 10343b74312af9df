package pl.zdroj.operations.verify;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.files.IssuedPdf;
import pl.zdroj.delivery.ksef.KsefNumbering;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.Renames;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.reports.runfolder.RunFolder;

/**
 * Each document's files are there and have their stored hashes. A repair draws them again. A PDF that does not come
 * out as it was gets a marked duplicate beside its place.
 *
 * @param booksAreSound whether the other checks found nothing, so that a duplicate would say what the original did
 */
record FileCheck(Verification asked, Verification.Listener listener, boolean booksAreSound) implements Check {
    @Override
    public void run(Consumer<Text> faults) throws IOException {
        Sql sql = asked.sql();
        Documents documents = new Documents(sql);

        if (asked.repair()) {
            new KsefNumbering(sql, asked.output()).settle();
        }
        for (Run run : new Runs(sql).all()) {

            for (List<Document> page : documents.in(documents.ofRun(run.id()))) {
                documents(run, page, faults);
            }
            if (run.finished()) {
                ledger(run, faults);
            }
        }
        for (Letters.Filed filed : new Letters(sql).all()) {
            pdf(
                    IssuedPdf.ofLetters(sql, asked.output(), List.of(filed.letter()))
                            .get(0),
                    faults);
        }
    }

    private Path folder(Run run) {
        return asked.output().resolve(run.folder());
    }

    private void documents(Run run, List<Document> page, Consumer<Text> faults) throws IOException {
        Sql sql = asked.sql();
        Iterator<IssuedPdf> pdfs =
                IssuedPdf.ofDocuments(sql, asked.output(), page).iterator();
        Map<String, EInvoice> xmls = new EInvoices(sql)
                .current(page.stream()
                        .filter(document -> document.details().ksef())
                        .map(document -> document.number().text())
                        .toList());
        for (Document document : page) {
            IssuedPdf pdf = pdfs.next();
            EInvoice xml = xmls.get(document.number().text());
            if (pdf.sha256() == null && run.finished()) {
                faults.accept(Text.of("verify.never_drawn", document.number().text()));
            } else if (pdf.sha256() != null) {
                pdf(pdf, faults);
            }
            if (xml != null) {
                xml(folder(run).resolve(document.xmlFile()), xml, faults);
            }
        }
    }

    private void pdf(IssuedPdf pdf, Consumer<Text> faults) throws IOException {
        Path duplicate = pdf.file().resolveSibling(FileNames.stem(pdf.file()) + "_duplikat.pdf");
        if (pdf.onDisk().isPresent() || (!Files.exists(pdf.file()) && isRecorded(pdf.number(), duplicate))) {
            return;
        } else if (!asked.repair()) {
            faults.accept(lost(pdf.file()));
            return;
        }
        Optional<byte[]> again = pdf.drawnAgain();
        if (again.isPresent()) {
            replace(pdf.file(), pdf.file(), again.get());
        } else if (booksAreSound) {
            byte[] marked = pdf.drawing().apply(asked.today());
            replace(pdf.file(), duplicate, marked);
            record(pdf.number(), DigestUtils.sha256Hex(marked));
            listener.duplicated(Text.of(
                    pdf.hasOldLayout() ? "verify.old_layout" : "verify.drawn_otherwise",
                    pdf.file(),
                    FileNames.name(duplicate)));
        } else {
            faults.accept(Text.of("verify.beyond_repair", pdf.file()));
        }
    }

    private boolean isRecorded(String number, Path duplicate) throws IOException {
        return Files.isRegularFile(duplicate)
                && asked.sql()
                                .number(
                                        "select count(*) from duplicate_file where number = ? and sha256 = ?",
                                        number,
                                        DigestUtils.sha256Hex(Files.readAllBytes(duplicate)))
                        > 0;
    }

    private void record(String number, String hash) {
        Sql sql = asked.sql();
        sql.inTransaction(() -> {
            sql.update("delete from duplicate_file where number = ?", number);
            sql.update("insert into duplicate_file (number, sha256) values (?, ?)", number, hash);
        });
    }

    private void xml(Path file, EInvoice xml, Consumer<Text> faults) throws IOException {
        if (Files.isRegularFile(file)
                && EInvoice.hashOf(Files.readAllBytes(file)).equals(xml.hash())) {
            return;
        } else if (!asked.repair()) {
            faults.accept(lost(file));
        } else if (EInvoice.hashOf(xml.bytes()).equals(xml.hash())) {
            replace(file, file, xml.bytes());
        } else {
            faults.accept(Text.of("verify.beyond_repair", file));
        }
    }

    private static Text lost(Path file) {
        return Text.of(Files.isRegularFile(file) ? "verify.file_changed" : "verify.file_missing", file);
    }

    /** A changed file is kept aside. */
    private void replace(Path lost, Path file, byte[] content) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        if (Files.isRegularFile(lost)) {
            Renames.move(
                    lost, lost.resolveSibling(FileNames.name(lost) + ".changed"), StandardCopyOption.REPLACE_EXISTING);
        }
        WholeFiles.writeOne(file, out -> out.write(content));
        listener.repaired(file);
    }

    /** People open these in Excel and save them, so only their presence is checked. */
    private void ledger(Run run, Consumer<Text> faults) throws IOException {
        List<Path> missing = Stream.of(RunFolder.LEDGER, RunFolder.LINES)
                .map(folder(run)::resolve)
                .filter(file -> !Files.exists(file)
                        && new Documents(asked.sql()).ofRun(run.id()).count() > 0)
                .toList();
        if (asked.repair() && !missing.isEmpty()) {
            new RunFolder(asked.sql()).rewriteLedger(run, folder(run), asked.csv());
        }
        missing.forEach(
                asked.repair() ? listener::repaired : file -> faults.accept(Text.of("verify.file_missing", file)));
    }
}
