package pl.zdroj.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @Test
    void everyDayOfALeapYearIsWrittenAsItsLanguageWritesIt() {
        LocalDate.of(2028, 1, 1).datesUntil(LocalDate.of(2029, 1, 1)).forEach(day -> {
            assertThat(Language.POLISH.date(day)).isEqualTo(day.format(DateTimeFormatter.ofPattern("dd.MM.uuuu")));
            assertThat(Language.ENGLISH.date(day)).isEqualTo(day.format(DateTimeFormatter.ISO_DATE));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.00       | 0,00
            9999.500   | 9999,500
            -9999.5    | -9999,5
            10000      | 10 000
            -100000.01 | -100 000,01
            1234567.8  | 1 234 567,8
            """)
    void polishGroupsANumberFromFiveDigitsOnAndEnglishNever(String number, String polish) {
        assertThat(Language.POLISH.number(new BigDecimal(number))).isEqualTo(polish.replace(' ', '\u00a0'));
        assertThat(Language.ENGLISH.number(new BigDecimal(number))).isEqualTo(number);
    }
}
