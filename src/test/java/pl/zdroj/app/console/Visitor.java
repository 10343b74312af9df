package pl.zdroj.app.console;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.web.Link;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/** A plain HTTP client with cookies, which posts forms as a browser would. */
public final class Visitor {
    public static final String PASSWORD = "długie hasło 1";

    /** The command's own hashes are slow on purpose, at every login too. */
    private static final String QUICK_HASH = new BCryptPasswordEncoder(4).encode(PASSWORD);

    private final HttpClient http = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final String address;

    public Visitor(WebConsole console) {
        this(console.address());
    }

    public Visitor(String address) {
        this.address = address;
    }

    /** Anna is an operator, and Jan may only look. */
    public static void addUsers(Utility utility) {
        addUser(utility, "anna", "operator");
        addUser(utility, "jan", "viewer");
    }

    /** Leaves a user who is there already as they are. */
    public static void addUser(Utility utility, String name, String role, String... routes) {
        utility.environment.put("ZDROJ_PASSWORD", PASSWORD);
        Path file = utility.folder.resolve("data/users.txt");
        String present = Files.exists(file) ? Disk.text(file) : "";
        if (present.lines().noneMatch(line -> line.startsWith(name + " "))) {
            utility.write(
                    "data/users.txt", present + String.join(" ", ArrayUtils.insert(0, routes, name, role, QUICK_HASH)));
        }
    }

    public static WebConsole consoleOf(Utility utility, Clock clock) throws IOException {
        addUsers(utility.withTables());
        return consoleOfPresentUsers(utility, clock);
    }

    public static WebConsole consoleOfPresentUsers(Utility utility, Clock clock) throws IOException {
        return new WebConsole(
                JobSettings.read(Path.of(utility.job()), language -> {}),
                0,
                Language.ENGLISH,
                utility.environment,
                clock);
    }

    public HttpResponse<String> send(String path, UnaryOperator<HttpRequest.Builder> request) {
        return http.sendAsync(
                        request.apply(HttpRequest.newBuilder(URI.create(address + path))
                                        .header("Accept-Language", "en"))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    public HttpResponse<String> get(String path) {
        return send(path, request -> request);
    }

    public Html page(String path) {
        return Html.of(get(path));
    }

    /** The page that answers a form. */
    public Html submit(String path, Object... fields) {
        return Html.of(post(path, fields));
    }

    public HttpResponse<String> post(String path, Object... fields) {
        return postBare(
                path,
                ArrayUtils.addAll(
                        fields,
                        "_csrf",
                        StringUtils.substringBetween(get("login").body(), "name=\"_csrf\" value=\"", "\"")));
    }

    public HttpResponse<String> postBare(String path, Object... fields) {
        return send(
                path,
                request -> request.header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(StringUtils.removeStart(Link.to("", fields), '?'))));
    }

    /** Returns the runs' page once the file is imported, or only previewed. */
    public String upload(String name, boolean previewed, String... lines) {
        String token = StringUtils.substringBetween(get("files").body(), "name=\"_csrf\" value=\"", "\"");
        String part = "--b\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        String body = part.formatted("_csrf", token)
                + (previewed ? part.formatted("review", "yes") : "")
                + part.formatted("file; filename=" + name, String.join("\n", lines) + "\n")
                + "--b--\r\n";
        send(
                "files",
                request -> request.header("Content-Type", "multipart/form-data; boundary=b")
                        .POST(HttpRequest.BodyPublishers.ofString(body)));
        return settled();
    }

    public String logIn(String name, String password) {
        return post("login", "username", name, "password", password).body();
    }

    /** The runs' page, once nothing is under way. */
    public String settled() {
        Processes.await(() -> !get("runs").body().contains("http-equiv=\"refresh\""));
        return get("runs").body();
    }

    public Path download(String path, Path file) {
        return http.sendAsync(
                        HttpRequest.newBuilder(URI.create(address + path)).build(),
                        HttpResponse.BodyHandlers.ofFile(file))
                .join()
                .body();
    }
}
