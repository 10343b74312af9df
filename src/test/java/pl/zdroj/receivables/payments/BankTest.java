package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.values.AccountLayout;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Disk;

class BankTest extends TwoCustomers {
    private static final String ANNA = "~32ANNA WROBEL~38PL" + ANNAS_BANK;

    @Test
    void aTransferSplitsByItselfOnlyIfItIsJustTheInvoicesThatItNames() {
        utility.run("2026-03-02");
        statement(
                "a.sta",
                "05|550.80|REF000001|020~20FV/2026/1, FV/2026/2~32ZARZADCA",
                "06|500.00|REF000002|020~20FV/2026/1, FV/2026/2~32ZARZADCA");

        assertThat(balances()).containsExactly("001 0.00", "002 0.00");
        assertThat(utility.export("suspense").only("amount")).isEqualTo("500.00");
        assertSound();
    }

    @Test
    void aClerkSplitsOneOverAccountsAndTheLedgerAndCanTakeItAllBack() {
        utility.write("input/payments.csv", "id,date,account,amount", "P1,2026-03-01,,500")
                .run("2026-03-02");

        assertThat(on("2026-03-05", "payment assign", "--id", "P1", "--account", "001", "--amount", "356.40")
                        .out())
                .contains("143.60 zł still waits");
        assertThat(on("2026-03-05", "payment assign", "--id", "P1", "--account", "002", "--amount", "143.61")
                        .refusal())
                .contains("up to 143.60");
        on("2026-03-05", "payment assign", "--id", "P1", "--account", "002", "--amount", "100")
                .succeeded();
        assertThat(utility.export("suspense").only("amount")).isEqualTo("43.60");
        on("2026-03-05", "payment dismiss", "--id", "P1", "--to", "765").succeeded();

        assertThat(balances()).containsExactly("001 0.00", "002 94.40");
        assertThat(List.of(ledger("131"), ledger("249"), ledger("765"))).containsExactly("500.00", "0.00", "-43.60");
        on("2026-03-06", "payment unassign", "--id", "P1").succeeded();
        assertThat(balances()).containsExactly("001 356.40", "002 194.40");
        assertThat(List.of(ledger("249"), ledger("765"))).containsExactly("-500.00", "0.00");
        assertSound();
    }

    @Test
    void aTitleThatNamesSeveralInvoicesSettlesThoseAndNotTheOldestDebt() {
        utility.append("input/readings.csv", "M1,2026-04-30,130", "M1,2026-06-30,140")
                .write(
                        "input/payments.csv",
                        "id,date,account,amount,title",
                        "P1,2026-07-21,,388.80,FV/2026/3 i FV/2026/4")
                .run("2026-03-02")
                .run("2026-05-20")
                .run("2026-07-20")
                .run("2026-07-21");

        assertThat(utility.export("aging", "--as-of", "2026-07-21", "--account", "001")
                        .show("not_due", "days_31_60", "days_91_180"))
                .containsExactly("0.00 0.00 356.40");
    }

    @Test
    void aReturnedPaymentReopensItsInvoiceWithItsInterestAndOtherDebitsStayOutOfTheBooks() {
        utility.run("2026-03-02");
        statement(
                "a.sta",
                "05|356.40|REF000001|020~20FV/2026/1" + ANNA,
                "09|-356.40|REF000002|020~20ZWROT PRZELEWU" + ANNA,
                "10|-12.00|REF000003|020~20PROWIZJA");

        assertThat(utility.last("warnings").show("message"))
                .anyMatch(warning -> warning.contains("its debt is open again"));
        assertThat(utility.export("aging", "--as-of", "2026-04-30", "--account", "001")
                        .only("days_31_60"))
                .isEqualTo("356.40");
        assertThat(ledger("131")).isEqualTo("0.00");
        assertThat(utility.export("suspense").rows()).isEmpty();
        dated("2026-12-01", "interest", "--account", "001").succeeded();
        assertThat(letter("NO/2026/1")).contains("24.03.2026");
        assertSound();
    }

