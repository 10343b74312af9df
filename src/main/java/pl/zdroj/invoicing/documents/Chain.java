package pl.zdroj.invoicing.documents;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Each document's hash covers the one before, so that none can be changed, added or removed unnoticed. */
public final class Chain {
    public static final String START = "0".repeat(64);

    private Chain() {}

    /**
     * Only stored bytes go in, never anything worked out again, so a later version reaches the same hash.
     *
     * @param details the document's, as stored
     * @param content see {@link #content}
     * @param settingsHash the hash of the seller's details
     */
    public static String next(String previous, Document document, String details, String content, String settingsHash) {
        return DigestUtils.sha256Hex(Stream.of(
                        previous,
                        document.id(),
                        document.run(),
                        document.type().code(),
                        document.number().series(),
                        document.number().serial(),
                        document.number().text(),
                        document.issued(),
                        document.due(),
                        document.account(),
                        document.revision().start(),
                        document.revision().revision(),
                        document.net().zloty(),
                        document.vat().zloty(),
                        document.file(),
                        details,
                        content,
                        settingsHash)
                .map(Object::toString)
                .collect(joining("\n")));
    }

    /** What stands in the chain for a document's bills, lines and VAT. */
    public static String content(List<String> billHashes, ContentTables.Rows rows) {
        return DigestUtils.sha256Hex(String.join(" ", billHashes) + "\n" + rows.text());
    }
}
