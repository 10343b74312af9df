package pl.zdroj.delivery.ksef.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** HTTP as KSeF wants it: waiting when told to, and repeating only what is safe to repeat. */
final class KsefHttp {
    private static final Logger LOG = LoggerFactory.getLogger(KsefHttp.class);
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int TRIES = 4;
    private static final int MOST_WAITS = 10;
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final Duration UPLOAD_TIMEOUT = Duration.ofMinutes(20);

    private final KsefSettings settings;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(20))
            .build();

    KsefHttp(KsefSettings settings) {
        this.settings = settings;
    }

    HttpRequest.Builder get(String path) {
        return HttpRequest.newBuilder(URI.create(settings.api() + path)).timeout(TIMEOUT);
    }

    HttpRequest.Builder post(String path) {
        return get(path).POST(HttpRequest.BodyPublishers.noBody());
    }

    HttpRequest.Builder post(String path, String type, byte[] body) {
        return get(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofByteArray(body));
    }

    HttpRequest.Builder post(String path, Map<String, ?> json) {
        return post(path, "application/json", Json.write(json).getBytes(UTF_8));
    }

    static HttpRequest.Builder bearing(String token, HttpRequest.Builder request) {
        return request.setHeader("Authorization", "Bearer " + token);
    }

    /** A part goes exactly where and how KSeF said, and never with our token. */
    void upload(JsonNode instruction, byte[] part) {
        URI address = URI.create(instruction.path("url").asString());
        if (!KsefSettings.isSafe(address)) {
            throw new KsefFailure(Text.of("ksef.odd_reply", "partUploadRequests"));
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .timeout(UPLOAD_TIMEOUT)
                .method(instruction.path("method").asString(), HttpRequest.BodyPublishers.ofByteArray(part));
        instruction
                .path("headers")
                .properties()
                .forEach(header ->
                        request.header(header.getKey(), header.getValue().asString()));
        send(request);
    }

    JsonNode json(HttpRequest.Builder request) {
        return parse(send(request))
                .orElseThrow(() -> new KsefFailure(
                        Text.of("ksef.odd_reply", request.build().uri().getPath())));
    }

    byte[] send(HttpRequest.Builder builder) {
        return reply(builder).body();
    }

    HttpResponse<byte[]> reply(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        for (int tries = 1; ; tries++) {
            try {
                return whenAllowed(request);
            } catch (KsefFailure failure) {
                boolean passing = failure.status() == 0 || failure.status() >= HttpURLConnection.HTTP_INTERNAL_ERROR;
                if (!passing || request.method().equals("POST") || tries == TRIES) {
                    throw failure;
                }
                Pause.of(Duration.ofMillis(250L * tries * tries));
            }
        }
    }

    private HttpResponse<byte[]> whenAllowed(HttpRequest request) {
        HttpResponse<byte[]> reply = exchange(request);
        for (int waits = 0; reply.statusCode() == TOO_MANY_REQUESTS; waits++) {
            Duration wait = Duration.ofSeconds(
                    NumberUtils.toLong(reply.headers().firstValue("Retry-After").orElse(""), 5));
            if (waits == MOST_WAITS || wait.compareTo(settings.patience()) > 0) {
                throw new KsefFailure(Text.of("ksef.throttled", wait.toSeconds()), TOO_MANY_REQUESTS, 0);
            }
            Pause.of(wait);
            reply = exchange(request);
        }
        if (reply.statusCode() >= HttpURLConnection.HTTP_MULT_CHOICE) {
            throw refusal(reply);
        }
        return reply;
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) {
        try {
            HttpResponse<byte[]> reply = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            // The path alone: an upload's query is a credential.
            LOG.info("{} {}: {}", request.method(), request.uri().getPath(), reply.statusCode());
            reply.headers().allValues("X-System-Warning").forEach(warning -> LOG.warn("KSeF warns: {}", warning));
            return reply;
        } catch (IOException e) {
            throw new KsefFailure(
                    Text.of("ksef.unreachable", String.valueOf(request.uri().getHost()), Causes.of(e)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while calling KSeF", e);
        }
    }

    /** Errors come in two shapes, KSeF's own and RFC 9457's. */
    private static KsefFailure refusal(HttpResponse<byte[]> reply) {
        JsonNode body = parse(reply.body()).orElse(MissingNode.getInstance());
        JsonNode own = body.at("/exception/exceptionDetailList/0");
        JsonNode problem = body.at("/errors/0");
        int code = own.path("exceptionCode").asInt(problem.path("code").asInt(0));
        String words = Stream.of(
                        own.path("exceptionDescription"),
                        own.at("/details/0"),
                        body.path("detail"),
                        problem.path("description"))
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .collect(joining(" "));
        return new KsefFailure(
                Text.of(
                        "ksef.refused",
                        reply.uri().getPath(),
                        reply.statusCode() + (code == 0 ? "" : "/" + code),
                        Cell.clean(words)),
                reply.statusCode(),
                code);
    }

    private static Optional<JsonNode> parse(byte[] body) {
        try {
            return Optional.of(Json.tree(new String(body, UTF_8))).filter(JsonNode::isContainer);
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }
}
