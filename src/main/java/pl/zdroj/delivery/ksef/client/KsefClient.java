package pl.zdroj.delivery.ksef.client;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import tools.jackson.databind.JsonNode;

/** KSeF's sessions: opening, filling and closing them, and reading what came of them. */
public final class KsefClient {
    private static final Map<String, String> FORM =
            Map.of("systemCode", "FA (3)", "schemaVersion", "1-0E", "value", "FA");
    private static final Pattern REFERENCE = Pattern.compile("[0-9A-Za-z-]{1,100}");
    private static final int PAGE_SIZE = 1000;

    private final KsefSettings settings;
    private final KsefHttp http;
    private final MinistryKeys keys;
    private final AccessTokens access;

    /** @throws Refusal if a secret or certificate is missing */
    public KsefClient(KsefSettings settings, String nip, Map<String, String> environment, Clock clock) {
        this.settings = settings;
        this.http = new KsefHttp(settings);
        this.keys = new MinistryKeys(http, clock);
        this.access = new AccessTokens(http, keys, requireNonNull(settings.login()), nip, environment, clock);
    }

    /** The names are those in the API's paths. */
    public enum SessionType implements Keyword {
        BATCH,
        ONLINE
    }

    /** A session that holds nothing yet, so that its reference can be stored before anything is sent. */
    public record Opened(String reference, Runnable upload) {}

    /** @param receipts the references of the pages of its UPO */
    public record Session(Status status, List<String> receipts) {}

    /**
     * @param ksefNumber its own, or for a duplicate the original's; else empty
     * @param originalSession for a duplicate, where the original came in
     */
    public record Verdict(String hash, Status status, String ksefNumber, String originalSession) {}

    public Opened open(Batch batch, boolean offline) throws IOException {
        byte[] archive = batch.finish();
        SessionKey key = new SessionKey();
        List<byte[]> parts = new ArrayList<>();
        List<Map<String, Object>> declared = new ArrayList<>();
        for (int from = 0; from < archive.length; from += settings.partBytes()) {
            byte[] part = key.encrypt(archive, from, Math.min(settings.partBytes(), archive.length - from));
            parts.add(part);
            declared.add(
                    Map.of("ordinalNumber", parts.size(), "fileSize", part.length, "fileHash", EInvoice.hashOf(part)));
        }
        Map<String, Object> file =
                Map.of("fileSize", archive.length, "fileHash", EInvoice.hashOf(archive), "fileParts", declared);
        JsonNode opened = open(SessionType.BATCH, key, Map.of("batchFile", file, "offlineMode", offline));
        return new Opened(
                reference(opened),
                () -> opened.path("partUploadRequests")
                        .forEach(instruction -> http.upload(
                                instruction,
                                parts.get(instruction.path("ordinalNumber").asInt() - 1))));
    }

    /** A technical correction, which only an interactive session takes. */
    public Opened openRepair(byte[] xml, String rejectedHash) {
        SessionKey key = new SessionKey();
        byte[] encrypted = key.encrypt(xml, 0, xml.length);
        String reference = reference(open(SessionType.ONLINE, key, Map.of()));
        return new Opened(
                reference,
                () -> access.call(
                        http.post(
                                "/sessions/online/" + reference + "/invoices",
                                Map.of(
                                        "invoiceHash",
                                        EInvoice.hashOf(xml),
                                        "invoiceSize",
                                        xml.length,
                                        "encryptedInvoiceHash",
                                        EInvoice.hashOf(encrypted),
                                        "encryptedInvoiceSize",
                                        encrypted.length,
                                        "encryptedInvoiceContent",
                                        encrypted,
                                        "offlineMode",
                                        true,
                                        "hashOfCorrectedInvoice",
                                        rejectedHash)),
                        http::send));
    }

    private JsonNode open(SessionType kind, SessionKey key, Map<String, Object> fields) {
        return keys.sending("SymmetricKeyEncryption", key.key, wrapped -> {
            Map<String, Object> request = new TreeMap<>(fields);
            request.put("formCode", FORM);
            request.put(
                    "encryption",
                    Map.of(
                            "encryptedSymmetricKey",
                            wrapped.base64(),
                            "initializationVector",
                            key.vector,
                            "publicKeyId",
                            wrapped.keyId()));
            return access.call(http.post("/sessions/" + kind.code(), request), http::json);
        });
    }

    public void close(SessionType kind, String reference) {
        access.call(http.post("/sessions/" + kind.code() + "/" + reference + "/close"), http::send);
    }

    public Session session(String reference) {
        JsonNode session = access.call(http.get("/sessions/" + reference), http::json);
        return new Session(
                Status.of(session),
                session.at("/upo/pages")
                        .valueStream()
                        .map(KsefClient::reference)
                        .toList());
    }

    /** At most a session's ten thousand. */
    public List<Verdict> verdicts(String reference) {
        List<Verdict> verdicts = new ArrayList<>();
        String continuation = "";
        do {
            HttpRequest.Builder request =
                    http.get("/sessions/" + checked(reference) + "/invoices?pageSize=" + PAGE_SIZE);
            JsonNode page = access.call(
                    continuation.isEmpty() ? request : request.header("x-continuation-token", continuation),
                    http::json);
            page.path("invoices").forEach(invoice -> verdicts.add(verdict(invoice)));
            continuation = page.path("continuationToken").stringValue("");
        } while (!continuation.isEmpty() && verdicts.size() < KsefSettings.MOST_INVOICES);
        return verdicts;
    }

    private static Verdict verdict(JsonNode invoice) {
        JsonNode original = invoice.at("/status/extensions");
        return new Verdict(
                invoice.path("invoiceHash").stringValue(""),
                Status.of(invoice),
                invoice.path("ksefNumber")
                        .stringValue(original.path("originalKsefNumber").stringValue("")),
                original.path("originalSessionReferenceNumber").stringValue(""));
    }

    /** The hash of the file that KSeF holds under a number. It takes the right to read invoices, and is allowed 64 times an hour. */
    public String hashOf(String ksefNumber) {
        HttpResponse<byte[]> invoice = access.call(http.get("/invoices/ksef/" + checked(ksefNumber)), http::reply);
        return invoice.headers().firstValue("x-ms-meta-hash").orElseGet(() -> EInvoice.hashOf(invoice.body()));
    }

    public byte[] receipt(String session, String page) {
        return access.call(http.get("/sessions/" + session + "/upo/" + page), http::send);
    }

    static String reference(JsonNode reply) {
        return checked(reply.path("referenceNumber").stringValue(""));
    }

    /** References go into paths and file names. */
    private static String checked(String reference) {
        if (!REFERENCE.matcher(reference).matches()) {
            throw new KsefFailure(Text.of("ksef.odd_reply", "referenceNumber"));
        }
        return reference;
    }
}
