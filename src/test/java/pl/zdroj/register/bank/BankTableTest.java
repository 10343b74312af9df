package pl.zdroj.register.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.register.bank.StatementsTest.Heard;
import pl.zdroj.testing.Disk;

class BankTableTest {
    private static final String OWN = "61109010140000071219812874";
    private static final String JANS = "27114020040000300201355387";

    @TempDir
    Path folder;

    /** In the text, ¶ ends a line. */
    private Heard read(String text, Mapping mapping) {
        Path file = Disk.write(folder.resolve("a.csv"), (text.replace("¶", "\r\n") + "\r\n").getBytes(UTF_8));
        return Heard.from(file, "a.csv", mapping);
    }

    private Heard read(String text) {
        return read(text, Mapping.NONE);
    }

    private static Mapping columns(Map<String, String> columns) {
        return new Mapping(columns, Map.of(), Map.of());
    }

    private static List<String> amounts(Heard heard) {
        assertThat(heard.refusals).isEmpty();
        return heard.all.stream()
                .map(payment -> payment.amount().zloty().toPlainString())
                .toList();
    }

    @Test
    void theRunningBalanceIsNeverThePaymentEvenIfAMappingSaysSo() {
        String table = "Data;Tytuł;Kwota transakcji;Saldo¶05.11.2026;woda;76,78;48211,07";

        assertThat(amounts(read(table))).containsExactly("76.78");
        assertThat(amounts(read(table, columns(Map.of("saldo", "amount"))))).containsExactly("76.78");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Saldo", "Saldo (PLN)", "Saldo dostępne", "Kwota;Kwota"})
    void aTableWithNoOneColumnOfAmountsIsRefused(String headings) {
        assertThat(read("Data;Tytuł;" + headings + "¶05.11.2026;woda;48211,07").refusals)
                .singleElement()
                .asString()
                .contains("lacks amount");
    }

    @ParameterizedTest
    @CsvSource({
        "Strona,MA,WN",
        "WN/MA,Ma,Wn",
        "D/C,C,D",
        "Uznanie/Obciążenie,Uznanie,Obciążenie",
        "Kierunek,+,-",
        "Cokolwiek,MA,WN",
        "Typ,CRDT,DBIT",
        "Typ operacji,Przelew przychodzący,Przelew wychodzący",
        "Opis operacji,PRZELEW PRZYCHODZĄCY,PRZELEW WYCHODZĄCY"
    })
    void unsignedAmountsTakeTheirDirectionFromAnotherColumn(String heading, String in, String out) {
        assertThat(amounts(read(
                        "Data;Tytuł;Kwota;%s¶05.11.2026;a;10,00;%s¶05.11.2026;b;3,00;%s".formatted(heading, in, out))))
                .containsExactly("10.00", "-3.00");
    }

    @Test
    void aMappingThatIgnoresTheDirectionMakesNoCreditOfADebit() {
        assertThat(amounts(read("Data;Tytuł;Kwota;WN/MA¶05.11.2026;b;3,00;WN", columns(Map.of("wn_ma", "ignore")))))
                .containsExactly("-3.00");
    }

    @Test
    void aMappingMayGiveTheBanksOwnMarks() {
        Mapping own = new Mapping(Map.of(), Map.of("direction", Map.of("1", "credit", "2", "debit")), Map.of());

        assertThat(amounts(read("Data;Tytuł;Kwota;Strona¶05.11.2026;a;10,00;1¶05.11.2026;b;3,00;2", own)))
                .containsExactly("10.00", "-3.00");
    }

    @Test
    void anUnsignedTransferFromTheUtilitysAccountIsADebit() {
        assertThat(amounts(read(
                        "Data;Tytuł;Kwota;Rachunek źródłowy;Rachunek docelowy¶05.11.2026;a;10,00;%s;%s¶05.11.2026;b;3,00;%2$s;%1$s"
                                .formatted(JANS, OWN))))
                .containsExactly("10.00", "-3.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Strona¶05.11.2026;a;10,00;MA¶05.11.2026;b;3,00;",
                "Strona¶05.11.2026;a;10,00;MA¶05.11.2026;b;3,00;X",
                "Strona¶05.11.2026;a;-10,00;WN¶05.11.2026;b;3,00;WN",
                "Typ¶05.11.2026;a;10,00;Przelew wychodzący¶05.11.2026;b;3,00;Przelew",
                "Typ¶05.11.2026;a;10,00;Przelew¶05.11.2026;b;3,00;Prowizja",
                "Saldo¶05.11.2026;a;10,00;110,00¶05.11.2026;b;3,00;107,00"
            })
    void aTableWhoseDirectionCannotBeKnownIsRefusedWhole(String rest) {
        Heard heard = read("Data;Tytuł;Kwota;" + rest);

        assertThat(heard.all).isEmpty();
        assertThat(heard.refusals).singleElement().asString().startsWith("3: It cannot be told whether these 3.00 zł");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "05.11.2026;a;10,00;110,00¶05.11.2026;b;10,00;120,00",
                "05.11.2026;a;10,00;120,00¶05.11.2026;b;10,00;110,00",
                "05.11.2026;a;10,00;110,00¶06.11.2026;b;10,00;75,00"
            })
    void creditsAloneAreTakenInEitherOrderAndWithTheDebitsLeftOut(String rows) {
        Heard heard = read("Data;Tytuł;Kwota;Saldo¶" + rows);

        assertThat(amounts(heard)).containsExactly("10.00", "10.00");
        assertThat(heard.warnings).isEmpty();
    }

