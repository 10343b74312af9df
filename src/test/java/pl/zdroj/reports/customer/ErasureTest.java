package pl.zdroj.reports.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

class ErasureTest {
    private Utility utility;

    @BeforeEach
    void billedToFebruary(@TempDir Path folder) {
        utility = accounts(Utility.small(folder), "001;route=3;email=anna@example.com;cycle=2")
                .append("input/readings.csv", "M1,2025-08-31,60")
                .run("2026-03-02")
                .at("2026-03-20T12:00:00Z");
    }

    @Test
    void contactDataIsErasedOnceSettledLongEnoughAgoAndStaysErased() {
        utility.command("customer edit", "--account", "001", "--set", "end=2026-02-28", "--set", "phone=600100200")
                .succeeded();
        assertThat(utility.at("2033-01-01T12:00:00Z")
                        .command("customer erase", "--dry-run")
                        .out())
                .contains("years ago: 0");
        utility.write("input/payments.csv", "id,date,account,amount", "1,2026-03-19,001,356.40")
                .run("2026-03-20");
        assertThat(utility.at("2032-03-01T12:00:00Z")
                        .command("customer erase", "--reason", "RODO")
                        .out())
                .contains("years ago: 0");
        byte[] invoice = Disk.bytes(utility.pdf("FV/2026/1"));

        assertThat(utility.at("2033-01-01T12:00:00Z")
                        .command("customer erase", "--reason", "RODO")
                        .out())
                .contains("years ago: 1");
        assertThat(utility.replace("input/accounts.csv", "Łąkowa 1", "Łąkowa 2")
                        .run("2033-01-01")
                        .last("warnings")
                        .show("message"))
                .anyMatch(warning -> warning.contains("has been erased"));
        assertThat(Stream.of("account_row", "account_state", "row_change", "overridden_row")
                        .flatMap(table -> Tables.query(utility, "select * from " + table).stream()))
                .noneMatch(row -> row.matches("(?is).*(anna|wrobel|600100200).*"));
        assertThat(Disk.bytes(utility.pdf("FV/2026/1"))).isEqualTo(invoice);
        utility.command("verify").succeeded();
    }
}
