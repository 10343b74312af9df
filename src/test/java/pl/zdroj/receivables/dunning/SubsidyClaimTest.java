package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Result;

/** The gmina pays 1.50 of each m³ of water, and has been sent the note ND/2026/1. */
class SubsidyClaimTest extends TwoCustomers {
    private Result claimed;

    @BeforeEach
    void billAndClaim() {
        claimed = utility.once(() -> {
            accounts(utility, "001", "002", "G;name=Gmina Wzorów;nip=2222222222;services=none")
                    .write(
                            "tariffs/t/subsidies.csv",
                            "service,group,from,to,amount",
                            "water,W,2026-01-01,2026-12-31,1.50")
                    .run("2026-03-02");
            return claim("2026-03-03");
        });
    }

    private Result claim(String day) {
        return dated(day, "claim-subsidy", "--account", "G", "--area", "town").succeeded();
    }

    @Test
    void itIsClaimedOnce() {
        // 30 m³ × 1.50, and 8%.
        assertThat(claimed.out()).contains("Letters: 1, for 48.60");

        assertThat(claim("2026-03-04").out()).contains("Letters: 0");
        assertThat(balances()).contains("G 48.60");
    }

    @Test
    void aCancelledNoteIsClaimedAnewWithNothingCountedTwice() {
        on("2026-03-04", "debt cancel-note", "--number", "ND/2026/1").succeeded();

        claim("2026-03-04");

        assertThat(letter("ND/2026/2")).contains("30,000", "1,50", "48,60");
        assertThat(List.of(ledger("707"), ledger("222"))).containsExactly("-45.00", "-3.60");
        assertSound();
    }

    @Test
    void aTransferThatNamesTheNoteSettlesIt() {
        statement("a.sta", "20|48.60|REF000001|020~20NOTA ND/2026/1~32GMINA");

        assertThat(balances()).contains("G 0.00");
        assertSound();
    }
}