    @Test
    void aGapInTheRunningBalanceIsReported() {
        assertThat(read("Data;Tytuł;Kwota;Saldo¶05.11.2026;a;-10,00;110,00¶06.11.2026;b;3,00;163,00").warnings)
                .singleElement()
                .asString()
                .startsWith("a.csv, line 3: The balance changes by 53.00 zł, but the amount is 3.00 zł");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        #Data księgowania;#Data operacji;#Opis operacji;#Tytuł;#Nadawca/Odbiorca;#Numer konta;#Kwota;#Saldo po operacji;¶2026-11-05;2026-11-05;PRZELEW PRZYCHODZĄCY;"FV/1";"JAN";'';1 076,78;1 076,78;¶;;;;;;#Saldo końcowe;1 076,78 PLN;¶Sporządzono na podstawie art. 7 § JAN|FV/1
        "05/11/2026","JAN FV/1","1.076,78","9.997,16","'1234567890'","PRZELEW ZEWNETRZNY WPLATA" § |JAN FV/1
        05.11.2026,05.11.2026,JAN FV/1,"1 076,78 PLN","1 574,59 PLN" § |JAN FV/1
        2026-11-10;01-11-2026;;WODOCIĄGI;PLN;0,00;1076,78;1;¶05-11-2026;05-11-2026;FV/1;JAN;;1076,78;;1; § JAN|FV/1
        Data transakcji;Opis;Obciążenie;Uznanie¶05-11-2026;FV/1;-;1076,78¶Data transakcji;Opis;Obciążenie;Uznanie¶Razem;;0,00;1076,78 § |FV/1
        Data;Kwota;Tytuł 1;Tytuł 2;Szczegóły;Kontrahent¶05.11.2026;1076,78;za wodę;i ścieki;FV/1;JAN § JAN|za wodę i ścieki FV/1
        Data transakcji;Data zaksięgowania;Kwota;Nadawca;Odbiorca;Opis;Kwota zlecenia;Status¶2026-11-05;2026-11-05;1076,78;"27114020040000300201355387¶JAN";MY;FV/1;1076,78;Zrealizowana § JAN|FV/1
        Suma uznań: 1076.78 PLN,¶Data operacji,Kwota,Dane kontrahenta,Tytuł operacji,¶05-11-2026,1076.78,JAN|POLNA 3,"Zapłata za wodę, faktura: FV/2026/1|2", § JAN POLNA 3|Zapłata za wodę, faktura: FV/2026/12
        Data;Kwota;Tytuł;;¶05.11.2026;1076,78;za wodę;;FV/1 § |za wodę FV/1
        Data;Kwota;Opis transakcji;;¶05.11.2026;+1076.78;Nazwa nadawcy: JAN Adres nadawcy: POLNA 3;Tytuł: woda;Numer faktury VAT: FV/1 § JAN|woda Numer faktury VAT: FV/1
        """)
    void eachLayoutGivesItsOnePaymentWithTheWholeTitle(String table, String details) {
        Heard heard = read(table);

        assertThat(heard.shown()).containsExactly("1076.78|" + details);
        assertThat(heard.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Data księgowania,'',05.11.2026",
        "Status,Oczekująca,Zaksięgowana",
        "Status,Odrzucona,Zrealizowana",
        "Typ transakcji,Blokada,Przelew"
    })
    void whatTheBankHasNotBookedIsLeftOutAndReported(String heading, String unbooked, String booked) {
        Heard heard = read("Data transakcji;%s;Kwota;Tytuł¶05.11.2026;%s;3,00;b¶05.11.2026;%s;10,00;a"
                .formatted(heading, unbooked, booked));

        assertThat(amounts(heard)).containsExactly("10.00");
        assertThat(heard.warnings).singleElement().asString().contains("left out: 1, the first in line 2");
    }

    @Test
    void aBalanceListedLikeAnOperationIsLeftOutAndReported() {
        Heard heard =
                read("Data;Tytuł;Kwota;Nadawca¶05.11.2026;Saldo końcowe;10,00;JAN¶05.11.2026;Saldo końcowe;48211,07;");

        assertThat(amounts(heard)).containsExactly("10.00");
        assertThat(heard.warnings).singleElement().asString().contains("left out: 1, the first in line 3");
    }

    @Test
    void aPaymentWithNoDateRefusesTheTable() {
        assertThat(read("Data;Tytuł;Kwota¶05.11.2026;a;1,00¶;FV/1;10,00").refusals)
                .singleElement()
                .asString()
                .startsWith("3: Data");
    }

    @Test
    void aFilledColumnThatIsNotKnownIsReported() {
        assertThat(read("Data;Tytuł;Kwota;Dopisek;Pusta¶05.11.2026;woda;1,00;FV/1;").warnings)
                .singleElement()
                .asString()
                .contains("these columns are ignored: Dopisek.");
    }

    @Test
    void aTableWithNoHeaderIsMappedByNumbersWhichLeaveOtherBanksFilesAlone() {
        String table = "JAN;10,00;05.11.2026;500,00;FV/1";
        Mapping numbers = columns(Map.of("1", "sender", "2", "amount", "3", "date", "4", "balance", "5", "title"));

        assertThat(read(table).refusals).singleElement().asString().contains("has no header");
        assertThat(read(table, numbers).shown()).containsExactly("10.00|JAN|FV/1");
        assertThat(read("Data;Dopisek;Tytuł;Kwota¶05.11.2026;7;a;1,00", numbers).shown())
                .containsExactly("1.00||a");
    }

    @Test
    void aFirstRowThatHoldsAHeadingsWordIsNoHeader() {
        Mapping numbers = columns(Map.of("1", "date", "2", "title", "3", "amount"));

        assertThat(amounts(read("05.11.2026;Opis;1;MA¶05.11.2026;b;3,00;WN", numbers)))
                .containsExactly("1.00", "-3.00");
    }

    @Test
    void twoColumnsMappedToTheAmountAreRefused() {
        assertThat(read("Data;Tytuł;A;B¶05.11.2026;a;1,00;2,00", columns(Map.of("a", "amount", "b", "amount")))
                        .refusals)
                .singleElement()
                .asString()
                .contains("both mapped to amount");
    }

    @Test
    void everySheetOfAWorkbookThatHasATableIsRead() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (Workbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            fill(book.createSheet(), "Uwagi");
            fill(
                    book.createSheet(),
                    "Data operacji;Kwota;Tytuł;Data księgowania",
                    "05.11.2026;10,50;a;05.11.2026",
                    "05.11.2026;3;b");
            fill(book.createSheet(), "Data;Kwota;Tytuł", "06.11.2026;-7;c");
            book.write(out);
        }

        assertThat(amounts(Heard.from(file, "a.xlsx", Mapping.NONE))).containsExactly("10.50", "-7.00");
    }

    private static void fill(Sheet sheet, String... lines) {
        for (String line : lines) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            Stream.of(line.split(";"))
                    .forEach(text ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
        }
    }

    @Test
    void theObviousMappingChangesNoId() {
        String table = "Data transakcji;Nazwa nadawcy;Szczegóły transakcji;Kwota¶05.11.2026;JAN;FV/1;10,00";
        Mapping obvious =
                columns(Map.of("data_transakcji", "date", "nazwa_nadawcy", "sender", "szczegoly_transakcji", "title"));

        assertThat(read(table, obvious).payments.keySet())
                .hasSize(1)
                .isEqualTo(read(table).payments.keySet());
    }

    /** The id is the one that release 0.2.0 gave, which knew only the first three columns. */
    @Test
    void aPaymentKeepsItsIdThoughMoreOfItsColumnsAreRead() {
        Heard heard = read(
                "Data;Kwota;Tytuł;Nazwa nadawcy;Szczegóły;Numer transakcji;Rachunek docelowy¶05.11.2026;10,00;woda;JAN;FV/1;ABC123456;"
                        + OWN);

        assertThat(heard.shown()).containsExactly("10.00|JAN|woda FV/1");
        assertThat(heard.payments.keySet()).isEqualTo(Set.of("B20261105-99b624db7578"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            "05.11.2026";"FIRMA "ZGODA" SA";"sklep "ABC"";"12,50" § FIRMA "ZGODA" SA § sklep "ABC"
            05.11.2026;"ZGODA" SA;"FV/1" woda;12,50               § "ZGODA" SA       § "FV/1" woda
            05.11.2026;"ZGODA" SA;"woda; ścieki";12,50            § "ZGODA" SA       § woda; ścieki
            05.11.2026;JAN;"wodomierz 3/4"";"12,50"               § JAN              § wodomierz 3/4"
            """)
    void quotationMarksThatTheBankHasNotDoubledAreText(String row, String payer, String title) {
        Heard heard = read("Data;Nadawca;Tytuł;Kwota¶" + row + "¶06.11.2026;ANNA;\"woda\";1,00");

        assertThat(amounts(heard)).containsExactly("12.50", "1.00");
        assertThat(heard.all.get(0).payer()).isEqualTo(payer);
        assertThat(heard.all.get(0).title()).isEqualTo(title);
    }

    @ParameterizedTest
    @ValueSource(strings = {"05.11.2026;\"A \"B\";5;\"C\"\";12,50", "05.11.2026;12,50;\"FV/2026/1"})
    void aRowWhoseQuotationMarksLeaveItsCellsInDoubtIsRefused(String row) {
        Heard heard = read("Data;Kwota;Tytuł¶" + row);

        assertThat(heard.all).isEmpty();
        assertThat(heard.refusals).singleElement().asString().contains("quotation mark");
    }
}
