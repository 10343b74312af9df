package pl.zdroj.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.db.Json;
import tools.jackson.databind.JsonNode;

/** KSeF's API over HTTP on loopback, written from its description. It is no proof of how the real one behaves. */
public final class KsefStandIn implements AutoCloseable {
    public static final String TOKEN = "20260101-EC-token|nip-1111111111|secret";

    static final String FAR = "2099-01-01T00:00:00+00:00";
    private static final Pattern REFERENCE =
            Pattern.compile("20260302-SB-[0-9A-F-]{24}|1111111111-[0-9]{8}-[0-9A-F-]{15}");
    private static final int PAGE = 2;

    public final KsefRegistry registry = new KsefRegistry();
    public final KsefCollective collective = new KsefCollective();
    public final List<Exchange> exchanges = new CopyOnWriteArrayList<>();
    public final List<Fault> faults = new CopyOnWriteArrayList<>();

    private final List<Throwable> breaches = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final KsefLogin login = new KsefLogin(registry);

    /** @param call such as {@code POST /sessions/batch/{}/close} */
    public record Exchange(String call, String request, int status, String reply) {}

    /** One failure of a call, before or after it has had its effect. */
    public record Fault(String call, int status, int code, boolean afterEffect) {}

    record Reply(int status, Object body) {}

