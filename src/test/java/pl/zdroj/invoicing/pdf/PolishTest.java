package pl.zdroj.invoicing.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.Money;

class PolishTest {
    @ParameterizedTest
    @CsvSource({
        "0.05, zero złotych 05/100",
        "1.00, jeden złoty 00/100",
        "12.50, dwanaście złotych 50/100",
        "22.00, dwadzieścia dwa złote 00/100",
        "101.00, sto jeden złotych 00/100",
        "2114.99, dwa tysiące sto czternaście złotych 99/100",
        "-3.10, minus trzy złote 10/100",
        "5000000.00, pięć milionów złotych 00/100"
    })
    void amountsInWordsAreDeclined(BigDecimal amount, String words) {
        assertThat(Polish.inWords(new Money(amount))).isEqualTo(words);
    }
}
