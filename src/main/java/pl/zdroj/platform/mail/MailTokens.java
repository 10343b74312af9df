package pl.zdroj.platform.mail;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Text;

/** Fetches the OAuth2 token that stands in for a password, and keeps it while it lasts. */
final class MailTokens {
    private static final int TIMEOUT_MILLIS = 60_000;
    private static final Duration MARGIN = Duration.ofMinutes(5);

    private final TokenRequest request;
    private @Nullable String token;
    private long renewAt;

    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Text reason;

        private Unavailable(Text reason) {
            super(reason.english());
            this.reason = reason;
        }

        Text reason() {
            return reason;
        }
    }

    /** @throws Refusal if the secret is missing */
    MailTokens(MailSettings.ByToken login, Map<String, String> environment) {
        request = new TokenRequest(
                login.tokenUrl(),
                new ClientSecretPost(
                        new ClientID(login.clientId()),
                        new Secret(login.clientSecret().reveal(environment))),
                new ClientCredentialsGrant(),
                Scope.parse(login.scope()));
    }

    String current() throws Unavailable {
        if (token == null || System.nanoTime() - renewAt >= 0) {
            AccessToken fresh = fetch();
            token = fresh.getValue();
            renewAt = System.nanoTime()
                    + Duration.ofSeconds(fresh.getLifetime()).minus(MARGIN).toNanos();
        }
        return token;
    }

    /** After a failed login, since the token may have been revoked. */
    void forget() {
        token = null;
    }

    private AccessToken fetch() throws Unavailable {
        String host = String.valueOf(request.getEndpointURI().getHost());
        HTTPRequest http = request.toHTTPRequest();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setFollowRedirects(false);
        try {
            TokenResponse reply = TokenResponse.parse(http.send());
            if (reply.indicatesSuccess()) {
                return reply.toSuccessResponse().getTokens().getAccessToken();
            }
            ErrorObject error = reply.toErrorResponse().getErrorObject();
            String words = requireNonNullElse(error.getDescription(), requireNonNullElse(error.getCode(), "–"));
            throw new Unavailable(Text.of("mail.token_refused", host, error.getHTTPStatusCode(), Cell.clean(words)));
        } catch (IOException e) {
            throw new Unavailable(Text.of("ksef.unreachable", host, Causes.of(e)));
        } catch (ParseException e) {
            // Its message may quote the reply, and so a token.
            throw new Unavailable(Text.of("mail.not_a_token", host));
        }
    }
}
