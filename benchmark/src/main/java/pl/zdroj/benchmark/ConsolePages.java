package pl.zdroj.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Opens the console's everyday pages as a logged-in clerk, each time for another customer. */
final class ConsolePages {
    private static final int WARMING_UP = 5;
    private static final int TIMED = 20;

    /** An account's number goes in the place of the format. */
    private static final List<String> PAGES = List.of(
            "",
            "accounts",
            "accounts?q=wrobel+polna+%2$d",
            "accounts/suggestions?q=%07d",
            "accounts/one?id=%07d",
            "accounts/one?id=%07d&tab=readings",
            "accounts/one?id=%07d&tab=ledger",
            "accounts/working?number=FV/2026/%d",
            "holds",
            "holds/one?id=%07d",
            "readings",
            "readings/route?route=R%2$d",
            "runs",
            "runs/one?id=1",
            "documents",
            "outbox",
            "payments",
            "finance",
            "files",
            "log");

    private final HttpClient http = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final String address;

    private ConsolePages(String address) {
        this.address = address;
    }

    static Map<String, List<Duration>> time(Zdroj zdroj, String job, int accounts)
            throws IOException, InterruptedException {
        String password = UUID.randomUUID().toString();
        zdroj.start(Map.of("ZDROJ_PASSWORD", password), "user", job, "clerk", "--role=operator")
                .waitFor();
        Process console = zdroj.start(Map.of(), "serve", job, "--port=0");
        try (BufferedReader said = console.inputReader(UTF_8)) {
            ConsolePages pages = new ConsolePages(first("(http://[0-9.:]+/)", String.valueOf(said.readLine())));
            pages.logIn(password);
            return pages.timeEach(accounts);
        } finally {
            console.destroy();
            console.waitFor();
        }
    }

    private void logIn(String password) throws IOException, InterruptedException {
        String token = first("name=\"_csrf\" value=\"([^\"]+)", open("login"));
        http.send(
                HttpRequest.newBuilder(URI.create(address + "login"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                "username=clerk&password=" + password + "&_csrf=" + token))
                        .build(),
                HttpResponse.BodyHandlers.discarding());
    }

    private Map<String, List<Duration>> timeEach(int accounts) throws IOException, InterruptedException {
        Map<String, List<Duration>> times = new LinkedHashMap<>();
        for (int visit = 1; visit <= WARMING_UP + TIMED; visit++) {
            for (String page : PAGES) {
                long start = System.nanoTime();
                open(String.format(
                        Locale.ROOT, page, 1 + visit * 7919 % accounts, 1 + visit % Math.max(1, accounts / 1000)));
                if (visit > WARMING_UP) {
                    times.computeIfAbsent(page.replaceAll("%[0-9$]*d", "N"), name -> new ArrayList<>())
                            .add(Duration.ofNanos(System.nanoTime() - start));
                }
            }
        }
        return times;
    }

    private String open(String page) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                HttpRequest.newBuilder(URI.create(address + page)).build(), HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200 || answer.previousResponse().isPresent()) {
            throw new IOException("/" + page + " answered " + answer.statusCode() + " from " + answer.uri());
        }
        return answer.body();
    }

    private static String first(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
