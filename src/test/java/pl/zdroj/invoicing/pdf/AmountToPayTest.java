package pl.zdroj.invoicing.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoInvoices;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;

/** By the next invoices, each for 194.40, account 0002 still owes 100.00 and account 001 has overpaid by 43.60. */
class AmountToPayTest extends TwoInvoices {
    @BeforeEach
    void payAndBillAgain() {
        utility.prepare(
                () -> utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,400", "K2,2026-03-10,0002,94.40")
                        .replace("input/accounts.csv", "paper", "ksef")
                        .run("2026-05-04"));
    }

    @Test
    void arrearsAreAdded() {
        assertThat(Pdfs.text(utility.pdf("FV/2026/3")))
                .contains("Do zapłaty 294,40 zł", "Ten dokument: 194,40 zł · Saldo poprzednie: 100,00 zł");
    }

    @Test
    void anOverpaymentIsUsed() {
        assertThat(Pdfs.text(utility.pdf("FV/2026/4")))
                .contains("Do zapłaty 150,80 zł", "Zaliczona nadpłata: 43,60 zł", "15 1090 1014 0001 0000 0000 0001");
    }

    @Test
    void thePaymentCodeAsksForTheRest() {
        assertThat(Pdfs.qrCodes(utility.pdf("FV/2026/4")))
                .singleElement()
                .asString()
                .contains("|15109010140001000000000001|015080|");
    }

    @Test
    void theEInvoiceShowsTheDeduction() {
        assertThat(Disk.text(utility.pdf("FV/2026/4").resolveSibling("FV-2026-4_001.xml"))
                        .replaceAll("\n *", ""))
                .contains("<P_15>194.40</P_15>", "<SumaOdliczen>43.60</SumaOdliczen><DoZaplaty>150.80</DoZaplaty>");
    }
}
