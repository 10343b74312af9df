package pl.zdroj.delivery.ksef.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.HttpURLConnection;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Text;
import tools.jackson.databind.JsonNode;

/** Logs in when first needed, and keeps the short-lived access token fresh. */
final class AccessTokens {
    private static final int WORKING = 100;
    private static final int DONE = 200;
    private static final Duration MARGIN = Duration.ofSeconds(60);
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final KsefHttp http;
    private final Clock clock;
    private final Function<JsonNode, JsonNode> proof;
    private @Nullable JsonNode access;
    private @Nullable String refreshToken;

    /** @throws Refusal if a secret or certificate is missing */
    AccessTokens(
            KsefHttp http,
            MinistryKeys keys,
            KsefSettings.Login login,
            String nip,
            Map<String, String> environment,
            Clock clock) {
        this.http = http;
        this.clock = clock;
        if (login instanceof KsefSettings.ByCertificate certificate) {
            Signer signer = new Signer(certificate, environment);
            proof = challenge -> http.json(http.post(
                    "/auth/xades-signature",
                    "application/xml",
                    signer.request(challenge.path("challenge").asString(), nip)));
        } else {
            String token = ((KsefSettings.ByToken) login).token().reveal(environment);
            proof = challenge -> keys.sending(
                    "KsefTokenEncryption",
                    (token + "|" + challenge.path("timestampMs").asLong()).getBytes(UTF_8),
                    wrapped -> http.json(http.post(
                            "/auth/ksef-token",
                            Map.of(
                                    "challenge", challenge.path("challenge").asString(),
                                    "contextIdentifier", Map.of("type", "Nip", "value", nip),
                                    "encryptedToken", wrapped.base64(),
                                    "publicKeyId", wrapped.keyId()))));
        }
    }

    /** Makes the request with a valid token. A 401 means that nothing was done, so it is safe to ask again. */
    <T> T call(HttpRequest.Builder request, Function<HttpRequest.Builder, T> send) {
        boolean fresh = access != null
                && MinistryKeys.time(access, "validUntil").minus(MARGIN).isAfter(clock.instant());
        String token = fresh ? requireNonNull(access).path("token").asString() : renew();
        try {
            return send.apply(KsefHttp.bearing(token, request));
        } catch (KsefFailure failure) {
            if (failure.status() != HttpURLConnection.HTTP_UNAUTHORIZED) {
                throw failure;
            }
            return send.apply(KsefHttp.bearing(renew(), request));
        }
    }

    private String renew() {
        access = refreshed().orElseGet(this::logIn).path("accessToken");
        return access.path("token").asString();
    }

    private Optional<JsonNode> refreshed() {
        try {
            return Optional.ofNullable(refreshToken)
                    .map(token -> http.json(KsefHttp.bearing(token, http.post("/auth/token/refresh"))));
        } catch (KsefFailure failure) {
            if (failure.isFinal() || failure.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private JsonNode logIn() {
        JsonNode started = proof.apply(http.json(http.post("/auth/challenge")));
        String temporary = started.at("/authenticationToken/token").asString();
        if (!Pause.until(() -> isGranted(KsefClient.reference(started), temporary), PATIENCE, Duration.ofSeconds(5))) {
            throw new KsefFailure(Text.of("ksef.login_slow"));
        }
        JsonNode tokens = http.json(KsefHttp.bearing(temporary, http.post("/auth/token/redeem")));
        refreshToken = tokens.at("/refreshToken/token").asString();
        return tokens;
    }

    private boolean isGranted(String reference, String temporary) {
        Status status = Status.of(loginStatus(reference, temporary));
        if (status.code() != WORKING && status.code() != DONE) {
            throw new KsefFailure(Text.of("ksef.login_refused", status.code(), status.words()));
        }
        return status.code() == DONE;
    }

    /** The Ministry has announced that the second path replaces the first on 15 June 2027. */
    private JsonNode loginStatus(String reference, String temporary) {
        try {
            return http.json(KsefHttp.bearing(temporary, http.get("/auth/" + reference)));
        } catch (KsefFailure failure) {
            if (failure.status() != HttpURLConnection.HTTP_NOT_FOUND
                    && failure.status() != HttpURLConnection.HTTP_GONE) {
                throw failure;
            }
            return http.json(KsefHttp.bearing(temporary, http.get("/auth/rev2/" + reference)));
        }
    }
}
