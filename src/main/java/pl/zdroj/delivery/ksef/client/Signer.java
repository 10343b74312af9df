package pl.zdroj.delivery.ksef.client;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.xml.sax.SAXException;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.xml.XmlOut;
import xades4j.XAdES4jException;
import xades4j.production.Enveloped;
import xades4j.production.XadesBesSigningProfile;
import xades4j.providers.impl.DirectKeyingDataProvider;

/** Signs a login request with XAdES-BES. */
final class Signer {
    private static final String NAMESPACE = "http://ksef.mf.gov.pl/auth/token/2.0";

    private final X509Certificate certificate;
    private final PrivateKey key;
    private final boolean byFingerprint;

    /** @throws Refusal if the files or the password are wrong */
    Signer(KsefSettings.ByCertificate login, Map<String, String> environment) {
        Credentials credentials = Credentials.read(login, environment);
        certificate = credentials.certificate();
        key = credentials.key();
        byFingerprint = login.byFingerprint();
    }

    byte[] request(String challenge, String nip) {
        byte[] unsigned = XmlOut.bytes(
                "AuthTokenRequest",
                NAMESPACE,
                xml -> xml.value("Challenge", challenge)
                        .group("ContextIdentifier", () -> xml.value("Nip", nip))
                        .value(
                                "SubjectIdentifierType",
                                byFingerprint ? "certificateFingerprint" : "certificateSubject"));
        try {
            org.w3c.dom.Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(unsigned));
            new Enveloped(new XadesBesSigningProfile(new DirectKeyingDataProvider(certificate, key)).newSigner())
                    .sign(document.getDocumentElement());
            ByteArrayOutputStream signed = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(signed));
            return signed.toByteArray();
        } catch (XAdES4jException
                | IOException
                | SAXException
                | ParserConfigurationException
                | TransformerException e) {
            throw new KsefFailure(Text.of("ksef.cannot_sign", Causes.of(e)));
        }
    }
}
