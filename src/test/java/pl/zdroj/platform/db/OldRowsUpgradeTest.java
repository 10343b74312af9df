package pl.zdroj.platform.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.register.history.Runs;

/** Rows of earlier releases that their recorded data happens to lack. */
class OldRowsUpgradeTest {
    private static Database upgraded;

    @BeforeAll
    static void upgrade(@TempDir Path folder) {
        try (Database old = Database.atVersion(folder, MigrationVersion.fromVersion("14"))) {
            Sql sql = old.sql().withoutNotes();
            String balance = """
                    {"date":"2025-12-31","amount":"12.30","due":"2026-01-14"}""";
            row(sql, "opening_row", "fw 04102/2025", balance);
            row(sql, "opening_row", "FW/7 (odsetki)", balance);
            row(sql, "opening_row", "saldo", balance);
            row(sql, "opening_row", "FW/8", null);
            row(sql, "old_invoice_row", "FW/9 #1", invoiceLine(1));
            row(sql, "old_invoice_row", "FW/9 #2", invoiceLine(2));
            for (int line = 0; line < 2; line++) {
                sql.update(
                        "insert into row_change (run, kind, owner, row_key, file, line) values (1, 'accounts', 'A', '', ?, ?)",
                        line == 0 ? "anna" : "accounts.csv",
                        line);
            }
            sql.update(
                    "insert into run (id, run_date, folder, mandate, tariffs, issuer) values (1, current_date, 'a', ?, ?, ?)",
                    "{\"action\":\"BILL\",\"reason\":\"\"}",
                    new Snapshots(sql).save(List.of()),
                    new Snapshots(sql).save(List.of()));
        }
        try (Database old = Database.attach(DataLocation.embedded(folder))) {
            new Schema(old.source(), false, MigrationVersion.fromVersion("18")).migrate();
            Sql sql = old.sql().withoutNotes();
            payment(sql, "1", "matched", "\"payersAccount\":\"11\"", null);
            payment(sql, "2", "matched", "\"payersAccount\":\"11\"", null);
            payment(sql, "3", "matched", "\"payersAccount\":\"22\"", """
                    {"shares":[{"account":"B","amount":"1.00","entry":1},{"account":"","amount":"1.00","entry":2}],"pair":""}""");
            payment(sql, "4", "matched", "\"payersAccount\":\"33\",\"outgoing\":true", null);
            payment(sql, "5", "returned", "\"payersAccount\":\"44\"", null);
        }
        upgraded = Database.open(DataLocation.embedded(folder));
    }

    @AfterAll
    static void close() {
        upgraded.close();
    }

    private static void row(Sql sql, String table, String key, String content) {
        sql.update("insert into " + table + " values ('A', ?, ?, 1, true)", key, content);
    }

    private static String invoiceLine(int position) {
        return """
                {"number":"FW/9","position":%d,"issued":"2025-12-01","ksefNumber":"K-1","kind":"WATER","days":"2025-11-01/2025-11-30",\
                "quantity":1,"price":5.00,"net":"5.00","vat":{"percent":8}}""".formatted(position);
    }

    private static void payment(Sql sql, String id, String state, String sender, String allotment) {
        String content = """
                {"source":"MT940","date":"2026-01-05","amount":"2.00","account":"","payer":" Łucja  Żółć-Nowak, ul. 3 Maja.","title":"","credited":[],%s}""";
        sql.update(
                "insert into payment values (?, ?, current_date, 2, 'A', 1, ?, '', '', ?)",
                id,
                state,
                content.formatted(sender),
                allotment);
    }

    private static List<String> rows(String query) {
        return upgraded.sql().list(query, row -> RawRows.values(row).toString());
    }

    @Test
    void balancesWithANumberCanBeFoundByIt() {
        assertThat(rows("select * from old_number where origin <> 'identifier'"))
                .containsExactlyInAnyOrder(
                        "[FW/#/#=4102/2025, A, balance fw 04102/2025, fw 04102/2025, 12.30, true]",
                        "[FW/#=7, A, balance FW/7 (odsetki), FW/7, 12.30, true]");
    }

    @Test
    void anOldInvoiceCanBeFoundByItsKsefNumber() {
        assertThat(rows("select * from old_number where origin = 'identifier'"))
                .containsExactly("[ID=K-1, A, identifier, K-1, null, true]");
    }

    @Test
    void aSenderIsNotedForEachCustomerThatAMatchedCreditWentTo() {
        assertThat(rows("select * from paid_for"))
                .containsExactlyInAnyOrder("[11 lucja_zolc_nowak_ul_3_maja, A]", "[22 lucja_zolc_nowak_ul_3_maja, B]");
    }

    @Test
    void aChangeByHandKeepsItsAuthor() {
        assertThat(rows("select author from row_change order by id")).containsExactly("[anna]", "[]");
    }

    @Test
    void aBillingRunWithNoCauseCorrectedOnlyEstimates() {
        assertThat(new Runs(upgraded.sql(), new Snapshots(upgraded.sql()))
                        .get(1)
                        .request()
                        .cause())
                .hasToString("LATER");
    }
}
