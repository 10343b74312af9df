package pl.zdroj.delivery.ksef.client;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.spec.MGF1ParameterSpec;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Comparator;
import java.util.function.Function;
import javax.crypto.Cipher;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Text;
import tools.jackson.databind.JsonNode;

/** The Ministry's public keys, with which a token or a session's key is wrapped. */
final class MinistryKeys {
    /** Java's own name for this padding would leave the mask on SHA-1. */
    private static final OAEPParameterSpec OAEP =
            new OAEPParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT);

    private final KsefHttp http;
    private final Clock clock;
    private @Nullable JsonNode certificates;

    MinistryKeys(KsefHttp http, Clock clock) {
        this.http = http;
        this.clock = clock;
    }

    record Wrapped(String keyId, String base64) {}

    /** Makes a request that carries the wrapped secret, and once more if the Ministry has changed its key meanwhile. */
    JsonNode sending(String usage, byte[] secret, Function<Wrapped, JsonNode> request) {
        try {
            return request.apply(wrap(usage, secret));
        } catch (KsefFailure failure) {
            if (failure.code() != KsefFailure.UNKNOWN_KEY) {
                throw failure;
            }
            certificates = null;
            return request.apply(wrap(usage, secret));
        }
    }

    private Wrapped wrap(String usage, byte[] secret) {
        if (certificates == null) {
            certificates = http.json(http.get("/security/public-key-certificates"));
        }
        JsonNode newest = certificates
                .valueStream()
                .filter(key ->
                        key.path("usage").valueStream().map(JsonNode::asString).anyMatch(usage::equals))
                .filter(key -> !time(key, "validFrom").isAfter(clock.instant())
                        && time(key, "validTo").isAfter(clock.instant()))
                .max(Comparator.comparing(key -> time(key, "validFrom")))
                .orElseThrow(() -> new KsefFailure(Text.of("ksef.odd_reply", usage)));
        try {
            byte[] der = Base64.getDecoder().decode(newest.path("certificate").asString());
            Cipher cipher = Cipher.getInstance("RSA/ECB/OAEPPadding");
            cipher.init(
                    Cipher.ENCRYPT_MODE,
                    CertificateFactory.getInstance("X.509")
                            .generateCertificate(new ByteArrayInputStream(der))
                            .getPublicKey(),
                    OAEP);
            return new Wrapped(
                    newest.path("publicKeyId").asString(), Base64.getEncoder().encodeToString(cipher.doFinal(secret)));
        } catch (GeneralSecurityException e) {
            throw new KsefFailure(Text.of("ksef.odd_reply", Causes.of(e)));
        }
    }

    static Instant time(JsonNode parent, String field) {
        return OffsetDateTime.parse(parent.path(field).asString()).toInstant();
    }
}
