package pl.zdroj.app.console;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import pl.zdroj.testing.Utility;

/** What the browser's tests share: one browser for a class, and a console for each test, at which Anna is logged in. */
public abstract class InBrowser {
    public static Browser anna;

    public Utility utility;
    public WebConsole console;

    @BeforeAll
    static void startBrowser() {
        anna = new Browser();
    }

    @AfterAll
    static void quitBrowser() {
        anna.close();
    }

    @AfterEach
    void stopConsole() throws IOException {
        console.close();
    }

    public void serve(Utility served, String day) throws IOException {
        utility = served.at(day + "T10:00:00Z");
        console = Visitor.consoleOf(utility, Clock.fixed(Instant.parse(day + "T10:00:00Z"), ZoneOffset.UTC));
        anna.logIn(console, "anna");
    }

    /** Somebody at the next desk. */
    public Visitor colleague() {
        Visitor colleague = new Visitor(console);
        colleague.logIn("anna", Visitor.PASSWORD);
        return colleague;
    }

    /** As far as its preview. */
    public Browser upload(String name, String... lines) {
        return anna.open("files")
                .press(
                        "Prześlij",
                        "file",
                        utility.write("desk/" + name, lines)
                                .folder
                                .resolve("desk/" + name)
                                .toString());
    }
}