    @Test
    void anUnclearDebitWaitsAndAssigningItSendsThePaymentBack() {
        utility.run("2026-03-02");
        statement(
                "a.sta",
                "05|194.40|REF000001|020~20FV/2026/2~32JAN KOS",
                "09|-194.40|REF000002|020~20STORNO OPERACJI 77");
        String debit = utility.export("suspense").only("id");

        on("2026-04-01", "payment assign", "--id", debit, "--account", "002").succeeded();
        assertThat(utility.export("aging", "--as-of", "2026-04-01", "--account", "002")
                        .only("days_1_30"))
                .isEqualTo("194.40");

        on("2026-04-01", "payment unassign", "--id", debit).succeeded();
        assertThat(balances()).contains("002 0.00");
        assertSound();
    }

    @Test
    void aRefundThatComesBackWaitsForAClerkAndIsNotSentThereAgain() {
        utility.run("2026-03-02");
        statement("a.sta", "05|400.00|REF000001|020~20FV/2026/1" + ANNA);
        on("2026-03-31", "refunds ask", "--account", "001").succeeded();
        dated("2026-03-31", "refunds file", "--out", folder.resolve("a.pli").toString())
                .succeeded();

        statement(
                "b.sta",
                "31|-43.60|REF000002|020~20ZWROT NADPLATY, ODBIORCA 001" + ANNA,
                "31|43.60|REF000003|020~20RACHUNEK ZAMKNIETY ZWROT NADPLATY, ODBIORCA 001" + ANNA);
        dated("2026-04-01", "import").succeeded();

        assertThat(utility.command("payment suspense").out()).contains("bank has sent back");
        assertThat(balances()).contains("001 0.00");
        on("2026-04-01", "payment assign", "--id", utility.export("suspense").only("id"), "--account", "001")
                .succeeded();
        assertThat(on("2026-04-01", "refunds ask", "--account", "001").refusal())
                .contains("--to or --cash");
        assertThat(balances()).contains("001 -43.60");
        assertSound();
    }

    @Test
    void aRefundGoesFromItsRequestToTheBanksFileAndItsDebit() {
        utility.run("2026-03-02");
        statement("a.sta", "05|400.00|REF000001|020~20FV/2026/1" + ANNA);
        assertThat(on("2026-03-31", "refunds ask", "--account", "001").out()).contains("43.60", "2026-04-14");
        Path file = folder.resolve("zwroty.pli");

        dated("2026-03-31", "refunds file", "--out", file.toString()).succeeded();

        assertThat(new String(Disk.bytes(file), Charset.forName("windows-1250")))
                .isEqualTo(
                        "110,20261231,4360,10901014,0,\"61109010140000071219812874\",\"" + ANNAS_BANK
                                + "\",\"Wodociągi Przykładowe sp. z o.o.|ul. Źródlana 1|00-950 Przykładowo\","
                                + "\"Anna Wróbel|ul. Łąkowa 1|00-901 Przykładowo\",0,11402004,\"Zwrot nadpłaty, odbiorca 001\",\"\",\"\",\"51\"\r\n");
        assertThat(dated(
                                "2026-03-31",
                                "refunds file",
                                "--out",
                                folder.resolve("b.pli").toString())
                        .refusal())
                .contains("--batch 1");
        assertThat(utility.command("reconcile").out()).contains("the refund to 001 of 2026-03-31 is on no statement");
        statement("b.sta", "31|-43.60|REF000002|020~20ZWROT NADPLATY, ODBIORCA 001" + ANNA);
        assertThat(utility.export("refunds").show("amount", "state", "deadline"))
                .containsExactly("43.60 paid 2026-04-14");
        assertThat(balances()).contains("001 0.00");
        assertThat(ledger("131")).isEqualTo("356.40");
        assertSound();
    }

    @Test
    void suspenseProposesCustomersAndRemembersAPayerWhoWasConfirmed() {
        utility.run("2026-03-02");
        statement(
                "a.sta",
                "05|50.00|REF000001|020~20ZA WODE" + ANNA,
                "05|194.40|REF000002|020~20WODA POLNA 7~32EWA SOWA");
        assertThat(utility.command("payment suspense").out())
                .contains("Perhaps 001 Anna Wróbel", "(name)", "Perhaps 002 Jan Kos", "(address, amount)");
        on(
                        "2026-03-31",
                        "payment assign",
                        "--id",
                        utility.export("suspense").where("amount", "50.00").only("id"),
                        "--account",
                        "001")
                .succeeded();

        statement(
                "b.sta",
                "20|6.40|REF000003|020~20RESZTA" + ANNA,
                "20|9.00|REF000004|020~20RESZTA~32POCZTA~38PL" + ANNAS_BANK);

        assertThat(balances()).contains("001 300.00");
    }

