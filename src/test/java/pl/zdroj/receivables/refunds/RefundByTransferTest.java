package pl.zdroj.receivables.refunds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;

/** Anna has overpaid by 43.60 from her bank account, and asks for it back on 31 March. */
class RefundByTransferTest extends TwoCustomers {
    private static final String DAY = "2026-03-31";
    private static final String DEBIT = "31|-43.60|REF000002|020~20ZWROT NADPLATY, ODBIORCA 001" + FROM_ANNA;

    private Result asked;

    @BeforeEach
    void askAndWriteTheBanksFile() {
        asked = utility.once(() -> {
            utility.run("2026-03-02");
            statement("a.sta", "05|400.00|REF000001|020~20FV/2026/1" + FROM_ANNA);
            Result answer = on(DAY, "refunds ask", "--account", "001").succeeded();
            writeFile("zwroty.pli").succeeded();
            return answer;
        });
    }

    private Result writeFile(String name) {
        return dated(DAY, "refunds file", "--out", folder.resolve(name).toString());
    }

    private void theBankSendsItBack() {
        utility.prepare(() -> {
            statement(
                    "b.sta",
                    DEBIT,
                    "31|43.60|REF000003|020~20RACHUNEK ZAMKNIETY ZWROT NADPLATY, ODBIORCA 001" + FROM_ANNA);
            dated("2026-04-01", "import").succeeded();
        });
    }

    @Test
    void theClerkIsToldTheAmountWithItsDeadline() {
        assertThat(asked.out()).contains("43.60", "2026-04-14");
    }

    @Test
    void theBanksFileOrdersItToTheAccountThatItCameFrom() {
        assertThat(new String(Disk.bytes(folder.resolve("zwroty.pli")), Charset.forName("windows-1250")))
                .isEqualTo(
                        "110,20261231,4360,10901014,0,\"61109010140000071219812874\",\"" + ANNAS_BANK
                                + "\",\"Wodociągi Przykładowe sp. z o.o.|ul. Źródlana 1|00-950 Przykładowo\","
                                + "\"Anna Wróbel|ul. Łąkowa 1|00-901 Przykładowo\",0,11402004,\"Zwrot nadpłaty, odbiorca 001\",\"\",\"\",\"51\"\r\n");
    }

    @Test
    void itGoesInNoSecondFile() {
        assertThat(writeFile("b.pli").refusal()).contains("--batch 1");
    }

    @Test
    void theReconciliationListsItUntilAStatementHasIt() {
        assertThat(utility.command("reconcile").out()).contains("the refund to 001 of 2026-03-31 is on no statement");
    }

    @Test
    void itsDebitMarksItPaid() {
        statement("b.sta", DEBIT);

        assertThat(utility.export("refunds").show("amount", "state", "deadline"))
                .containsExactly("43.60 paid 2026-04-14");
        assertThat(balances()).contains("001 0.00");
        assertThat(ledger("131")).isEqualTo("356.40");
        assertSound();
    }

    @Test
    void oneThatComesBackWaitsForAClerk() {
        theBankSendsItBack();

        assertThat(utility.command("payment suspense").out()).contains("sent back");
        assertThat(balances()).contains("001 0.00");
    }

    @Test
    void oneThatCameBackIsNotSentThereAgain() {
        theBankSendsItBack();
        on("2026-04-01", "payment assign", "--id", utility.export("suspense").only("id"), "--account", "001")
                .succeeded();

        assertThat(on("2026-04-01", "refunds ask", "--account", "001").refusal())
                .contains("--to or --cash");

        assertThat(balances()).contains("001 -43.60");
        assertSound();
    }
}
