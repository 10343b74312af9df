package pl.zdroj.operations.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.TwoPeriodsBilled;

class VerifyTest extends TwoPeriodsBilled {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "update document set net = 1 where id = 1 | FV/2026/1 states net 1.00",
                "update document set details = replace(details, 'Anna', 'Ewa') where id = 1 | FV/2026/1 has been changed since it was issued",
                "delete from document where id = 1 | FV/2026/2 stands where number 1 should",
                "delete from document where id = 2 | is sealed at FV/2026/2",
                "update billed_period set withdrawn = true where period_start = date '2026-03-01' | is not marked as billed to its last period",
                "update billed_period set content = (select content from billed_period where period_start = date '2026-01-01') | meter M1 closes at 120.000",
                "update entry set content = replace(content, '356.40', '1.00') | Debits and credits differ",
                "delete from entry where id = 1 | Entry 1 is missing",
                "update document_line set quantity = 21 where document = 1 and line = 1 | FV/2026/1 has been changed since it was issued",
                "update document_vat set vat = 0 where document = 2 | The stored lines or VAT of FV/2026/2 differ",
                "update entry_leg set ledger_account = '999' where entry = 2 and leg = 1 | The rows of entry 2 in entry_leg differ",
                "update balance set amount = 0 | has the balance 0.00, but its entries give 550.80"
            })
    void verifyShowsTampering(String statement, String finding) {
        Tables.change(utility, statement);
        Result result = utility.command("verify");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains(finding);
    }

    @Test
    void repairBringsBackLostFilesByteForByteEvenAfterTheJobChanged() {
        utility.append("job.yaml", "dunning: {interest_minimum: 1}")
                .write("input/balances.csv", "account,date,amount", "001,2026-01-01,500")
                .command("interest", "--date", "2026-07-01")
                .succeeded();
        Map<String, String> before = Disk.fingerprint(utility.folder.resolve("output"));
        Disk.write(utility.pdf("FV/2026/1"), new byte[1]);
        utility.delete("output/2026-05-04/ksef/FV-2026-2_001.xml")
                .delete("output/2026-05-04/ledger.csv")
                .delete("output/2026-07-01/letters")
                .replace("job.yaml", "Źródlana", "Nowa");
        assertThat(utility.command("verify").out())
                .contains("FV-2026-1_001.pdf has been changed", "FV-2026-2_001.xml is missing", "Faults: 4");
        assertThat(utility.command("verify", "--repair").succeeded().out()).contains("Files drawn again: 4");
        assertThat(Disk.fingerprint(utility.folder.resolve("output"))).containsAllEntriesOf(before);
    }

    @Test
    void aPriceFinerThanItsColumnIsStoredWhole() {
        utility.append("tariffs/t/prices.csv", "W,water,17,5.12345678901234567,10.00")
                .run("2026-07-06")
                .command("verify")
                .succeeded();
        assertThat(utility.last("ledger-lines").where("kind", "water").only("unit_price"))
                .isEqualTo("5.12345678901234567");
    }
}
