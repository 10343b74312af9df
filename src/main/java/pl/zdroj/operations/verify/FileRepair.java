package pl.zdroj.operations.verify;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.files.IssuedPdf;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.Renames;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Text;

/**
 * Compares one file with its stored hash, and if asked draws it again. A PDF that does not come out as it was gets a marked duplicate
 * beside its place.
 */
public record FileRepair(Sql sql, WorkingDate workingDate) {
    void pdf(IssuedPdf pdf, Findings findings) throws IOException {
        Path duplicate = pdf.file().resolveSibling(FileNames.stem(pdf.file()) + "_duplikat.pdf");
        if (pdf.onDisk().isPresent() || (!Files.exists(pdf.file()) && isRecorded(pdf.number(), duplicate))) {
            return;
        } else if (!findings.repairs) {
            findings.fault(lost(pdf.file()));
            return;
        }
        Optional<byte[]> again = pdf.drawnAgain();
        if (again.isPresent()) {
            replace(findings, pdf.file(), pdf.file(), again.get());
        } else if (findings.faults() == 0) {
            // The other checks found nothing, so a duplicate says what the original did.
            byte[] marked = pdf.drawing().apply(workingDate.today());
            replace(findings, pdf.file(), duplicate, marked);
            record(pdf.number(), DigestUtils.sha256Hex(marked));
            findings.remark(Text.of(
                    pdf.hasOldLayout() ? "verify.old_layout" : "verify.drawn_otherwise",
                    pdf.file(),
                    FileNames.name(duplicate)));
        } else {
            findings.fault(Text.of("verify.beyond_repair", pdf.file()));
        }
    }

    private boolean isRecorded(String number, Path duplicate) throws IOException {
        return Files.isRegularFile(duplicate)
                && sql.number(
                                "select count(*) from duplicate_file where number = ? and sha256 = ?",
                                number,
                                DigestUtils.sha256Hex(Files.readAllBytes(duplicate)))
                        > 0;
    }

    private void record(String number, String hash) {

        sql.inTransaction(() -> {
            sql.update("delete from duplicate_file where number = ?", number);
            sql.update("insert into duplicate_file (number, sha256) values (?, ?)", number, hash);
        });
    }

    void xml(Path file, EInvoice xml, Findings findings) throws IOException {
        if (Files.isRegularFile(file)
                && EInvoice.hashOf(Files.readAllBytes(file)).equals(xml.hash())) {
            return;
        } else if (!findings.repairs) {
            findings.fault(lost(file));
        } else if (EInvoice.hashOf(xml.bytes()).equals(xml.hash())) {
            replace(findings, file, file, xml.bytes());
        } else {
            findings.fault(Text.of("verify.beyond_repair", file));
        }
    }

    private static Text lost(Path file) {
        return Text.of(Files.isRegularFile(file) ? "verify.file_changed" : "verify.file_missing", file);
    }

    /** A changed file is kept aside. */
    private static void replace(Findings findings, Path lost, Path file, byte[] content) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        if (Files.isRegularFile(lost)) {
            Renames.move(
                    lost, lost.resolveSibling(FileNames.name(lost) + ".changed"), StandardCopyOption.REPLACE_EXISTING);
        }
        WholeFiles.writeOne(file, out -> out.write(content));
        findings.noteRepaired(1);
    }
}
