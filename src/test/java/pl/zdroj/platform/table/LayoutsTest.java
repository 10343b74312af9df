package pl.zdroj.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;

/** Headers in two rows, a column for each month, and a code page that is not read. */
class LayoutsTest {
    private static List<String> read(String... lines) {
        return TableTest.read((String.join("\n", lines) + "\n").getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Nr wodomierza;Odczyt poprzedni;;Odczyt bieżący;|;Data;Stan;Data;Stan|M;2026-08-31;100;2026-10-31;110",
                ";Bieżący;;Poprzedni;|Wodomierz;Data;Stan [m3];Data;Stan [m3]|M;2026-10-31;110;2026-08-31;100",
                "Wodomierz;Data;;Stan [m3];|;poprzednia;bieżąca;poprzedni;bieżący|M;2026-08-31;2026-10-31;100;110",
                "Wodomierz;Data;Stan;|;;poprzedni;bieżący|M;2026-10-31;100;110",
                "Odczyty z trasy 4;;|Wodomierz;Data;Stan|M;2026-10-31;110"
            })
    void aHeaderInTwoRowsGivesThePresentReading(String upper, String lower, String row) {
        assertThat(read(upper, lower, row)).containsExactly("M 2026-10-31 110");
    }

    @Test
    void twoReadingsUnderOneTitleThatCannotBeToldApartRefuseTheFile() {
        assertThatThrownBy(() -> read("Wodomierz;Data;Stan;", ";;stary;nowy", "M;2026-10-31;100;110"))
                .hasMessageContaining("\"Stan (stary)\" and \"Stan (nowy)\" both mean value");
    }

    @Test
    void eachFilledColumnOfAMonthOrADayIsAReading() {
        assertThat(read(
                        "Nr wodomierza;Objętość [m3] luty 2028;Stan 03.2028;Odczyt 2028-04;Stan na 15.05.2028 r.",
                        "A;1,5;;3;4",
                        "B;;x;;"))
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("A 2028-02-29 1.5"),
                        row -> assertThat(row).isEqualTo("A 2028-04-30 3"),
                        row -> assertThat(row).isEqualTo("A 2028-05-15 4"),
                        row -> assertThat(row).startsWith("f.csv, line 3, column Stan 03.2028"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Zużycie [m3] luty 2026", "luty 2026", "Objętość [l] luty 2026", "Objętość wsteczna luty 2026"})
    void aMonthsColumnThatMayNotBeTheStateIsNoReading(String title) {
        assertThatThrownBy(() -> read("Nr wodomierza;" + title, "A;5")).hasMessageContaining("lacks date, value");
    }

    @Test
    void twoNumbersAreNeverJoined(@TempDir Path folder) {
        Path file = Disk.write(folder.resolve("f.csv"), "meter;date;a;b\nM;2026-10-31;85;100\n".getBytes(UTF_8));
        Table table = new Table("f.csv", TableTest.COLUMNS)
                .mappedBy(new Mapping(Map.of("a", "value", "b", "value"), Map.of(), Map.of()));

        assertThatThrownBy(() -> table.read(file, row -> {}))
                .hasMessageContaining("\"a\" and \"b\" are both mapped to value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zając",
                "Leśna",
                "Paweł",
                "Zielińska",
                "Łąkowa",
                "Żak",
                "Kępno",
                "Dąbrowski",
                "Piątek",
                "Kuźma",
                "Różycki",
                "WIĘCEK",
                "Zamość",
                "Wiśniewski",
                "Łukasz",
                "Błażej"
            })
    void evenOneNameInMazoviaIsRejected(String name) {
        String bytes = StringUtils.replaceChars(
                name,
                "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ",
                "\u0086\u008d\u0091\u0092\u00a4\u00a2\u009e\u00a6\u00a7\u008f\u0095\u0090\u009c\u00a5\u00a3\u0098\u00a0\u00a1");

        assertThat(TableTest.read(
                        ("meter;date;value;name\nM;2026-10-31;1;" + bytes).getBytes(StandardCharsets.ISO_8859_1)))
                .singleElement()
                .asString()
                .contains("Mazovia");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1250", "ISO-8859-2", "IBM852"})
    void aForeignNameIsNotTakenForMazovia(String charset) {
        for (String name : List.of(
                "Růžena Blažková",
                "Božena",
                "Petrović",
                "Mićo",
                "Kőszegi Árpád",
                "Weißmüller",
                "François",
                "Ľubomír",
                "Şerban Ţiriac",
                "José García",
                "Đorđe",
                "Tomaž",
                "Maćkowiak")) {
            assertThat(TableTest.read(("meter;date;value;name\nM;2026-10-31;1;" + name + ", Kępno, Łąkowa")
                            .getBytes(Charset.forName(charset))))
                    .containsExactly("M 2026-10-31 1 " + name + ", Kępno, Łąkowa");
        }
    }
}