    public KsefStandIn() throws IOException {
        server.createContext("/", this::handle);
        server.start();
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public void setUp(Utility utility) {
        utility.environment.put("KSEF_TOKEN", TOKEN);
        utility.append(
                "job.yaml",
                "ksef:",
                "  environment: production",
                "  url: " + address() + "/v2",
                "  token_env: KSEF_TOKEN");
    }

    public long calls(String call) {
        return exchanges.stream()
                .filter(exchange -> exchange.call().equals(call))
                .count();
    }

    private void handle(HttpExchange http) throws IOException {
        try (http) {
            String path = http.getRequestURI().getPath().replaceFirst("^/v2", "");
            String call =
                    http.getRequestMethod() + " " + REFERENCE.matcher(path).replaceAll("{}");
            byte[] body = http.getRequestBody().readAllBytes();
            Optional<Fault> fault = faults.stream()
                    .filter(planned -> planned.call().equals(call))
                    .findFirst()
                    .filter(faults::remove);
            Reply reply = new Reply(500, "");
            try {
                if (fault.map(Fault::afterEffect).orElse(true)) {
                    reply = answer(
                            call,
                            REFERENCE
                                    .matcher(path)
                                    .results()
                                    .map(MatchResult::group)
                                    .findFirst()
                                    .orElse(""),
                            http,
                            body);
                }
            } catch (Exception | AssertionError breach) {
                breaches.add(breach);
            }
            reply = fault.map(planned -> failure(planned.status(), planned.code()))
                    .orElse(reply);
            String text = reply.body() instanceof String plain ? plain : Json.write(reply.body());
            exchanges.add(new Exchange(call, new String(body, UTF_8), reply.status(), text));
            http.getResponseHeaders().add("Retry-After", "1");
            http.sendResponseHeaders(reply.status(), text.isEmpty() ? -1 : 0);
            http.getResponseBody().write(text.getBytes(UTF_8));
        }
    }

    private static Reply failure(int status, int code) {
        return new Reply(
                status,
                switch (status) {
                    case 400 ->
                        Map.of(
                                "exception",
                                Map.of(
                                        "exceptionDetailList",
                                        List.of(Map.of("exceptionCode", code, "exceptionDescription", "Błąd"))));
                    case 401 ->
                        Map.of(
                                "title",
                                "Unauthorized",
                                "status",
                                status,
                                "detail",
                                "Wymagane uwierzytelnienie",
                                "timestamp",
                                FAR);
                    case 403 ->
                        Map.of(
                                "title",
                                "Forbidden",
                                "status",
                                status,
                                "detail",
                                "Brak uprawnień",
                                "reasonCode",
                                "missing-permissions",
                                "timestamp",
                                FAR);
                    case 429 ->
                        Map.of(
                                "status",
                                Map.of(
                                        "code",
                                        status,
                                        "description",
                                        "Too Many Requests",
                                        "details",
                                        List.of("Limit")));
                    default -> "";
                });
    }

    private Reply answer(String call, String reference, HttpExchange http, byte[] body) throws Exception {
        String bearer = StringUtils.substringAfter(
                requireNonNullElse(http.getRequestHeaders().getFirst("Authorization"), ""), "Bearer ");
        if (call.startsWith("PUT /storage")) {
            assertThat(http.getRequestHeaders())
                    .doesNotContainKey("Authorization")
                    .containsEntry("X-ms-blob-type", List.of("BlockBlob"));
            registry.sessions
                    .get(reference)
                    .parts
                    .put(Integer.valueOf(http.getRequestURI().getQuery()), body);
            return new Reply(201, "");
        } else if (!call.contains("/sessions") && !call.contains("/invoices")) {
            return login.answer(call, bearer, body);
        }
        return login.admits(bearer) ? session(call, reference, http, body) : failure(401, 0);
    }

    private Reply session(String call, String reference, HttpExchange http, byte[] body) throws Exception {
        KsefRegistry.Session session = registry.sessions.get(reference);
        return switch (call) {
            case "POST /sessions/batch", "POST /sessions/online" -> open(json(body));
            case "POST /sessions/online/{}/invoices" -> {
                registry.processRepair(reference, json(body));
                yield new Reply(202, Map.of("referenceNumber", registry.reference()));
            }
            case "POST /sessions/batch/{}/close", "POST /sessions/online/{}/close" -> {
                assertThat(session.status).isEqualTo(100);
                if (call.contains("batch")) {
                    registry.processBatch(reference);
                }
                session.status =
                        session.invoices.stream().anyMatch(invoice -> invoice.containsKey("ksefNumber")) ? 200 : 445;
                yield new Reply(204, "");
            }
            case "GET /sessions/{}" -> status(session);
            case "GET /sessions/{}/invoices" ->
                page(
                        session,
                        Integer.parseInt(
                                requireNonNullElse(http.getRequestHeaders().getFirst("x-continuation-token"), "0")));
            case "GET /invoices/ksef/{}" -> {
                KsefRegistry.Accepted invoice = registry.accepted.values().stream()
                        .filter(one -> one.ksefNumber().equals(reference))
                        .findFirst()
                        .orElseThrow();
                http.getResponseHeaders().add("x-ms-meta-hash", invoice.hash());
                yield new Reply(200, "<Faktura/>");
            }
            case "POST /collective-identifiers/invoices" ->
                collective.page(json(body), http.getRequestHeaders().getFirst("x-continuation-token"));
            case "GET /sessions/{}/upo/{}" -> new Reply(200, registry.upo(reference));
            default -> throw new AssertionError(call);
        };
    }

    private Reply open(JsonNode request) {
        assertThat(request.at("/formCode/systemCode").asString()).isEqualTo("FA (3)");
        String reference = registry.reference();
        KsefRegistry.Session session = new KsefRegistry.Session();
        session.opening = request;
        registry.sessions.put(reference, session);
        List<Map<String, Object>> uploads = request.at("/batchFile/fileParts")
                .valueStream()
                .map(part -> part.path("ordinalNumber").asInt())
                .map(part -> Map.of(
                        "ordinalNumber",
                        part,
                        "method",
                        "PUT",
                        "url",
                        address() + "/storage/" + reference + "?" + part,
                        "headers",
                        Map.of("x-ms-blob-type", "BlockBlob")))
                .toList();
        return new Reply(
                201,
                uploads.isEmpty()
                        ? Map.of("referenceNumber", reference, "validUntil", FAR)
                        : Map.of("referenceNumber", reference, "partUploadRequests", uploads));
    }

    private Reply status(KsefRegistry.Session session) {
        int code = session.status > 100 && session.polls++ == 0 ? 150 : session.status;
        Map<String, Object> reply = new HashMap<>(
                Map.of("status", Map.of("code", code, "description", "Sesja"), "dateCreated", FAR, "dateUpdated", FAR));
        if (code == 200) {
            reply.put(
                    "upo",
                    Map.of(
                            "pages",
                            List.of(Map.of(
                                    "referenceNumber",
                                    registry.reference(),
                                    "downloadUrl",
                                    address() + "/expired",
                                    "downloadUrlExpirationDate",
                                    FAR))));
        }
        return new Reply(200, reply);
    }

    private static Reply page(KsefRegistry.Session session, int from) {
        int to = Math.min(session.invoices.size(), from + PAGE);
        List<Map<String, Object>> invoices = session.invoices.subList(from, to);
        return new Reply(
                200,
                to == session.invoices.size()
                        ? Map.of("invoices", invoices)
                        : Map.of("invoices", invoices, "continuationToken", Integer.toString(to)));
    }

    static JsonNode json(byte[] body) {
        return Json.tree(new String(body, UTF_8));
    }

    @Override
    public void close() {
        server.stop(0);
        assertThat(breaches).as("requests that KSeF would not have taken").isEmpty();
    }
}
