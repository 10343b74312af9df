package pl.zdroj.receivables.cash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Result;

class CashTest extends TwoCustomers {
    private static final String DAY = "2026-03-05";

    @Test
    void aRequestForARefundWaitsForWhateverTheDeskHasNotPaid() {
        utility.run("2026-03-02");
        dated(DAY, "cash take", "--account", "001", "--amount", "456.40").succeeded();
        on(DAY, "refunds ask", "--account", "001", "--to", "PL" + ANNAS_BANK).succeeded();

        dated(DAY, "cash refund", "--account", "001", "--amount", "10").succeeded();
        assertThat(refunds()).containsExactly("10.00 paid", "90.00 asked");

        on(DAY, "cash cancel", "--number", "KW/2026/1").succeeded();
        assertThat(refunds()).containsExactly("10.00 cancelled", "100.00 asked");

        dated(DAY, "cash refund", "--account", "001").succeeded();
        on(DAY, "cash cancel", "--number", "KW/2026/2").succeeded();
        assertThat(refunds()).containsExactly("10.00 cancelled", "100.00 cancelled", "100.00 asked");
        assertSound();
    }

    private List<String> refunds() {
        return utility.export("refunds").show("amount", "state");
    }

    @Test
    void aReportForAFileOfTheWrongKindIsRefusedBeforeItIsShown() {
        Result refused = utility.run("2026-03-02")
                .command("cash report", "--out", folder.resolve("raport.txt").toString());

        assertThat(refused.refusal()).contains("pdf");
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void anOldBackupCannotUseAReceiptsNumberAgain() {
        utility.run("2026-03-02");
        String backup = folder.resolve("old.zip").toString();
        utility.command("backup", "--out", backup).succeeded();
        dated(DAY, "cash take", "--account", "001", "--amount", "50").succeeded();
        utility.delete("data").command("restore", backup);

        assertThat(dated(DAY, "cash take", "--account", "002", "--amount", "70").refusal())
                .contains("recover");

        utility.command("recover").succeeded();
        assertThat(dated(DAY, "cash take", "--account", "002", "--amount", "70").out())
                .contains("KP/2026/2");
    }

    private Result take(String account, String amount, String... more) {
        return dated(DAY, "cash take", ArrayUtils.addAll(more, "--account", account, "--amount", amount));
    }

    private List<String> vouchers() {
        return utility.export("cash").show("number", "amount", "cash_after");
    }

    @Test
    void aRepeatedCommandTakesTheMoneyOnce() {
        utility.run("2026-03-02");
        assertThat(take("001", "400").out()).contains("Issued KP/2026/1");

        assertThat(take("001", "400").out()).contains("already", "KP/2026/1");

        assertThat(vouchers()).containsExactly("KP/2026/1 400.00 400.00");
    }

    @Test
    void noMoreIsDepositedThanIsInTheTill() {
        utility.run("2026-03-02");
        take("001", "400").succeeded();
        take("002", "100", "--card").succeeded();
        assertThat(dated(DAY, "cash refund", "--account", "001").out()).contains("KW/2026/1", "43.60");

        assertThat(dated(DAY, "cash deposit", "--amount", "356.41").refusal()).contains("only 356.40");
    }

    @Test
    void aSecondLikePaymentIsTakenWithAWarningWhenItIsMeant() {
        utility.run("2026-03-02");
        take("001", "50").succeeded();

        assertThat(take("001", "50", "--again").err()).contains("already has 50.00");

        assertThat(vouchers()).containsExactly("KP/2026/1 50.00 50.00", "KP/2026/2 50.00 100.00");
    }

    @Test
    void aWrongVoucherIsUndoneByAnotherOnce() {
        utility.run("2026-03-02");
        take("001", "50").succeeded();
        take("001", "50", "--again");

        on(DAY, "cash cancel", "--number", "KP/2026/2").succeeded();

        assertThat(on(DAY, "cash cancel", "--number", "KP/2026/2").refusal()).contains("has been cancelled");
        assertThat(vouchers())
                .containsExactly("KP/2026/1 50.00 50.00", "KP/2026/2 50.00 100.00", "KW/2026/1 -50.00 50.00");
        assertThat(balances()).contains("001 306.40");
        assertSound();
    }

    private Result collect(String lastRow) {
        utility.write("lista.csv", "odbiorca;kwota", "001;10,50", "001;10,50", lastRow);
        return dated(DAY, "cash collect", "--file", folder.resolve("lista.csv").toString(), "--collector", "Trasa 3");
    }

    @Test
    void oneBadRowRefusesACollectorsListWhole() {
        utility.run("2026-03-02");

        assertThat(collect("02;20").refusal()).contains("line 4", "02");

        assertThat(vouchers()).isEmpty();
    }

    @Test
    void aCollectorsListIsTakenOnce() {
        utility.run("2026-03-02");
        assertThat(collect("002;20").out()).contains("KP/2026/1 – KP/2026/3", "41.00");

        assertThat(collect("002;20").out()).contains("already recorded");

        assertThat(balances()).containsExactly("001 335.40", "002 174.40");
    }
}
