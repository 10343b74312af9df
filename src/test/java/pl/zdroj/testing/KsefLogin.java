package pl.zdroj.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.parsers.DocumentBuilderFactory;

/** The stand-in's logins, by token and by signature. */
final class KsefLogin {
    private static final long CHALLENGED_AT = 1_772_452_800_000L;

    private final KsefRegistry registry;
    private String accessToken = "";
    private int loginStatus;
    private int polls;

    KsefLogin(KsefRegistry registry) {
        this.registry = registry;
    }

    boolean admits(String token) {
        return !token.isEmpty() && token.equals(accessToken);
    }

    KsefStandIn.Reply answer(String call, String bearer, byte[] body) throws Exception {
        assertThat(bearer)
                .isEqualTo(
                        call.endsWith("refresh")
                                ? "refresh"
                                : call.endsWith("redeem") || call.endsWith("{}") ? "temporary" : "");
        return switch (call) {
            case "GET /security/public-key-certificates" ->
                new KsefStandIn.Reply(
                        200,
                        List.of(Map.of(
                                "certificate",
                                KsefRegistry.MINISTRY.certificate().getEncoded(),
                                "certificateId",
                                new byte[32],
                                "publicKeyId",
                                new byte[32],
                                "validFrom",
                                "2025-01-01T00:00:00+00:00",
                                "validTo",
                                KsefStandIn.FAR,
                                "usage",
                                List.of("KsefTokenEncryption", "SymmetricKeyEncryption"))));
            case "POST /auth/challenge" ->
                new KsefStandIn.Reply(
                        200,
                        Map.of(
                                "challenge",
                                registry.reference(),
                                "timestamp",
                                KsefRegistry.NOW,
                                "timestampMs",
                                CHALLENGED_AT,
                                "clientIp",
                                "127.0.0.1"));
            case "POST /auth/ksef-token" ->
                started(new String(KsefRegistry.unwrap(KsefStandIn.json(body).path("encryptedToken")), UTF_8)
                        .equals(KsefStandIn.TOKEN + "|" + CHALLENGED_AT));
            case "POST /auth/xades-signature" -> started(isSigned(body));
            case "GET /auth/{}", "GET /auth/rev2/{}" ->
                new KsefStandIn.Reply(
                        200,
                        Map.of(
                                "startDate",
                                KsefStandIn.FAR,
                                "authenticationMethod",
                                "Token",
                                "authenticationMethodInfo",
                                Map.of("category", "Token", "code", "token.ksef", "displayName", "Token"),
                                "status",
                                Map.of("code", polls++ == 0 ? 100 : loginStatus, "description", "Status")));
            case "POST /auth/token/redeem" ->
                new KsefStandIn.Reply(200, Map.of("accessToken", newAccess(), "refreshToken", token("refresh")));
            case "POST /auth/token/refresh" -> new KsefStandIn.Reply(200, Map.of("accessToken", newAccess()));
            default -> throw new AssertionError(call);
        };
    }

    private KsefStandIn.Reply started(boolean genuine) {
        loginStatus = genuine ? 200 : 450;
        return new KsefStandIn.Reply(
                202, Map.of("referenceNumber", registry.reference(), "authenticationToken", token("temporary")));
    }

    private Map<String, String> newAccess() {
        accessToken = "access-" + registry.reference();
        return token(accessToken);
    }

    private static Map<String, String> token(String text) {
        return Map.of("token", text, "validUntil", KsefStandIn.FAR);
    }

    /** Verified by Java's own XML signatures, not by the library that signed. */
    private static boolean isSigned(byte[] body) throws Exception {
        org.w3c.dom.Document request = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(body));
        byte[] der = Base64.getMimeDecoder()
                .decode(request.getElementsByTagNameNS("*", "X509Certificate")
                        .item(0)
                        .getTextContent());
        DOMValidateContext context = new DOMValidateContext(
                CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(der))
                        .getPublicKey(),
                request.getElementsByTagNameNS(XMLSignature.XMLNS, "Signature").item(0));
        context.setIdAttributeNS(
                (org.w3c.dom.Element)
                        request.getElementsByTagNameNS("http://uri.etsi.org/01903/v1.3.2#", "SignedProperties")
                                .item(0),
                null,
                "Id");
        return XMLSignatureFactory.getInstance("DOM")
                .unmarshalXMLSignature(context)
                .validate(context);
    }
}
