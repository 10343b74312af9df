package pl.zdroj.delivery.einvoice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentView;

/**
 * One version of a document's FA(3) file.
 *
 * @param hash SHA-256 in Base64, by which KSeF knows the file
 * @param repairs the hash of a rejected offline version, if this is its technical correction
 */
public record EInvoice(
        String number, int version, String hash, @Nullable String repairs, String xml) {
    public static EInvoice first(DocumentView issued) {
        return of(issued.document().number().text(), 1, Fa3.of(issued), null);
    }

    public EInvoice followedBy(byte[] content, @Nullable String repaired) {
        return of(number, version + 1, content, repaired);
    }

    private static EInvoice of(String number, int version, byte[] content, @Nullable String repairs) {
        return new EInvoice(number, version, hashOf(content), repairs, new String(content, UTF_8));
    }

    public byte[] bytes() {
        return xml.getBytes(UTF_8);
    }

    /** The SHA-256 of a file, as KSeF writes it. */
    public static String hashOf(byte[] content) {
        return Base64.getEncoder().encodeToString(DigestUtils.sha256(content));
    }
}
