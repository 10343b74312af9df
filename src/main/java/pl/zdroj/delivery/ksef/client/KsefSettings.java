package pl.zdroj.delivery.ksef.client;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Secret;
import pl.zdroj.platform.values.Hosts;
import pl.zdroj.platform.values.Keyword;

/**
 * How to reach KSeF.
 *
 * @param site where verification codes point
 * @param login none for a utility that uploads its files by hand
 * @param schema the folder of the FA(3) schema, to validate against before sending
 * @param patience how long one command waits for a session's results
 */
public record KsefSettings(
        URI api,
        URI site,
        @Nullable Login login,
        @Nullable Path schema,
        int invoicesPerSession,
        int partBytes,
        Duration patience,
        Announcements announced) {
    public static final int MOST_INVOICES = 10_000;
    public static final int MOST_PART_BYTES = 100_000_000;

    public enum Environment implements Keyword {
        PRODUCTION(""),
        DEMO("-demo"),
        TEST("-test");

        private final String suffix;

        Environment(String suffix) {
            this.suffix = suffix;
        }

        public URI api() {
            return URI.create("https://api" + suffix + ".ksef.mf.gov.pl/v2");
        }

        public URI site() {
            return URI.create("https://qr" + suffix + ".ksef.mf.gov.pl");
        }
    }

    public sealed interface Login {}

    public record ByToken(Secret token) implements Login {}

    /**
     * @param certificate a PKCS#12 file, or a certificate whose key is in {@code key}
     * @param byFingerprint for a certificate that names no NIP or PESEL
     */
    public record ByCertificate(
            Path certificate, @Nullable Path key, @Nullable Secret password, boolean byFingerprint) implements Login {}

    /** Whether invoices and tokens may travel there: over TLS, or within this machine. */
    public static boolean isSafe(URI address) {
        return address.getHost() != null
                && ("https".equals(address.getScheme())
                        || ("http".equals(address.getScheme()) && Hosts.isLoopback(address.getHost())));
    }
}