    @Test
    void elixirCamtAndABanksOwnTableAreAllRead() {
        String line = "%s,20260310,%s,11402004,0,\"" + ANNAS_BANK
                + "\",\"61109010140000071219812874\",\"ANNA WRÓBEL|ŁĄKOWA 1\",\"WODOCIĄGI\",0,10901014,\"%s\",\"\",\"\"\r\n";
        String camt =
                "<Document><M><%s><Acct><Id><IBAN>PL61109010140000071219812874</IBAN></Id></Acct>%s</%1$s></M></Document>";
        String entry = BankFiles.entry(
                "20.00",
                "BOOK",
                "<TxDtls><Refs><AcctSvcrRef>REF000009</AcctSvcrRef></Refs><RmtInf><Ustrd>FV/2026/1</Ustrd></RmtInf></TxDtls>");
        utility.run("2026-03-02")
                .write(
                        "input/bank/a.txt",
                        (line.formatted("111", "1001", "FV/2026/1, woda") + line.formatted("222", "700", "PROWIZJA"))
                                .getBytes(Charset.forName("IBM852")))
                .write("input/bank/b.xml", camt.formatted("Ntfctn", entry))
                .write("input/bank/c.xml", camt.formatted("Rpt", entry))
                .write(
                        "input/bank/d.csv",
                        "Historia rachunku;",
                        "",
                        "Data operacji;Kwota operacji;Nadawca;Tytuł przelewu;Saldo po",
                        "11.03.2026;1 300,00 PLN;JAN KOS;FV/2026/2;5",
                        "11.03.2026;-3,00 PLN;BANK;Opłata;2")
                .write("mapping.yaml", "bank:", "  columns: {Saldo po: ignore}");

        dated("2026-03-31", "import", "--strict").succeeded();

        assertThat(balances()).containsExactly("001 326.39", "002 -1105.60");
    }

    @Test
    void oneBadRowRefusesABanksTableOrReportWhole() {
        utility.run("2026-03-02")
                .write("input/bank/d.csv", "data;kwota;tytuł", "11.03.2026;10;FV/2026/2", "11.03.2026;1O;FV/2026/2")
                .write(
                        "input/bank/e.txt",
                        "111,20260310,100,1,0,a,b,c,d,0,1,FV/2026/2",
                        "111,20260310,1.00,1,0,a,b,c,d,0,1,x");

        dated("2026-03-31", "import").succeeded();

        assertThat(utility.last("rejected").show("file", "line")).containsExactly("bank/d.csv 3", "bank/e.txt 2");
        assertThat(balances()).contains("002 194.40");
    }

    @Test
    void individualAccountsFollowTheBanksLayout() {
        utility.append("job.yaml", "account_prefix: \"1090 1014 5555 1234 #####777\"")
                .run("2026-03-02");
        String own = utility.export("documents").where("account", "002").only("bank_account");
        assertThat(own).endsWith("1090 1014 5555 1234 0000 2777");

        statement("a.sta", "05|10.00|REF000001|020~20WODA~29" + own.replace(" ", ""));

        assertThat(balances()).contains("002 184.40");
    }

    @Test
    void anyPayersIdThatFitsALayoutComesBackFromItsAccount() {
        Random random = new Random(17);
        for (int round = 0; round < 2000; round++) {
            int width = random.nextInt(5, 17);
            AccountLayout layout = new AccountLayout("10901014" + "7".repeat(16 - width) + "#".repeat(width));
            String id = "%012d"
                    .formatted(random.nextBoolean() ? 990_000_000_001L + random.nextInt(900) : random.nextInt(90_000));
            assertThat(layout.payerIn(layout.accountOf(id).orElseThrow().digits()))
                    .contains(id);
        }
        assertThat(new AccountLayout("1090101400000000000#####").accountOf("000000123456"))
                .isEmpty();
    }
}
