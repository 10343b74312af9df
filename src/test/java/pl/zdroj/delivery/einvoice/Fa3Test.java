package pl.zdroj.delivery.einvoice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Text;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class Fa3Test {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

    private static Utility utility;

    @BeforeAll
    static void bill(@TempDir Path folder) {
        utility = buyersOfEveryKind(folder);
    }

    static Utility buyersOfEveryKind(Path folder) {
        String rest = ",ul. Rynek 1,00-901,Przykładowo,town,both,2,2026-01-01,";
        Utility billed = Utility.small(folder)
                .write(
                        "input/accounts.csv",
                        "account,name,street,postcode,city,area,services,cycle,start,class,delivery,nip,business,recipient_name,recipient_nip,recipient_street,recipient_postcode,recipient_city",
                        "001,Gmina \ufdd0Przykładowo" + rest
                                + "budget,paper,2222222222,,Szkoła,2222222222-00013,ul. Szkolna 2,00-902,Wzorów",
                        "002,Dom z NIP" + rest + "household,paper,3333333333,no",
                        "003,Rolnik" + rest + "farm,paper,3333333333,nie",
                        "004,Najem" + rest + "household,email,3333333333",
                        "005,Konsument" + rest + "household,ksef")
                .write("input/unmetered.csv", "account,norm,units", "002,m3,1", "003,m3,1", "004,m3,1", "005,m3,1")
                .replace(
                        "tariffs/t/tariff.yaml",
                        "vat: 8",
                        "vat: {2025-01-01: 8, 2026-01-20: 0, 2026-02-01: 23, 2026-02-20: 5}")
                .run(TODAY.toString());
        billed.replace("input/accounts.csv", "Najem", "Najem Lokali")
                .correct(TODAY.toString(), "--account", "004", "--buyer");
        billed.replace("input/readings.csv", "120", "131").correct(TODAY.toString(), "--all");
        return billed.correct(TODAY.toString(), "--number", "FV/2026/5", "--cancel");
    }

    static List<Path> files(Utility billed) {
        return Disk.files(billed.folder.resolve("output")).stream()
                .filter(file -> file.toString().endsWith(".xml"))
                .toList();
    }

    private static String xml(int index) {
        return Disk.text(files(utility).get(index)).replaceAll("\n *", "");
    }

    @Test
    void businessesAndThoseWhoAskGetAFileAndEachPassesTheChecks() {
        assertThat(files(utility))
                .allSatisfy(file -> assertThat(Preflight.problems(Disk.bytes(file), TODAY, null))
                        .isEmpty())
                .map(FileNames::stem)
                .containsExactly(
                        "FV-2026-1_001",
                        "FV-2026-4_004",
                        "FV-2026-5_005",
                        "KOR-2026-1_004",
                        "KOR-2026-2_001",
                        "KOR-2026-3_005");
    }

    @Test
    void aBudgetUnitIsTheRecipientAndItsGminaTheBuyer() {
        assertThat(xml(0))
                .contains(
                        "<NIP>2222222222</NIP><Nazwa>Gmina Przykładowo</Nazwa>",
                        "<JST>1</JST>",
                        "<IDWew>2222222222-00013</IDWew><Nazwa>Szkoła</Nazwa>",
                        "<Rola>8</Rola>",
                        "<P_6_Od>2026-01-01</P_6_Od><P_6_Do>2026-02-28</P_6_Do>",
                        "stan 31.12.2025: 100,000; stan 28.02.2026: 120,000",
                        "<Termin>2026-03-23</Termin>",
                        "<NrRB>61109010140000071219812874</NrRB>");
        assertThat(Pdfs.textIn(utility.pdf("FV/2026/1"), 110, 50, 80, 34))
                .isEqualTo("Szkoła ul. Szkolna 2 00-902 Wzorów");
    }

    @Test
    void aCorrectionOfTheBuyerNamesTheFormerOneAndChangesNoAmount() {
        assertThat(xml(3))
                .contains(
                        "<P_15>0.00</P_15>",
                        "<Podmiot2K><DaneIdentyfikacyjne><NIP>3333333333</NIP><Nazwa>Najem</Nazwa>")
                .doesNotContain("FaWiersz");
    }

    @ParameterizedTest
    @CsvSource({
        "<P_15>, <P_15>1, P_15 says",
        "<P_14_2>, <P_14_2>1, P_14_2 says",
        "<P_8B>, <P_8B>1, P_11 says",
        "<P_12>5, <P_12>6, no VAT rate 6",
        "<NIP>1, <NIP>2, not a NIP",
        "-00013, -00014, not a KSeF internal id",
        "<P_1>2026, <P_1>2027, future",
        "Gmina, Gmi\u0080na, U+0080",
        "<Fa>, <?x?><Fa>, processing instruction"
    })
    void aSpoiltFileIsCaught(String sound, String spoilt, String problem) {
        assertThat(Text.join(
                                " ",
                                Preflight.problems(xml(0).replace(sound, spoilt).getBytes(UTF_8), TODAY, null))
                        .english())
                .contains(problem);
    }
}
