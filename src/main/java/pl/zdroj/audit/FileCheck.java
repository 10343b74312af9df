package pl.zdroj.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.delivery.DocumentFiles;
import pl.zdroj.delivery.KsefNumbering;
import pl.zdroj.document.InvoicePdf;
import pl.zdroj.document.LetterPdf;
import pl.zdroj.einvoice.EInvoice;
import pl.zdroj.einvoice.EInvoices;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.ledger.RunFolder;
import pl.zdroj.receivables.Letter;
import pl.zdroj.receivables.Letters;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.store.WholeFiles;
import pl.zdroj.table.FileNames;
import pl.zdroj.text.Language;
import pl.zdroj.text.Text;
import pl.zdroj.values.Sha256;

/** Each document's files are there and have their stored hashes. A repair draws them again, and keeps only what has that hash. */
record FileCheck(Verification asked, Consumer<Path> repaired) implements Check {
    @Override
    public void run(Consumer<Text> faults) throws IOException {
        Sql sql = asked.sql();
        Documents documents = new Documents(sql);
        Map<Long, Run> runs = new HashMap<>();
        if (asked.repair()) {
            new KsefNumbering(sql, asked.output()).settle();
        }
        for (Run run : new Runs(sql).all()) {
            runs.put(run.id(), run);
            for (List<Document> page : documents.in(documents.ofRun(run.id()))) {
                documents(run, page, faults);
            }
            if (run.finished()) {
                ledger(run, faults);
            }
        }
        for (Letters.Filed filed : new Letters(sql).all()) {
            Letter letter = filed.letter();
            file(
                    folder(requireNonNull(runs.get(letter.run()))).resolve(letter.file()),
                    filed.sha256(),
                    () -> LetterPdf.render(letter, documents.issuer(letter.run())),
                    faults);
        }
    }

    private Path folder(Run run) {
        return asked.output().resolve(run.folder());
    }

    private void documents(Run run, List<Document> page, Consumer<Text> faults) throws IOException {
        Sql sql = asked.sql();
        Map<Long, String> hashes = new DocumentFiles(sql)
                .hashes(new Documents.Range(
                        page.get(0).id() - 1, page.get(page.size() - 1).id()));
        Map<String, EInvoice> xmls = new EInvoices(sql)
                .current(page.stream()
                        .filter(document -> document.details().ksef())
                        .map(document -> document.number().text())
                        .toList());
        for (Document document : page) {
            String hash = hashes.get(document.id());
            EInvoice xml = xmls.get(document.number().text());
            if (hash == null && run.finished()) {
                faults.accept(Text.of("verify.never_drawn", document.number().text()));
            } else if (hash != null) {
                file(
                        folder(run).resolve(document.file()),
                        hash,
                        () -> InvoicePdf.render(new Documents(sql).whole(document)),
                        faults);
            }
            if (xml != null) {
                file(
                        folder(run).resolve(document.xmlFile()),
                        HexFormat.of().formatHex(Base64.getDecoder().decode(xml.hash())),
                        xml::bytes,
                        faults);
            }
        }
    }

    private void file(Path file, String hash, Supplier<byte[]> drawing, Consumer<Text> faults) throws IOException {
        boolean present = Files.isRegularFile(file);
        if (present && Sha256.hex(Files.readAllBytes(file)).equals(hash)) {
            return;
        } else if (!asked.repair()) {
            faults.accept(Text.of(present ? "verify.file_changed" : "verify.file_missing", file));
            return;
        }
        byte[] again = drawing.get();
        if (!Sha256.hex(again).equals(hash)) {
            faults.accept(Text.of("verify.beyond_repair", file));
            return;
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        if (present) {
            Files.move(
                    file, file.resolveSibling(FileNames.name(file) + ".changed"), StandardCopyOption.REPLACE_EXISTING);
        }
        WholeFiles.writeOne(file, out -> out.write(again));
        repaired.accept(file);
    }

    /** People open these in Excel and save them, so only their presence is checked. */
    private void ledger(Run run, Consumer<Text> faults) throws IOException {
        List<Path> missing = Stream.of(RunFolder.LEDGER, RunFolder.LINES)
                .map(folder(run)::resolve)
                .filter(file -> !Files.exists(file)
                        && new Documents(asked.sql()).ofRun(run.id()).count() > 0)
                .toList();
        if (asked.repair() && !missing.isEmpty()) {
            new RunFolder(asked.sql(), run, folder(run), asked.csv(), Language.POLISH).rewriteLedger();
        }
        missing.forEach(asked.repair() ? repaired : file -> faults.accept(Text.of("verify.file_missing", file)));
    }
}
