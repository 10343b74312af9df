package pl.zdroj.operations.movingin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

class OwnFilesTest {
    private Utility utility;

    @BeforeEach
    void aUtility(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private String billFromPolishFiles() {
        utility.delete("input")
                .write(
                        "input/odbiorcy.csv",
                        "Nr kontrahenta;Nazwa;Ulica;Nr domu;Nr lokalu;Kod;Miejscowość;Telefon;Obszar;Klasa;Usługi;Cykl;Dostawa;Początek;Pies",
                        "001;Jan Kos;ul. Polna;12;3;00-901;Wzorów;+48 600 100 200;town;gospodarstwo domowe;woda+ścieki;kwartalny;papier;01.01.2026;tak",
                        "002;Ewa Kos;;7a;;00-901;Wólka;;town;gospodarstwo domowe;woda;kwartalny;papier;01.01.2026")
                .write(
                        "input/wodomierze.csv",
                        "Nr kontrahenta;Nr fabryczny;Rodzaj wodomierza;Montaż",
                        "001;M1;główny;01.01.2025")
                .write("input/ryczalty.csv", "konto;norma;jednostki", "002;m3;1")
                .write(
                        "input/odczyty.csv",
                        "Nr fabryczny;Data;Odczyt poprzedni;Odczyt bieżący",
                        "M1;31.12.2025;0;100",
                        "M1;31.03.2026;100;120");
        return utility.once(() -> utility.withTables()
                .command("run", "--date", "2026-04-01")
                .succeeded()
                .out());
    }

    @Test
    void theUsualPolishWordsNeedNoMapping() {
        billFromPolishFiles();

        assertThat(Pdfs.text(utility.pdf("FV/2026/1"))).contains("ul. Polna 12/3", "01.01.2026 – 31.03.2026");
        assertThat(Pdfs.text(utility.pdf("FV/2026/2"))).contains("Wólka 7a");
    }

    @Test
    void ignoredColumnsAreListed() {
        assertThat(List.of(billFromPolishFiles(), utility.command("check").out()))
                .allSatisfy(said -> assertThat(said)
                        .containsPattern("odbiorcy.csv: .* ignored: Pies\\.")
                        .contains("ignored: Odczyt poprzedni."));
    }

    private void exportFromAnotherProgram() {
        utility.delete("input/accounts.csv")
                .write(
                        "input/odbiorcy.csv",
                        "Symbol;Imię;Nazwisko;Ulica;Kod pocztowy odbiorcy;Miejscowość;Klasa;Usługi;Cykl;Początek;Pies",
                        "001;Jan;Kos;ul. Polna 1;00-901;Wzorów;gosp. dom.;WK;2;01.01.2026;tak");
    }

    private String proposeAMapping() {
        exportFromAnotherProgram();
        return utility.command(
                        "map", utility.folder.resolve("input/odbiorcy.csv").toString(), "--save")
                .succeeded()
                .out();
    }

    private void completeTheMappingAndBill() {
        proposeAMapping();
        utility.replace(
                        "mapping.yaml",
                        "# 'Symbol': ignore",
                        "Symbol: konto\n    Imię: name\n    Nazwisko: name\n    Pies: pomiń")
                .replace("mapping.yaml", "# 'WK':", "WK: oba")
                .replace("mapping.yaml", "# 'gosp. dom.':", "gosp. dom.: household")
                .replace("mapping.yaml", "# area:", "area: town")
                .replace("mapping.yaml", "# delivery:", "delivery: paper")
                .run("2026-03-02");
    }

    @Test
    void aFileWithNoKnownKeyIsRefused() {
        exportFromAnotherProgram();

        assertThat(utility.withTables().command("run").refusal()).contains("account");
    }

    @Test
    void aProposedMappingLeavesWhatItCannotGuessToThePerson() {
        assertThat(proposeAMapping())
                .contains(
                        "'Kod pocztowy odbiorcy': postcode",
                        "# 'Symbol': ignore",
                        "# 'WK':  # water, sewage, both",
                        "# area:");
    }

    @Test
    void theCompletedMappingReadsTheFile() {
        completeTheMappingAndBill();

        assertThat(utility.last("ledger").show("name", "gross")).containsExactly("Jan Kos 356.40");
        assertThat(utility.last("warnings").rows()).isEmpty();
    }

    @Test
    void aChangedMappingReadsTheSameFileAgain() {
        completeTheMappingAndBill();

        utility.replace("mapping.yaml", "WK: oba", "WK: woda").run("2026-03-03");

        assertThat(utility.export("accounts").only("services")).isEqualTo("water");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        Tabela 1. Wysokość cen i stawek opłat
        Lp.\tTaryfowa grupa odbiorców\tWyszczególnienie\tod 1 do 12 miesiąca\tod 13 do 24 miesiąca\tod 25 do 36 miesiąca
        1\t2\t3\t4\t5\t6
        1\tGrupa W\tcena wody (zł/m³)\t4,80\t5,00\t5,20
        \t\tstawka opłaty abonamentowej (zł/m-c)\t4,00\t5,00\t6,00
        2\tGrupa S\tcena usługi odprowadzania ścieków\t9,50\t10,00\t10,50
        \t\tstawka opłaty abonamentowej\t20,00\t20,00\t20,00
        """, """
        Grupa;Cena za m3;;;;Stawka opłaty abonamentowej;;;
        ;1-12 m-c;;13-24 m-c;;1-12 m-c;;13-24 m-c;
        ;netto;brutto;netto;brutto;netto;brutto;netto;brutto
        W;4,80;5,18;5,00;5,40;9,00;9,72;10,00;10,80
        S;9,50;10,26;10,00;10,80;20,00;21,60;20,00;21,60
        """})
    void aTariffMayBePastedWithAColumnForEachYear(String printed) {
        utility.write("tariffs/t/prices.csv", printed)
                .zdroj("tariff", "check", utility.folder.resolve("tariffs").toString(), "--strict")
                .succeeded();

        assertThat(utility.run("2026-03-02").last("ledger").only("gross")).isEqualTo("356.40");
    }

    @Test
    void polishMessagesNameColumnsAndValuesInPolish() {
        utility.replace("input/accounts.csv", "both", "wszystko")
                .write("input/odczyty.csv", "wodomierz;data;stan", "X;01.01.2026;1")
                .write("input/probki.csv", "konto;data", "001;01.01.2026");

        assertThat(utility.command("check", "--language", "pl").refusal()).contains("brakuje kolumn: wskaźnik, stan");
        assertThat(utility.delete("input/probki.csv")
                        .command("check", "--language", "pl")
                        .out())
                .contains("jedną z: woda, ścieki, oba, brak", "kolumna wodomierz:", "w pliku wodomierzy");
    }

    @Test
    void aCompanysRegistrationIsPrinted() {
        utility.append(
                "job.yaml",
                "  krs: 0000123456",
                "  regon: 123456785",
                "  share_capital: 1 250 000",
                "  court: Sąd Rejonowy w Przykładowie");
        accounts(utility, "001;delivery=ksef").run("2026-03-02");

        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains(
                        "Sąd Rejonowy w Przykładowie · KRS 0000123456 · REGON 123456785 · Kapitał zakładowy: 1 250 000,00 zł");
        assertThat(Disk.text(utility.runFolders().get(0).resolve("ksef/FV-2026-1_001.xml")))
                .contains("<KRS>0000123456</KRS>");
        assertThat(utility.replace("job.yaml", "123456785", "123456786")
                        .command("run")
                        .refusal())
                .contains("not a REGON");
    }

    @Test
    void expiredMetersAreListedByRouteAndARunWarnsOfThem() {
        accounts(utility, "001;route=10", "002;route=2", "003;end=2026-01-31")
                .write(
                        "input/meters.csv",
                        "meter,account,role,installed,removed,legalised_until,legalisation_year,conformity_year",
                        "M1,001,main,2025-01-01,,,2020",
                        "M2,002,main,2021-01-01,,,,M20",
                        "M3,002,deduction,2021-01-01,,,21",
                        "M4,002,main,2015-01-01,2021-01-01,,2014",
                        "M5,003,main,2021-01-01,,2025-06-30");

        assertThat(utility.command("run", "--date", "2026-03-02").out()).contains("legalisation has expired");
        assertThat(utility.export("meters", "--as-of", "2026-03-02", "--expired")
                        .show("route", "meter", "legalised_until"))
                .containsExactly("2 M2 2025-11-30", "10 M1 2025-12-31");
        assertThat(utility.export("meters", "--as-of", "2025-12-31", "--expired")
                        .rows())
                .isEmpty();
    }

    @Test
    void aTelegramFindsItsMeterByTheRadiosId() {
        utility.write("input/meters.csv", "meter,account,role,installed,radio_id", "M1,001,main,2025-01-01,77aa0001")
                .replace("input/readings.csv", "M1,2026-02-28,120", "")
                .write(
                        "input/readings.jsonl",
                        "{\"id\":\"77AA0001\",\"timestamp\":\"2026-02-28T10:00:00Z\",\"total_m3\":112}");

        assertThat(utility.run("2026-03-02").water()).containsExactly("FV/2026/1 12.000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void theRegisterIsExportedInAFormThatImportsUnchanged(String format, @TempDir Path one, @TempDir Path other) {
        Utility demo = new Utility(one);
        Utility next = new Utility(other);
        Stream.of(demo, next)
                .forEach(each ->
                        each.zdroj("init", each.folder.toString(), "--demo").succeeded());
        demo.write("input/odbiorcy-telefony.csv", "konto;telefon;nr domu", "0101;+48 600, -1;5")
                .command("import", "--date", "2026-11-16")
                .succeeded();
        Stream.of("accounts", "meters", "readings", "unmetered", "samples", "limits", "items", "charges")
                .forEach(kind -> demo.command(
                                "export " + kind,
                                "--out",
                                next.delete("input/" + kind + ".csv")
                                        .folder
                                        .resolve("input/" + kind + "." + format)
                                        .toString())
                        .succeeded());
        next.command("import", "--date", "2026-11-16").succeeded();

        String rows = Stream.of("account", "meter", "reading", "unmetered", "sample", "limit", "item", "charge")
                .map(table -> "select owner, row_key, content from " + table + "_row")
                .collect(joining(" union all "));
        assertThat(Tables.query(next, rows))
                .hasSizeGreaterThan(300)
                .containsExactlyInAnyOrderElementsOf(Tables.query(demo, rows));
    }
}
