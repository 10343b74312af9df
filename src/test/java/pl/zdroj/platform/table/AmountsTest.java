package pl.zdroj.platform.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.platform.text.Refusal;

class AmountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000|1000
            1 000|1000
            1.000,00|1000
            1,000.50|1000.50
            624,89 zł|624.89
            0.500|0.50
            """)
    void anAmountWithOneReadingIsRead(String typed, String zloty) {
        assertThat(Amounts.parse(typed, Refusal::new).zloty()).isEqualByComparingTo(zloty);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.000", "1,000", "12.500", "120.000 zł", "PLN 1.200", "-1.000", "1.234", "1.000 zł."})
    void threeDigitsAfterTheOnlyMarkAreRefused(String typed) {
        assertThatThrownBy(() -> Amounts.parse(typed, Refusal::new)).hasMessageContaining("thousands or grosze");
    }
}
