package pl.zdroj.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Base64;
import pl.zdroj.testing.Utility;

/** A console on a free port, at which Anna, an operator, is logged in. */
public final class OpenConsole implements AutoCloseable {
    public final Utility utility;
    public final WebConsole web;
    public final Visitor anna;

    public OpenConsole(Utility utility, Clock clock) throws IOException {
        this.utility = utility;
        web = Visitor.consoleOf(utility, clock);
        anna = visitor("anna");
    }

    public static OpenConsole on(String day, Utility utility) throws IOException {
        utility.at(day + "T12:00:00Z");
        return new OpenConsole(utility, Clock.fixed(utility.now(), ZoneOffset.UTC));
    }

    public Visitor stranger() {
        return new Visitor(web);
    }

    public Visitor visitor(String user) {
        Visitor visitor = stranger();
        visitor.logIn(user, Visitor.PASSWORD);
        return visitor;
    }

    /** As a monitoring system asks, with the password in the request. */
    public HttpResponse<String> metricsFor(String user) {
        String login = Base64.getEncoder().encodeToString((user + ":" + Visitor.PASSWORD).getBytes(UTF_8));
        return stranger().send("metrics", request -> request.header("Authorization", "Basic " + login));
    }

    @Override
    public void close() throws IOException {
        web.close();
    }
}
