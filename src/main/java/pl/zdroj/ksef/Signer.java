package pl.zdroj.ksef;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ssl.pem.PemContent;
import org.xml.sax.SAXException;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.xml.XmlOut;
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
        char[] password = login.password() == null
                ? new char[0]
                : login.password().reveal(environment).toCharArray();
        byFingerprint = login.byFingerprint();
        try (InputStream in = Files.newInputStream(login.certificate())) {
            if (login.key() == null) {
                KeyStore.PrivateKeyEntry entry = fromStore(in, password);
                certificate = (X509Certificate) entry.getCertificate();
                key = entry.getPrivateKey();
            } else {
                certificate = (X509Certificate)
                        CertificateFactory.getInstance("X.509").generateCertificate(in);
                key = fromPem(login.key(), password);
            }
        } catch (IOException | GeneralSecurityException | IllegalStateException | IllegalArgumentException e) {
            LoggerFactory.getLogger(Signer.class).warn("The certificate cannot be read", e);
            throw Refusal.of("ksef.bad_certificate", login.certificate());
        }
    }

    private static KeyStore.PrivateKeyEntry fromStore(InputStream in, char[] password)
            throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(in, password);
        for (String alias : Collections.list(store.aliases())) {
            if (store.isKeyEntry(alias)
                    && store.getEntry(alias, new KeyStore.PasswordProtection(password))
                            instanceof KeyStore.PrivateKeyEntry entry) {
                return entry;
            }
        }
        throw new KeyStoreException("no private key");
    }

    private static PrivateKey fromPem(Path file, char[] password) throws IOException {
        return requireNonNull(PemContent.load(file).getPrivateKey(password.length == 0 ? null : new String(password)));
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
