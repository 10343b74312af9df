package pl.zdroj.app.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** What the portal tells a customer about how their invoices come and are paid. */
class PortalWordsTest {
    private static final String NOW = "2026-03-02T10:00:00Z";
    private static final String PAYER = "P;name=Jan Kos;services=none;cycle=";

    private Utility utility;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        utility = Utility.small(folder).append("job.yaml", OpenPortal.SETTING).at(NOW);
    }

    private OpenPortal portal() throws IOException {
        return new OpenPortal(utility, new SetClock(Instant.parse(NOW)));
    }

    private String page(String path) throws IOException {
        String code = OpenPortal.printedCode(utility, "001");
        try (OpenPortal portal = portal()) {
            Visitor customer = new Visitor(portal.web.address());
            customer.post("login/code", "account", "001", "code", code);
            return customer.get(path).body();
        }
    }

    @Test
    void aCustomerSeesTheirOwnEmailAddressButNotAnEarlierCustomers() throws IOException {
        accounts(utility, "001;delivery=email;email=anna@example.com").run("2026-03-02");
        assertThat(page("delivery")).contains("anna@example.com");

        accounts(utility, "001;name=Ewa Lis;delivery=email;email=anna@example.com")
                .command("import")
                .succeeded();

        assertThat(page("delivery")).contains("Podaj i potwierdź swój adres").doesNotContain("anna@example.com");
    }

    @Test
    void anAddressWithAPayerIsToldThatThePayerGetsItsInvoices() throws IOException {
        accounts(utility, "001;payer=P", PAYER).run("2026-03-02");

        assertThat(page("")).contains("opłaca płatnik").doesNotContain("Nic do zapłaty", "Jeszcze żadnych", "Jan Kos");
        assertThat(page("delivery")).contains("opłaca płatnik").doesNotContain("na papierze", "Wyślij link");
    }

    /** Its consent would move it to a tariff's cheaper group for e-invoices, while the payer still got paper. */
    @Test
    void anAddressWithAPayerCannotAgreeToEInvoices() throws IOException {
        accounts(utility, "001;payer=P", PAYER).run("2026-03-02");
        String code = OpenPortal.printedCode(utility, "001");

        try (OpenPortal portal = portal()) {
            SelfService service = portal.wiring.app().selfService();
            assertThat(portal.wiring
                            .app()
                            .customerRequests()
                            .chooseDelivery(service.byCode("001", code).orElseThrow(), "anna@example.com", "form")
                            .verdict())
                    .isEqualTo(CustomerRequests.Verdict.DECLINED);
        }

        assertThat(utility.export("accounts").where("account", "001").only("delivery"))
                .isEqualTo("paper");
    }

    @ParameterizedTest
    @CsvSource({"20000, true", "10000, false"})
    void anUnpaidInvoiceSaysWhetherItIsPaidBySplitPayment(String price, boolean required) throws IOException {
        accounts(utility, "001;class=business;nip=2222222222;delivery=ksef")
                .write(
                        "input/items.csv",
                        "item,from,name,unit,price,vat,split_payment",
                        "works,2025-01-01,Przyłącze,szt.," + price + ",23,yes")
                .write("input/charges.csv", "id,account,item,quantity,from", "1,001,works,1,2026-02-10")
                .run("2026-03-02");

        assertThat(page("").contains("mechanizm podzielonej płatności")).isEqualTo(required);
    }
}
