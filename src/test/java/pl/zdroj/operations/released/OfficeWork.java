package pl.zdroj.operations.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.reports.customer.PortalVisitor;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** A day of what clerks, cashiers and customers do by hand in the demo, so that a recording has each kind of row. */
record OfficeWork(Utility utility) {
    private static final String REFUND_TO = "27114020040000300201355387";

    static void play(Utility utility, Instant now) throws IOException {
        OfficeWork work = new OfficeWork(utility);
        work.users();
        work.cash();
        work.refunds();
        work.agreements();
        work.inbox(now);
    }

    private void users() {
        utility.environment.put("ZDROJ_PASSWORD", "długie hasło 1");
        utility.command("user", "anna", "--role", "admin").succeeded();
        utility.command("user", "kasa", "--role", "cashier").succeeded();
    }

    private void cash() {
        utility.command("cash top-up", "--amount", "200").succeeded();
        utility.command("cash take", "--account", "0109", "--amount", "700").succeeded();
        utility.command("cash take", "--account", "0114", "--amount", "50", "--card")
                .succeeded();
        utility.command("cash take", "--account", "0115", "--amount", "30").succeeded();
        withReason("cash cancel", "--number", "KP/2026/4");
        utility.write("list.csv", "account,amount", "0201,40", "0202,900", "0205,600", "0208,800")
                .command("cash collect", "--collector", "Inkasent", "--file", file("list.csv"))
                .succeeded();
        utility.command("cash deposit", "--amount", "1500").succeeded();
    }

    /** One is in a bank file, one was made some other way, one is partly paid in cash, and one only asked for. */
    private void refunds() {
        withReason("refunds ask", "--account", "0202", "--amount", "100", "--to", REFUND_TO);
        utility.command("refunds file", "--out", file("zwroty.pli")).succeeded();
        withReason("refund", "--account", "0205", "--amount", "20");
        withReason("refunds ask", "--account", "0109", "--amount", "100", "--to", REFUND_TO);
        utility.command("cash refund", "--account", "0109", "--amount", "40").succeeded();
        withReason("refunds ask", "--account", "0208", "--amount", "75", "--to", REFUND_TO);
    }

    private void agreements() {
        withReason("debt plan", "--account", "0103", "--instalments", "4", "--first", "2027-01-20");
        withReason("debt defer", "--account", "0209", "--number", invoiceOf("0209"), "--until", "2027-02-15");
        withReason("debt dispute", "--account", "0210", "--number", invoiceOf("0210"));
        withReason("debt costs", "--account", "0211", "--amount", "30");
        withReason("write-off", "--account", "0301", "--amount", "5");
    }

    private void inbox(Instant now) throws IOException {
        utility.command("portal-code", "--account", "0205", "--out", file("kod.pdf"))
                .succeeded();
        String code = Pattern.compile("[A-Z0-9]{4}-[A-Z0-9]{4}-[A-Z0-9]{4}")
                .matcher(Pdfs.text(Path.of(file("kod.pdf"))))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        JobSettings job = JobSettings.read(Path.of(utility.job()), language -> {});
        try (Wiring wiring = Wiring.forPortal(job, utility.environment, Clock.fixed(now, ZoneOffset.UTC))) {
            PortalVisitor customer =
                    wiring.app().selfService().byCode("0205", code).orElseThrow();
            CustomerRequests requests = wiring.app().customerRequests();
            String meter = wiring.app()
                    .selfService()
                    .home(customer)
                    .meters()
                    .get(0)
                    .meter()
                    .id();
            assertThat(List.of(
                            requests.write(customer, null, "Faktura jest za wysoka", "a"),
                            requests.write(customer, null, "Woda jest mętna", "b"),
                            requests.write(customer, RefundWish.UNSAID, "Proszę o zwrot nadpłaty", "c"),
                            requests.giveReading(customer, meter, new Volume(new BigDecimal("9000.000")), true, "d")))
                    .extracting(CustomerRequests.Answer::verdict)
                    .containsOnly(CustomerRequests.Verdict.DONE);
        }
        withReason("inbox close", "--account", "0205", "--item", "2");
        utility.delete("kod.pdf").write("expected/portal-code.txt", code);
    }

    private String invoiceOf(String account) {
        return utility.export("documents", "--account", account).show("number").get(0);
    }

    private void withReason(String command, String... options) {
        utility.command(command, ArrayUtils.addAll(options, "--reason", "Wniosek odbiorcy"))
                .succeeded();
    }

    private String file(String name) {
        return utility.folder.resolve(name).toString();
    }
}
