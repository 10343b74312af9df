package pl.zdroj.platform.mail;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Secret;
import pl.zdroj.platform.values.Keyword;

/**
 * How to reach the mail server.
 *
 * @param trusted a certificate to trust in place of Java's own list, for a server with a private one
 * @param operator who hears of a failed nightly run
 */
public record MailSettings(
        String host,
        int port,
        Security security,
        @Nullable Login login,
        @Nullable Path trusted,
        String from,
        @Nullable String operator,
        int perMinute,
        Duration retryAfter) {
    /** What Microsoft 365 allows one mailbox. */
    public static final int USUAL_PER_MINUTE = 30;

    public sealed interface Login {
        String username();
    }

    public record ByPassword(String username, Secret password) implements Login {}

    /** With a token that an application gets in its own name: OAuth2's client credentials. */
    public record ByToken(String username, URI tokenUrl, String scope, String clientId, Secret clientSecret)
            implements Login {
        public static final String MICROSOFT_SCOPE = "https://outlook.office365.com/.default";

        public static URI atMicrosoft(String tenant) {
            return URI.create("https://login.microsoftonline.com/" + tenant + "/oauth2/v2.0/token");
        }
    }

    public enum Security implements Keyword {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }

        public int usualPort() {
            return usualPort;
        }
    }

    /** The text, if it is exactly one plain address. Nothing else may reach a header. */
    public static Optional<String> address(@Nullable String text) {
        return Optional.ofNullable(text)
                .filter(typed -> typed.matches(
                        "[\\w.!#$%&'*+/=?^`{|}~-]{1,64}@[A-Za-z0-9-]{1,63}(?:\\.[A-Za-z0-9-]{1,63}){1,8}"))
                .filter(typed -> !typed.contains("..") && !typed.startsWith(".") && !typed.contains(".@"));
    }
}
