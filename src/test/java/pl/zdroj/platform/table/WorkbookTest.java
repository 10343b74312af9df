package pl.zdroj.platform.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Xlsx;

/** A workbook's cell counts as Excel shows it. */
class WorkbookTest {
    private static final List<Column> COLUMNS = List.of(
            Column.text("account").key(),
            Column.text("note").optional(),
            Column.date("date").optional(),
            Column.date("end").optional(),
            Column.number("value").optional(),
            Column.number("amount").optional(),
            Column.number("price").optional(),
            Column.number("share").optional());

    @TempDir
    Path folder;

    private List<String> read(Xlsx workbook, Function<Row, Object> value) {
        List<String> rows = new ArrayList<>();
        new Table("f.xlsx", COLUMNS).read(Disk.write(folder.resolve("f.xlsx"), workbook.bytes()), row -> {
            try {
                row.requireWhole();
                rows.add(value.apply(row).toString());
            } catch (BadCell bad) {
                rows.add(bad.column() + ": " + bad.reason().english());
            }
        });
        return rows;
    }

    private String one(String column, Xlsx.Cell cell, Function<Row, Object> value) {
        return read(new Xlsx().row("account", column).row("A", cell), value).get(0);
    }

    private static Object figure(Row row, String column) {
        return switch (column) {
            case "value" -> row.volume(column).m3();
            case "amount" -> row.money(column).zloty();
            default -> row.number(column);
        };
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "101|0000|0101",
                "101|General|101",
                "1001|#,##0.00|1001",
                "1001|#\\ ##0|1001",
                "950|00\\-000|00-950",
                "63600|00-000|63-600",
                "63600|[$-415]00\\-000;@|63-600",
                "6190011234|000\\-000\\-00\\-00|619-001-12-34",
                "601234567|###\\ ###\\ ###|601 234 567",
                "601234567|\"+48 \"000\\ 000\\ 000|+48 601 234 567",
                "7821234|[<=9999999]###\\-##\\-##;\\(###\\)\\ ###\\-##\\-##|782-12-34",
                "627821234|[<=9999999]###\\-##\\-##;\\(0##\\)\\ ###\\-##\\-##|(062) 782-12-34",
                "101|\"W-\"0000|W-0101",
                "7|0\"/2026\"|7/2026",
                "1234567890123|General|1234567890123",
                "1234567890123|0|1234567890123",
                "101|\"M-\"0000|M-0101",
                "101|\\D\\S0000|DS0101",
                "101|0000\".A\"|0101.A",
                "101|00\\.00|01.01",
                "101|0\\/00|1/01",
                "101|0000;\\-0000;;@|0101",
                "101|0_);[Red]\\(0\\)|101",
                "101|@|101",
                "0|000|000",
                "101|\"W-\"General|W-101",
                "0.08|0%|8%",
                "1.1|0.00|1.10",
                "0.30000000000000004|General|0.3",
                "46326|dd\\.mm\\.yyyy|31.10.2026",
                "46326|yyyy\\-mm\\-dd;@|2026-10-31",
                "46296|mm\\/yyyy|10/2026",
                "46326|[$-415]d\\ mmmm\\ yyyy;@|31 października 2026"
            })
    void aNumberInAColumnOfTextIsWhatItsFormatShows(String stored, String format, String shown) {
        assertThat(one("note", Xlsx.number(stored, format), row -> row.text("note")))
                .isEqualTo(shown);
        assertThat(one("own", Xlsx.number(stored, format), row -> row.extras().get("own")))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "value|34.4670000000001|General|34.467",
                "value|110.599998474121|0.0|110.600",
                "value|110.1234|0.000|110.123",
                "value|110|00000|110.000",
                "value|1234.5|#,##0.000\\ \"m3\"|1234.500",
                "amount|76.775|#,##0.00\\ \"zł\"|76.78",
                "amount|-5.5|#,##0.00\\ [$zł-415];[Red]\\-#,##0.00\\ [$zł-415]|-5.50",
                "amount|12.3|_-* #,##0.00\\ \"zł\"_-;\\-* #,##0.00\\ \"zł\"_-;_-* \"-\"??\\ \"zł\"_-;_-@_-|12.30",
                "amount|0.30000000000000004|General|0.30",
                "price|5.8703703703703702|0.00|5.87",
                "price|0.0125|General|0.0125",
                "share|0.5|0%|50",
                "share|0.33333333333333331|0.00%|33.33",
                "share|50|0\"%\"|50"
            })
    void aFigureCountsAsShown(String column, String stored, String format, String meant) {
        assertThat(one(column, Xlsx.number(stored, format), row -> figure(row, column)))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "value|110.6|0|shows 111, but holds 110.6",
                "amount|76.78|#,##0|shows 77, but holds 76.78",
                "amount|12000|#,##0,|shows 12, but holds 12000",
                "price|0.0125|0.00|shows 0.01, but holds 0.0125",
                "amount|0.5|0%|is a percentage",
                "value|1.1|0%|is a percentage",
                "price|46326|d\\-mmm|is a date",
                "value|0.5|h:mm|is not a number"
            })
    void aFigureThatItsFormatDisguisesIsAskedAbout(String column, String stored, String format, String why) {
        assertThat(one(column, Xlsx.number(stored, format), row -> figure(row, column)))
                .contains(why);
    }

    @Test
    void aFormulasResultCountsToTheGroszThatIsShown() {
        assertThat(one("price", Xlsx.formula("6.3396", "0.00"), row -> row.number("price")))
                .isEqualTo("6.34");
    }

    @Test
    void aHouseNumberThatBecameADateIsRejected() {
        assertThat(one("note", Xlsx.number("46054", "d\\-mmm"), row -> row.id("note")))
                .contains("\"1-lut\" is a date");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void datesAreTheSameFrom1904AndInStrictOpenXml(boolean strict) {
        Xlsx workbook = new Xlsx()
                .strict(strict)
                .settings("<workbookPr date1904='true'/>")
                .row("account", "date")
                .row("A", Xlsx.number("44864.99", "dd\\.mm\\.yyyy"))
                .row("B", new Xlsx.Cell("d", "<v>2026-10-31</v>", "yyyy\\-mm\\-dd"))
                .row("C", new Xlsx.Cell("d", "<v>2026-10-31T14:05:00.000Z</v>", "mm\\/dd\\/yy"));

        assertThat(read(workbook, row -> row.date("date"))).containsExactly("2026-10-31", "2026-10-31", "2026-10-31");
    }

    @Test
    void trueAndFalseAreYesAndNo() {
        assertThat(one("note", new Xlsx.Cell("b", "<v>1</v>", "General"), row -> row.yes("note")))
                .isEqualTo("true");
        assertThat(one("note", new Xlsx.Cell("b", "<f>1=2</f><v>0</v>", "General"), row -> row.yes("note")))
                .isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "e|<f>1/0</f><v>#DIV/0!</v>|spreadsheet error #DIV/0!",
                "inlineStr|<is><t>#N/D!</t></is>|spreadsheet error #N/D!",
                "e|<v>#SPILL!</v>|spreadsheet error #SPILL!",
                "n|<f>100*0.6</f><v/>|result was not saved",
                "n|<f>100*0.6</f>|result was not saved",
                "str|<f>A1</f>|result was not saved"
            })
    void anUnreadableCellIsNotAnEmptyOne(String type, String content, String why) {
        Xlsx.Cell cell = new Xlsx.Cell(type, content, "General");

        assertThat(one("note", cell, row -> row.raw("note")))
                .startsWith("note:")
                .contains(why);
        assertThat(one("Own", cell, Row::extras)).startsWith("Own:").contains(why);
        assertThat(one("unused", cell, row -> row.id("account"))).isEqualTo("A");
    }

    @Test
    void aFormulaThatGivesEmptyTextIsAnEmptyCell() {
        assertThat(one("price", new Xlsx.Cell("str", "<f>T(1)</f><v></v>", "0.00"), row -> row.has("price")))
                .isEqualTo("false");
    }

    @Test
    void aZeroThatStandsInForAFormulasResultIsNoPrice() {
        Xlsx workbook = new Xlsx().row("account", "price").row("A", Xlsx.formula("0", "General"));

        assertThat(read(workbook, row -> row.number("price"))).containsExactly("0");
        assertThat(read(workbook.settings("<calcPr fullCalcOnLoad=\"1\"/>"), row -> row.number("price"))
                        .get(0))
                .contains("result was not saved");
    }

    @Test
    void aTemplatesUnusedRowsAreBlank() {
        Xlsx.Cell failing = new Xlsx.Cell("e", "<f>1/0</f><v>#DIV/0!</v>", "General");

        assertThat(read(new Xlsx().row("account", "use").row("A", failing).row("", failing), row -> row.id("account")))
                .containsExactly("A");
    }

    @Test
    void aTitleThatCannotBeReadRefusesTheFile() {
        Xlsx workbook = new Xlsx()
                .row("account", new Xlsx.Cell("str", "<f>X1</f>", "General"))
                .row("A", "5");

        assertThatThrownBy(() -> read(workbook, Row::line)).hasMessageContaining("the title of column 2");
    }

    @Test
    void aCellMergedDownCountsInEachRow() {
        Xlsx workbook = new Xlsx()
                .row("account", "date", "price")
                .row("A", "2026-10-31", "5")
                .row("B")
                .row("C", "2026-11-01")
                .merge("B2:B3", "C2:C4");

        assertThat(read(
                        workbook,
                        row -> Stream.of("account", "date", "price")
                                .map(row::text)
                                .collect(joining(" "))))
                .containsExactly("A 2026-10-31 5", "B 2026-10-31 5", "C 2026-11-01 5");
    }

    @Test
    void anAmountMergedOverTwoCustomersCountsForNeither() {
        Xlsx workbook = new Xlsx()
                .row("account", "amount")
                .row("A", "100")
                .row("B")
                .row("C", "30")
                .row("")
                .merge("B2:B3", "A4:A5", "B4:B5");

        assertThat(read(workbook, row -> row.money("amount").zloty()))
                .satisfiesExactly(
                        first -> assertThat(first).contains("B2:B3 are merged"),
                        second -> assertThat(second).contains("B2:B3 are merged"),
                        tall -> assertThat(tall).isEqualTo("30.00"));
    }

    @Test
    void aDateMergedAcrossTwoColumnsLeavesNeitherEmpty() {
        Xlsx workbook = new Xlsx()
                .row("account", "date", "end")
                .row("A", Xlsx.number("46326", "yyyy\\-mm\\-dd"))
                .merge("B2:C2");

        assertThat(read(workbook, row -> row.has("end")).get(0)).startsWith("end: The cells B2:C2 are merged");
    }

    @Test
    void readingLeavesTheFileAsItWas() {
        Xlsx workbook = new Xlsx().row("account").row("A");
        byte[] bytes = workbook.bytes();
        Path file = Disk.write(folder.resolve("same.xlsx"), bytes);

        new Table("same.xlsx", COLUMNS).read(file, row -> {});

        assertThat(file).hasBinaryContent(bytes);
    }
}
