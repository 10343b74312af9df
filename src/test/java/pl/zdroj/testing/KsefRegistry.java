package pl.zdroj.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import pl.zdroj.platform.values.KsefNumber;
import tools.jackson.databind.JsonNode;

/** The stand-in's inside: it decrypts and unpacks what it is given, checks every hash, and numbers invoices. */
public final class KsefRegistry {
    public volatile String dayInNumbers = "20260302";

    static final Identity MINISTRY = Identity.of("RSA");
    static final String NOW = "2026-03-02T12:00:00+00:00";

    /** The code to answer an invoice's number with, once. */
    public final Map<String, Integer> verdicts = new ConcurrentHashMap<>();
    /** Every file that reached processing, accepted or not. */
    public final List<String> processed = new CopyOnWriteArrayList<>();

    public final Map<String, Accepted> accepted = new ConcurrentSkipListMap<>();

    final Map<String, Session> sessions = new ConcurrentHashMap<>();

    private final Set<String> rejectedHashes = new HashSet<>();
    private final AtomicInteger serial = new AtomicInteger();

    public record Accepted(String number, String ksefNumber, String hash, String session) {}

    static final class Session {
        final Map<Integer, byte[]> parts = new TreeMap<>();
        final List<Map<String, Object>> invoices = new ArrayList<>();
        JsonNode opening;
        int status = 100;
        int polls;
    }

    String reference() {
        return "20260302-SB-%010X-0000000000-00".formatted(serial.incrementAndGet());
    }

    static byte[] unwrap(JsonNode base64) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("RSA/NONE/OAEPWithSHA256AndMGF1Padding", new BouncyCastleProvider());
        cipher.init(Cipher.DECRYPT_MODE, MINISTRY.key());
        return cipher.doFinal(base64.binaryValue());
    }

    private static byte[] decrypt(Session session, byte[] encrypted, JsonNode hash, JsonNode size)
            throws GeneralSecurityException {
        requireAsDeclared(encrypted, hash, size);
        Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
        byte[] key = unwrap(session.opening.at("/encryption/encryptedSymmetricKey"));
        assertThat(key).hasSize(32);
        cipher.init(
                Cipher.DECRYPT_MODE,
                new SecretKeySpec(key, "AES"),
                new IvParameterSpec(
                        session.opening.at("/encryption/initializationVector").binaryValue()));
        return cipher.doFinal(encrypted);
    }

    private static void requireAsDeclared(byte[] content, JsonNode hash, JsonNode size) {
        assertThat(content).hasSize(size.asInt());
        assertThat(Base64.getEncoder().encodeToString(DigestUtils.sha256(content)))
                .isEqualTo(hash.asString());
    }

    void processBatch(String reference) throws GeneralSecurityException, IOException {
        Session session = sessions.get(reference);
        JsonNode file = session.opening.path("batchFile");
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        for (JsonNode part : file.path("fileParts")) {
            archive.write(decrypt(
                    session,
                    session.parts.get(part.path("ordinalNumber").asInt()),
                    part.path("fileHash"),
                    part.path("fileSize")));
        }
        requireAsDeclared(archive.toByteArray(), file.path("fileHash"), file.path("fileSize"));
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive.toByteArray()))) {
            while (zip.getNextEntry() != null) {
                judge(reference, zip.readAllBytes());
            }
        }
    }

    void processRepair(String reference, JsonNode request) throws GeneralSecurityException {
        byte[] xml = decrypt(
                sessions.get(reference),
                request.path("encryptedInvoiceContent").binaryValue(),
                request.path("encryptedInvoiceHash"),
                request.path("encryptedInvoiceSize"));
        requireAsDeclared(xml, request.path("invoiceHash"), request.path("invoiceSize"));
        assertThat(rejectedHashes)
                .contains(request.path("hashOfCorrectedInvoice").asString());
        judge(reference, xml);
    }

    /** As the Ministry's own web page would take a file. Returns the session. */
    public String uploadByHand(byte[]... files) {
        String reference = reference();
        sessions.put(reference, new Session());
        Stream.of(files).forEach(xml -> judge(reference, xml));
        return reference;
    }

    /** The same in somebody else's session, whose list shows us nothing. */
    public void uploadUnlisted(byte[]... files) {
        sessions.get(uploadByHand(files)).invoices.clear();
    }

    private void judge(String reference, byte[] xml) {
        String text = new String(xml, UTF_8);
        String number = StringUtils.substringBetween(text, "<P_2>", "</P_2>");
        String hash = Base64.getEncoder().encodeToString(DigestUtils.sha256(xml));
        processed.add(text);
        Accepted original = accepted.get(number);
        int code = original != null ? 440 : requireNonNullElse(verdicts.remove(number), 200);
        Map<String, Object> status =
                new HashMap<>(Map.of("code", code, "description", code == 200 ? "Sukces" : "Błąd weryfikacji"));
        List<Map<String, Object>> invoices = sessions.get(reference).invoices;
        Map<String, Object> entry = new HashMap<>(Map.of(
                "ordinalNumber",
                invoices.size() + 1,
                "referenceNumber",
                reference(),
                "invoiceHash",
                hash,
                "invoicingDate",
                NOW,
                "status",
                status));
        if (original != null) {
            status.put(
                    "extensions",
                    Map.of(
                            "originalKsefNumber",
                            original.ksefNumber(),
                            "originalSessionReferenceNumber",
                            original.session()));
        } else if (code == 200) {
            accepted.put(number, new Accepted(number, ksefNumber(), hash, reference));
            entry.put("ksefNumber", accepted.get(number).ksefNumber());
        } else {
            rejectedHashes.add(hash);
        }
        invoices.add(entry);
    }

    private String ksefNumber() {
        String head = "1111111111-%s-%012X-".formatted(dayInNumbers, serial.incrementAndGet());
        return IntStream.range(0, 256)
                .mapToObj(check -> head + "%02X".formatted(check))
                .filter(KsefNumber::isSound)
                .findFirst()
                .orElseThrow();
    }

    public String upo(String session) {
        return accepted.values().stream()
                .filter(invoice -> invoice.session().equals(session))
                .map(invoice ->
                        ("<Dokument><NipSprzedawcy>1111111111</NipSprzedawcy><NumerKSeFDokumentu>%s</NumerKSeFDokumentu><NumerFaktury>%s</NumerFaktury>"
                                        + "<DataNadaniaNumeruKSeF>%s</DataNadaniaNumeruKSeF><SkrotDokumentu>%s</SkrotDokumentu></Dokument>")
                                .formatted(invoice.ksefNumber(), invoice.number(), NOW, invoice.hash()))
                .collect(joining(
                        "", "<Potwierdzenie xmlns=\"http://upo.schematy.mf.gov.pl/KSeF/v4-3\">", "</Potwierdzenie>"));
    }
}
