package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.portal.OpenPortal;
import pl.zdroj.testing.Breakpoint;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/** The console as a process of its own. */
class ServeIT {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/");

    @Test
    void aRunCanBeStoppedAndFinishedAndMeanwhileCommandsAreToldSo(@TempDir Path folder) {
        Utility utility = Utility.generated(folder, 600);
        Visitor.addUsers(utility);
        Breakpoint posting = Breakpoint.posting(1);
        try (Processes.Running console =
                Processes.startWith(List.of(posting), Map.of(), "serve", utility.job(), "--port", "0")) {
            Visitor anna = new Visitor(addressOf(console));
            anna.logIn("anna", Visitor.PASSWORD);
            assertThat(anna.post("runs", "do", "start", "date", "2026-11-16").body())
                    .contains("Under way: billing");
            posting.await(console);
            assertThat(utility.command("status").refusal()).contains("The console, or another command, is at work");

            anna.post("runs/stop");
            posting.release();
            assertThat(anna.settled()).contains("It was stopped from the console", "Finish the run");

            anna.post("runs", "do", "restart", "date", "2026-11-16");
            assertThat(anna.settled()).contains("Run of 2026-11-16. Invoices: 6");
            assertThat(anna.get("accounts").body())
                    .contains("0000050", "Next page")
                    .doesNotContain("0000051");
            utility.command("verify").succeeded();
        }
    }

    @Test
    void thePortalServesACustomerAndNoPageOfTheConsole(@TempDir Path folder) {
        Utility utility =
                Utility.small(folder).append("job.yaml", OpenPortal.SETTING).run("2026-03-02");
        String code = OpenPortal.printedCode(utility, "001");
        try (Processes.Running portal = Processes.start("portal", utility.job(), "--port", "0")) {
            Visitor anna = new Visitor(addressOf(portal));
            assertThat(anna.post("login/code", "account", "001", "code", code).body())
                    .contains("FV/2026/1");
            assertThat(anna.get("accounts").statusCode()).isIn(403, 404);
            Visitor.addUsers(utility);
            assertThat(utility.command("serve", "--port", "0").refusal()).contains("--with-portal");
            utility.command("verify").succeeded();
        }
    }

    private static String addressOf(Processes.Running console) {
        Processes.await(() ->
                ADDRESS.matcher(console.output()).find() || !console.process().isAlive());
        return ADDRESS.matcher(console.output())
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(console.output()))
                .group();
    }
}
