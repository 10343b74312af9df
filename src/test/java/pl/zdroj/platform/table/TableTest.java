package pl.zdroj.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Money;
import pl.zdroj.testing.Disk;

class TableTest {
    static final List<Column> COLUMNS = List.of(
            Column.text("meter").key(),
            Column.date("date").key(),
            Column.number("value"),
            Column.text("name").optional());

    /** Each row's values, or its line and what is wrong with it. */
    static List<String> read(byte[] content) {
        Path file = Disk.write(Disk.unchecked(() -> Files.createTempFile("table", "")), content);
        List<String> rows = new ArrayList<>();
        try {
            new Table("f.csv", COLUMNS).read(file, row -> {
                try {
                    row.requireWhole();
                    rows.add((row.id("meter") + " " + row.date("date") + " "
                                    + row.signedNumber("value").toPlainString() + " "
                                    + row.orElse("name", row::text, ""))
                            .strip());
                } catch (BadCell bad) {
                    rows.add(bad.at("f.csv", row.line()).english());
                }
            });
            return rows;
        } finally {
            Disk.delete(file);
        }
    }

    private static List<String> read(String... lines) {
        return read(String.join("\n", lines).getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "windows-1250",
                "ISO-8859-2",
                "IBM852"
            })
    void evenOneNameTellsTheEncoding(String charset) {
        for (String name : List.of(
                "Gąska",
                "Śliwa",
                "Łoś",
                "Kuźma",
                "Żółć",
                "Wróbel",
                "Pień",
                "DĄBROWSKI",
                "Zięba",
                "Müller",
                "Świątek")) {
            assertThat(read(("meter;date;value;name\nM;2026-10-31;1;" + name).getBytes(Charset.forName(charset))))
                    .containsExactly("M 2026-10-31 1 " + name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-10-31",
                "31.10.2026",
                "31-10-2026",
                "31/10/2026",
                "2026.10.31",
                "2026/10/31",
                "31.10.2026 r.",
                "31.10.2026r",
                "31.10.2026 7:05",
                "2026-10-31T14:05:09",
                "2026-10-30T23:30:00Z",
                "31 października 2026",
                "31 X 2026",
                "31.X.2026 r.",
                "31-Oct-2026",
                "20261031"
            })
    void datesAreReadAsPeopleWriteThem(String date) {
        assertThat(read("meter;date;value", "M;" + date + ";1")).containsExactly("M 2026-10-31 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1234,5|1234.5",
                "1 234,500|1234.5",
                "1\u00a0234,5|1234.5",
                "1\u202f234|1234",
                "1.234,5|1234.5",
                "1,234.5|1234.5",
                "0.673|0.673",
                "0,673|0.673",
                "1,234|1.234",
                "1.234|1.234",
                "12,50 zł|12.5",
                "7 m3|7",
                "7,5m³|7.5",
                "−3,5|-3.5",
                "5E-03|0.005",
                "1.234.567|1234567"
            })
    void numbersAreReadAsPeopleWriteThem(String written, String meant) {
        assertThat(read("meter;date;value", "M;2026-10-31;" + written)).containsExactly("M 2026-10-31 " + meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-10-31;12 34|is not a number",
                "2026-10-31;1,2,3|is not a number",
                "2026-10-31;01.sty|is a date",
                "2026-10-31;#ARG!|spreadsheet error",
                "2026-10-31;1,23E+11|Excel probably shortened",
                "31.10.26;1|year in full",
                "46326;1|number for 2026-10-31",
                "31.11.2026;1|is not a date",
                "2026-10-31;1;;x|5 cells"
            })
    void whatCannotBeReadGetsAMessage(String cells, String message) {
        assertThat(read("meter;date;value;name", "M;" + cells))
                .singleElement()
                .asString()
                .startsWith("f.csv, line 2")
                .contains(message);
    }

    @Test
    void aMarkThatTheColumnUsesForThousandsIsNotGuessedAt() {
        assertThat(read("meter;date;value", "A;2026-10-31;1.234", "B;2026-10-31;12,5")
                        .get(0))
                .contains("thousands or decimals");
        assertThat(read("meter,date,value", "A,2026-10-31,\"1,234\"", "B,2026-10-31,987")
                        .get(0))
                .contains("thousands or decimals");
        assertThat(read("meter,date,value", "A,2026-10-31,1.234", "B,2026-10-31,987")
                        .get(0))
                .isEqualTo("A 2026-10-31 1.234");
    }

    @Test
    void aDecimalCommaThatSpillsIntoAnUnnamedColumnIsRejected() {
        assertThat(read("meter,date,value,,", "A,2026-10-31,120,5,,", "B,2026-10-31,7,checked,"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("line 2, column value: 120,5 looks like one number"),
                        row -> assertThat(row).isEqualTo("B 2026-10-31 7"));
    }

    @Test
    void aDecimalCommaThatMakesItsRowLongerThanTheOthersIsRejected() {
        List<String> rows =
                read("meter,date,value,route", "A,2026-10-31,120,5,", "B,2026-10-31,7.5,", "C,2026-10-31,8,4");

        assertThat(rows.get(0)).contains("Write 120.5");
        assertThat(rows.subList(1, rows.size())).containsExactly("B 2026-10-31 7.5", "C 2026-10-31 8");
    }

    @Test
    void rowsThatAllEndInACommaAreReadAsTheyStand() {
        assertThat(read("meter,date,value,route", "A,2026-10-31,120,5,", "B,2026-10-31,7.5,5,"))
                .containsExactly("A 2026-10-31 120", "B 2026-10-31 7.5");
    }

    @Test
    void aRemarkThatChangesWhatAColumnHoldsIsNotPassedOver() {
        assertThat(read("meter;date;Stan (poprzedni);Stan (bieżący) [m³]", "A;2026-10-31;100;120"))
                .containsExactly("A 2026-10-31 120");
        assertThat(read("meter;date;Wynik [mg/l]", "A;2026-10-31;3")).containsExactly("A 2026-10-31 3");
        assertThatThrownBy(() -> read("meter;date;Stan [l]", "A;2026-10-31;120500"))
                .hasMessageContaining("the header lacks value");
    }

    @Test
    void aStrayQuotationMarkCostsOneRow() {
        assertThat(read(
                        "meter,date,value,name",
                        "A,2026-10-31,1,\"Kowal",
                        "B,2026-10-31,2,rura 1/2\"\"x",
                        "C,2026-10-31,3, \"Gil,\nsp. \"\"j.\"\"\" ",
                        "D,2026-10-31,4"))
                .hasSize(4)
                .endsWith("C 2026-10-31 3 Gil, sp. \"j.\"", "D 2026-10-31 4")
                .first()
                .asString()
                .contains("line 2: A quotation mark");
    }

    @Test
    void titlesEmptyRowsAndRepeatedHeadersAreSkippedButCounted() {
        assertThat(read(
                        "\ufeffsep=;",
                        "Odczyty, trasa 4",
                        "",
                        " VALUE ;extra;Date;meter;;",
                        ";;;",
                        "1;x;2026-10-31;=\"007\";;",
                        "value;extra;date;meter",
                        "x;;2026-10-31;B"))
                .hasSize(2)
                .startsWith("007 2026-10-31 1")
                .last()
                .asString()
                .startsWith("f.csv, line 8, column VALUE");
    }

    @Test
    void aWorkbookGivesItsRealDatesAndNumbersAndOwnsUpToOtherSheets() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "test", "1.0")) {
            workbook.newWorksheet("Opis").value(0, 0, "nothing here");
            for (String name : List.of("Trasa 1", "Trasa 2")) {
                Worksheet sheet = workbook.newWorksheet(name);
                IntStream.range(0, 3)
                        .forEach(i -> sheet.value(
                                1, i + 1, List.of("Wodomierz", "Data", "Stan").get(i)));
                sheet.value(2, 1, 37);
                sheet.style(2, 1).format("00000").set();
                sheet.value(2, 2, LocalDateTime.parse("2026-10-31T23:15"));
                sheet.style(2, 2).format("dd\\.mm\\.yyyy").set();
                sheet.value(2, 3, new BigDecimal("1.2340000000000002"));
                sheet.style(2, 3).format("0.000 \"m3 wody\"").set();
            }
        }

