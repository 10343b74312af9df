package pl.zdroj.delivery.ksef;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.app.portal.OpenPortal;
import pl.zdroj.testing.Identity;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** What the portal and the console say about KSeF. */
class KsefPagesTest {
    private static final String NOW = "2026-05-04T12:00:00Z";

    private KsefStandIn ksef;
    private Utility utility;

    @BeforeEach
    void billAFirm(@TempDir Path folder) throws IOException {
        ksef = new KsefStandIn();
        utility = accounts(Utility.small(folder), "001;class=business;nip=2222222222;delivery=ksef")
                .append("job.yaml", OpenPortal.SETTING);
        ksef.setUp(utility);
        utility.at("2026-03-02T12:00:00Z").command("run", "--send").succeeded();
    }

    @AfterEach
    void stop() {
        ksef.close();
    }

    private String portalsHome() throws IOException {
        String code = OpenPortal.printedCode(utility, "001");
        try (OpenPortal portal = new OpenPortal(utility, new SetClock(Instant.parse(NOW)))) {
            return new Visitor(portal.web.address())
                    .post("login/code", "account", "001", "code", code)
                    .body();
        }
    }

    private String ksefNumber(String invoice) {
        return ksef.registry.accepted.get(invoice).ksefNumber();
    }

    @Test
    void thePortalAsksForTheKsefNumber() throws IOException {
        assertThat(portalsHome()).contains("<dd>" + ksefNumber("FV/2026/1") + " FV/2026/1</dd>", "class=\"code\"");
    }

    @Test
    void forSeveralInvoicesItListsTheNumbersAndShowsNoCode() throws IOException {
        utility.append("input/readings.csv", "M1,2026-04-30,140")
                .at(NOW)
                .command("run", "--send")
                .succeeded();

        assertThat(portalsHome())
                .contains("<dd>" + ksefNumber("FV/2026/2") + " " + ksefNumber("FV/2026/1") + " Odbiorca 001</dd>")
                .doesNotContain("class=\"code\"");
    }

    @Test
    void theHomePageWarnsOfTheCertificatesEndWithoutItsPassword() throws Exception {
        Identity seal = Identity.of("EC");
        utility.write("seal.crt", seal.certificatePem())
                .write("seal.key", seal.keyPem(Identity.PASSWORD))
                .replace(
                        "job.yaml",
                        "token_env: KSEF_TOKEN",
                        "certificate: seal.crt\n  key: seal.key\n  password_env: UNSET");
        Instant twoDaysLeft = seal.certificate().getNotAfter().toInstant().minus(Duration.ofDays(2));

        try (WebConsole console = Visitor.consoleOf(utility, new SetClock(twoDaysLeft))) {
            assertThat(new Visitor(console).logIn("anna", Visitor.PASSWORD))
                    .contains("The certificate for KSeF runs out on");
        }
    }
}
