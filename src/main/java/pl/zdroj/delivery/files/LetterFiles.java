package pl.zdroj.delivery.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.LetterPdf;
import pl.zdroj.receivables.dunning.Letters;

/** Files letters: each one's PDF, its row in the register, and its place in the outbox. */
public record LetterFiles(Letters register, KsefStamps ksefStamps, Outbox outbox) {
    /** @param runFolder none for a preview, which writes no PDF */
    public void write(@Nullable Path runFolder, List<Letter> letters, DocumentSettings settings) throws IOException {
        Map<Letter, byte[]> pdfs = new LinkedHashMap<>();
        withKsefNumbers(letters).forEach(letter -> pdfs.put(letter, LetterPdf.render(letter, settings)));
        if (runFolder != null) {
            WholeFiles files = new WholeFiles(runFolder);
            for (Map.Entry<Letter, byte[]> pdf : pdfs.entrySet()) {
                files.add(pdf.getKey().file(), pdf.getValue());
            }
            files.commit();
        }
        register.add(pdfs.entrySet().stream()
                .map(pdf -> new Letters.Filed(pdf.getKey(), DigestUtils.sha256Hex(pdf.getValue())))
                .toList());
        outbox.add(letters.stream()
                .map(Envelope::of)
                .map(envelope -> envelope.queuedFor(envelope.channelBesideKsef(), false))
                .toList());
    }

    public List<Letter> withKsefNumbers(List<Letter> letters) {
        Map<String, KsefStamp> stamps = ksefStamps.of(letters.stream()
                .flatMap(letter -> letter.arrears().stream())
                .map(Letter.Arrear::document)
                .distinct()
                .toList());
        return letters.stream().map(letter -> letter.quoting(stamps)).toList();
    }
}
