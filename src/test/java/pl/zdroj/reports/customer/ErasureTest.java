package pl.zdroj.reports.customer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.runs.changes.BilledToFebruary;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Tables;

/** Anna's contract ended on 28 February 2026. */
class ErasureTest extends BilledToFebruary {
    @BeforeEach
    void endTheContract() {
        utility.prepare(() -> utility.command(
                        "customer edit", "--account", "001", "--set", "end=2026-02-28", "--set", "phone=600100200")
                .succeeded());
    }

    private void settle() {
        utility.prepare(() -> utility.write("input/payments.csv", "id,date,account,amount", "1,2026-03-19,001,356.40")
                .run("2026-03-20"));
    }

    private String eraseOn(String day, String... options) {
        return utility.at(day + "T12:00:00Z")
                .command("customer erase", ArrayUtils.addAll(options, "--reason", "RODO"))
                .succeeded()
                .out();
    }

    private Stream<String> rowsWithHerData() {
        return Stream.of("account_row", "account_state", "row_change", "overridden_row")
                .flatMap(table -> Tables.query(utility, "select * from " + table).stream())
                .filter(row -> row.matches("(?is).*(anna|wrobel|600100200).*"));
    }

    @Test
    void aDebtorIsNeverErased() {
        assertThat(eraseOn("2033-01-01", "--dry-run")).contains("years ago: 0");
    }

    @Test
    void nobodyIsErasedBeforeTheYearsAreUp() {
        settle();

        assertThat(eraseOn("2032-03-01")).contains("years ago: 0");

        assertThat(rowsWithHerData()).isNotEmpty();
    }

    @Test
    void erasureLeavesOnlyTheIssuedDocuments() {
        settle();
        byte[] invoice = Disk.bytes(utility.pdf("FV/2026/1"));

        assertThat(eraseOn("2033-01-01")).contains("years ago: 1");

        assertThat(rowsWithHerData()).isEmpty();
        assertThat(utility.pdf("FV/2026/1")).hasBinaryContent(invoice);
        utility.command("verify").succeeded();
    }

    @Test
    void aFileDoesNotBringErasedDataBack() {
        settle();
        eraseOn("2033-01-01");

        utility.replace("input/accounts.csv", "Łąkowa 1", "Łąkowa 2").run("2033-01-01");

        assertThat(rowsWithHerData()).isEmpty();
        assertThat(utility.last("warnings").show("message")).anyMatch(warning -> warning.contains("has been erased"));
    }
}
