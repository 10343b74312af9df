package pl.zdroj.register.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** Files that are cut off, misread or far too large. */
class DamagedInputTest {
    private Utility utility;

    @BeforeEach
    void aSmallUtility(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private Utility unended(String file, String text) {
        return utility.write("input/" + file, text.replace('~', '\n').getBytes(UTF_8));
    }

    private String run() {
        return utility.command("run", "--date", "2026-03-02").succeeded().out();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,date,account,amount~K2,2026-01-12,001,34",
                "id,date,account,amount~K2,2026-01-12,001,345.6",
                "id,date,account,amount~K1,2026-01-10,,12.5~K2,2026-01-12,001,345.",
                "id,date,amount,account,title~K1,2026-01-10,7,,x~K2,2026-01-12,345.60,00",
                "id,account,amount,date~K1,,7,2026-01-10~K2,001,345.60,2026-01-1"
            })
    void aPaymentThatWasCutOffIsNotBookedUntilTheFileIsWhole(String text) {
        unended("payments.csv", text).run("2026-01-20");
        assertThat(utility.last("rejected").only("message")).contains("may be cut off");

        utility.write("input/payments.csv", "id,date,account,amount", "K2,2026-01-12,001,345.60")
                .run("2026-01-21");
        assertThat(utility.export("balances").only("balance")).isEqualTo("-345.60");
        assertThat(utility.last("rejected").rows()).isEmpty();
    }

    @Test
    void aLastLineThatIsPlainlyWholeNeedsNoLineEnd() {
        unended("payments.csv", "id,date,account,amount~K1,2026-01-12,001,345.60");
        unended("readings.csv", "meter,date,value~M1,2025-12-31,100.000~M1,2026-02-28,120.000");

        assertThat(run()).contains("Invoices: 1").doesNotContain("Warnings", "Rejected");
    }

    @Test
    void aReadingShorterThanItsFellowsHoldsAndOneThatMayBeWholeIsNamed() {
        unended("readings.csv", "meter,date,value~M1,2025-12-31,100.000~M1,2026-02-28,120");
        assertThat(run()).contains("Rejected rows: 1", "bad_row");

        unended("readings.csv", "meter,date,value~M1,2025-12-31,100~M1,2026-02-28,120");
        assertThat(run()).contains("Invoices: 1", "readings.csv, line 3: The file stops at \"120\"");
    }

    private void named(String name, String charset) {
        String row = Utility.account("001")
                .replace("Anna Wróbel", name)
                .replace("Łąkowa", "Polna")
                .replace("Przykładowo", "Wies");
        utility.write("input/accounts.csv", (Utility.ACCOUNTS + "\n" + row + "\n").getBytes(Charset.forName(charset)))
                .run("2026-03-02");
    }

    @ParameterizedTest
    @CsvSource({
        "Олена Шевченко, windows-1251, Windows-1251",
        "ИВАН ПЕТРОВ, windows-1251, Windows-1251",
        "Олена Шевченко, windows-1250, lost letters",
        "Anna WrĂłbel, UTF-8, code page",
        "王伟, UTF-8, cannot print the characters 王伟"
    })
    void aNameThatWouldBePrintedAsNonsenseHoldsItsAccount(String name, String charset, String why) {
        named(name, charset);

        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.last("rejected").only("message")).contains(why);
    }

    @ParameterizedTest
    @CsvSource({
        "Олена Шевченко, UTF-8",
        "Jürgen Weißmüller, windows-1250",
        "Jiří Šťastný, windows-1250",
        "ŻÓŁĆ SPÓŁKA „Łódź”, windows-1250",
        "Nguyễn Văn Đức, UTF-8"
    })
    void aForeignNameThatWasReadRightlyIsPrinted(String name, String charset) {
        named(name, charset);

        assertThat(Pdfs.text(utility.pdf("FV/2026/1"))).contains(name);
    }

    @Test
    void aNoteOrAReasonThatCannotBePrintedIsRefused() {
        utility.run("2026-03-02");

        assertThat(utility.command("correct", "--all", "--reason", "错误").refusal())
                .contains("cannot print");
        assertThat(utility.append("job.yaml", "note: Dziękujemy 💧")
                        .command("run")
                        .refusal())
                .contains("note", "cannot print");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<Ustrd>|x|</Ustrd>",
                "<Ustrd a='|x|'/>",
                "<!--|x|-->",
                "<Ustrd>|<![CDATA[x]]>|</Ustrd>",
                "<a>|<b/>|</a>"
            })
    void aStatementWithOneEndlessPartIsRefusedByName(String before, String repeated, String after) {
        utility.write(
                "input/bank/big.xml",
                BankFiles.camt("1.00", BankFiles.entry("1.00", "BOOK", before + repeated.repeat(1_500_000) + after)));

        assertThat(run()).contains("Invoices: 1");
        assertThat(utility.last("rejected").only("message")).contains("bank/big.xml", "over the limit");
    }
}
