package pl.zdroj.register.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.BankFiles;

/** Banks' files of several kinds, from the input folder to the balances. */
class BankImportTest extends TwoCustomers {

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
}