        assertThat(read(file.toByteArray()))
                .hasSize(2)
                .startsWith("00037 2026-10-31 1.234")
                .last()
                .asString()
                .contains("\"Trasa 2\"");
    }

    @Test
    void inputPastALimitIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write("<si/>".repeat(11_000_000).getBytes(UTF_8));
        }

        assertThatThrownBy(() -> read(bomb.toByteArray()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("unpacks to more");
        assertThatThrownBy(() -> read("meter,date,value", "x".repeat(70_000)))
                .hasMessageContaining("line 2: the line is over the limit");
        assertThatThrownBy(() -> read("meter,date,value", "x".repeat(4_001)))
                .hasMessageContaining("the cell is over the limit");
        assertThatThrownBy(() -> read("meter,date,value", "x,".repeat(501))).hasMessageContaining("500 columns");
    }

    @Test
    void writtenTextNeverBecomesAFormulaWhileNegativeAmountsStayNumbers() throws IOException {
        StringWriter out = new StringWriter();
        new CsvOut(out, CsvStyle.STANDARD, List.of("a"))
                .row(List.of("=1+1", "-2", " @x", "a;+b", new Money(new BigDecimal("-2.50")), "Nowak-Gil"));

        assertThat(out.toString()).isEqualTo("a\n'=1+1,'-2,' @x,a;'+b,-2.50,Nowak-Gil\n");
    }
}
