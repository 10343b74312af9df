package pl.zdroj.register.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.register.bank.StatementsTest.Heard;
import pl.zdroj.testing.BankFiles;

/** Elixir, Pekao's export, and the banks' ways with MT940. */
class BankFormatsTest {
    private static final String EXPORT = """
            #DATA# "06/11/2026"
            #SALDO# "61109010140000071219812874" "1000.00" "1073.78" "PLN"
            #OPERACJA# "76.78" "FV/1" "FIRMA "KOS"" "PLN" "05/11/2026" "27114020040000300201355387" "2400"
            #OPERACJA# "-3.00" "Opłata" "" "PLN" "05/11/2026" "" "8300"
            """;

    private static Heard read(String text) {
        return Heard.from(text.getBytes(UTF_8));
    }

    private static Heard elixir(String mode, String from, String to, String sender, String kind) {
        return read("110,20261105,5000,10901014,%s,\"%s\",\"%s\",\"%s\",\"X\",0,10201026,\"FV/1\",\"\",\"\",\"%s\"\n"
                .formatted(mode, from, to, sender, kind)
                .replace("OWN", "61109010140000071219812874")
                .replace("INDIVIDUAL", "00109010145555000000000007")
                .replace("OTHER", "27114020040000300201355387"));
    }

    @ParameterizedTest
    @CsvSource({
        "0,OWN,OTHER,ZWiK,51",
        "0,OTHER,OTHER,ZWiK,51",
        "0,OTHER,OWN,WODOCIĄGI PRZYKŁADOWE|UL. DŁUGA 1,51",
        "10201026,OWN,OTHER,ZWiK,''",
        "10201026,OTHER,OTHER,WODOCIAGI PRZYKLADOWE SP. Z O.O.,''"
    })
    void ordersAreNoReceiptsWhicheverAccountTheyAreFrom(
            String mode, String from, String to, String sender, String kind) {
        Heard heard = elixir(mode, from, to, sender, kind);

        assertThat(heard.all).isEmpty();
        assertThat(heard.refusals).singleElement().asString().contains("orders for outgoing transfers");
    }

    @ParameterizedTest
    @CsvSource({"0,OWN,51", "0,INDIVIDUAL,51", "10201026,OTHER,''"})
    void aReportMayUseTheCodeOfOrdersForItsCredits(String mode, String to, String kind) {
        assertThat(elixir(mode, "OTHER", to, "JAN", kind).shown()).containsExactly("50.00|JAN|FV/1");
    }

    /** The id is the one that release 0.2.0 gave. */
    @Test
    void pkosReportGivesTheIndividualAccountAndADebitsOtherSide() {
        String line =
                "%s,20261105,5000,11402004,10201026,\"PL27114020040000300201355387\",\"61109010140000071219812874\","
                        + "\"JAN|||\",\"|||\",00000000,10201026,\"woda|||\",\"\",\"605\",\"\",\"%s\"\n";

        Heard heard = read(line.formatted("111", "ID=5555000000000007") + line.formatted("222", ""));

        assertThat(heard.shown()).containsExactly("50.00|JAN|woda", "-50.00|JAN|woda");
        assertThat(heard.all.get(0).credited()).contains("000000000007");
        assertThat(heard.all.get(1).payersAccount()).isEqualTo("27114020040000300201355387");
        assertThat(heard.payments).containsOnlyKeys("B20261105-17dd967c1e7d");
    }

    @Test
    void pekaosExportGivesCreditsAndDebits() {
        assertThat(read(EXPORT).shown()).containsExactly("76.78|FIRMA \"KOS\"|FV/1", "-3.00||Opłata");
    }

    @ParameterizedTest
    @CsvSource({
        "1073.78,1074.78,a difference of 1.00",
        "-3.00,-3.0O,#OPERACJA# cannot be read",
        "#SALDO#,#DATA#,lacks its opening"
    })
    void pekaosExportIsRefusedWholeForAFault(String sound, String faulty, String message) {
        Heard heard = read(EXPORT.replace(sound, faulty));

        assertThat(heard.all).isEmpty();
        assertThat(heard.refusals).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ~20Zapłata za wodę, faktura:~21FV/2026/1~222~23~24       | Zapłata za wodę, faktura: FV/2026/12
        ~20Zapłata za wodę, faktura:~21FV/2026/1~222 raty~23     | Zapłata za wodę, faktura: FV/2026/1¦2 raty
        ~20Zapłata za wodę i za ścieki~21miesiąc~22e 3 i 4~23    | Zapłata za wodę i za ścieki miesiące 3 i 4
        ~20Zapłata za wodę z FV/2026/1~212 raty~22~23            | Zapłata za wodę z FV/2026/1 2 raty
        ~20ZAPLATA_ZA_WODE_Z_FV/2026/1~212_DZIEKI~22~23          | ZAPLATA_ZA_WODE_Z_FV/2026/12_DZIEKI
        ~20FV/2026/1~21~222026~23                                | FV/2026/1 2026
        """)
    void ingsTitleIsPutTogetherAsItWasCut(String subfields, String title) {
        assertThat(read(BankFiles.mt940("10|1.00||034\r\n:86:034~00TC20PRZELEW" + subfields + "~32JAN"))
                        .shown())
                .containsExactly("1.00|JAN|" + title);
    }

    /** The ids are those that release 0.2.0 gave. */
    @ParameterizedTest
    @CsvSource({"alior-payer,B20261105-1974d2cd9f52", "ing-title-cut,B20261105-9d8e12fd4c22"})
    void aPaymentKeepsItsIdThoughItsPayerOrTitleIsReadBetter(String fault, String id) {
        assertThat(Heard.from(Path.of("src/test/resources/faults", fault, "input/bank/statement.sta")).payments)
                .containsOnlyKeys(id);
    }
}
