package pl.zdroj.delivery.ksef.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.bouncycastle.asn1.pkcs.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder;
import org.bouncycastle.operator.InputDecryptorProvider;
import org.bouncycastle.pkcs.PKCS12PfxPdu;
import org.bouncycastle.pkcs.PKCS12SafeBag;
import org.bouncycastle.pkcs.PKCS12SafeBagFactory;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.text.Refusal;

/** A certificate with its key. Bouncy Castle reads them, since the JDK refuses any password that is not ASCII. */
record Credentials(X509Certificate certificate, PrivateKey key) {
    private static final Provider PROVIDER = new BouncyCastleProvider();

    /** @throws Refusal if the files or the password are wrong */
    static Credentials read(KsefSettings.ByCertificate login, Map<String, String> environment) {
        char[] password = login.password() == null
                ? new char[0]
                : login.password().reveal(environment).toCharArray();
        try {
            return login.key() == null
                    ? fromStore(Files.readAllBytes(login.certificate()), password)
                    : new Credentials(certificate(login, environment), fromPem(login.key(), password));
        } catch (IOException
                | GeneralSecurityException
                | PKCSException
                | IllegalStateException
                | IllegalArgumentException e) {
            LoggerFactory.getLogger(Credentials.class).warn("The certificate cannot be read", e);
            // Java puts this in place of each byte that the system's locale cannot decode.
            boolean garbled = ArrayUtils.contains(password, '\uFFFD');
            throw Refusal.of(garbled ? "ksef.garbled_password" : "ksef.bad_certificate", login.certificate());
        }
    }

    /** One that has a file of its own needs no password. */
    static X509Certificate certificate(KsefSettings.ByCertificate login, Map<String, String> environment) {
        if (login.key() == null) {
            return read(login, environment).certificate();
        }
        try (InputStream in = Files.newInputStream(login.certificate())) {
            return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(in);
        } catch (IOException | GeneralSecurityException e) {
            LoggerFactory.getLogger(Credentials.class).warn("The certificate cannot be read", e);
            throw Refusal.of("ksef.bad_certificate", login.certificate());
        }
    }

    /** Bag by bag: as a key store, Bouncy Castle encodes a password otherwise than OpenSSL 3 does. */
    private static Credentials fromStore(byte[] store, char[] password)
            throws IOException, GeneralSecurityException, PKCSException {
        List<X509CertificateHolder> certificates = new ArrayList<>();
        PrivateKeyInfo key = null;
        for (ContentInfo part : new PKCS12PfxPdu(store).getContentInfos()) {
            PKCS12SafeBagFactory bags = part.getContentType().equals(PKCSObjectIdentifiers.encryptedData)
                    ? new PKCS12SafeBagFactory(part, decryptor(password))
                    : new PKCS12SafeBagFactory(part);
            for (PKCS12SafeBag bag : bags.getSafeBags()) {
                if (bag.getBagValue() instanceof X509CertificateHolder certificate) {
                    certificates.add(certificate);
                } else if (key == null) {
                    key = keyIn(bag.getBagValue(), password);
                }
            }
        }
        // The holder's own is the one that has issued none of the others.
        Optional<X509CertificateHolder> own = certificates.stream()
                .filter(one -> certificates.stream()
                        .noneMatch(
                                other -> !other.equals(one) && other.getIssuer().equals(one.getSubject())))
                .findFirst();
        if (key == null || own.isEmpty()) {
            throw new KeyStoreException("no key with a certificate");
        }
        return new Credentials(
                new JcaX509CertificateConverter().getCertificate(own.get()),
                new JcaPEMKeyConverter().getPrivateKey(key));
    }

    private static PrivateKey fromPem(Path file, char[] password)
            throws IOException, GeneralSecurityException, PKCSException {
        try (PEMParser pem =
                new PEMParser(new StringReader(new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "")))) {
            for (Object next = pem.readObject(); next != null; next = pem.readObject()) {
                PrivateKeyInfo key = keyIn(next, password);
                if (key != null) {
                    return new JcaPEMKeyConverter().getPrivateKey(key);
                }
            }
        }
        throw new KeyStoreException("no private key");
    }

    private static @Nullable PrivateKeyInfo keyIn(Object item, char[] password) throws IOException, PKCSException {
        if (item instanceof PKCS8EncryptedPrivateKeyInfo encrypted) {
            return encrypted.decryptPrivateKeyInfo(decryptor(password));
        } else if (item instanceof PEMEncryptedKeyPair encrypted) {
            return encrypted
                    .decryptKeyPair(new JcePEMDecryptorProviderBuilder()
                            .setProvider(PROVIDER)
                            .build(password))
                    .getPrivateKeyInfo();
        } else if (item instanceof PEMKeyPair pair) {
            return pair.getPrivateKeyInfo();
        }
        return item instanceof PrivateKeyInfo plain ? plain : null;
    }

    private static InputDecryptorProvider decryptor(char[] password) {
        return new JcePKCSPBEInputDecryptorProviderBuilder()
                .setProvider(PROVIDER)
                .build(password);
    }
}
