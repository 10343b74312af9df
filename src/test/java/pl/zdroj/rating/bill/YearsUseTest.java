package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.m3;
import static pl.zdroj.testing.Figures.number;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.rating.bill.CarryOver.PastUse;

class YearsUseTest {
    private final PastUse spring = use("01-01", "06-30", "60");
    private final PastUse autumn = use("07-01", "12-31", "50");
    private final PastUse lastAutumn = use("2025-07-01", "2025-12-31", "40");

    private static PastUse use(String first, String last, String volume) {
        return new PastUse(days(first, last), m3(volume), false);
    }

    @Test
    void aYearIsComparedWithTheOneBefore() {
        YearsUse use = YearsUse.of(List.of(
                use("2024-07-01", "2024-12-31", "999"),
                use("2025-01-01", "2025-06-30", "60"),
                lastAutumn,
                spring,
                autumn));
        assertThat(use.days()).isEqualTo(days("01-01", "12-31"));
        assertThat(use.volume()).isEqualTo(m3("110"));
        assertThat(use.change()).contains(number("10"));
    }

    @Test
    void whereOnlyPartOfThatYearIsKnownTheSameSeasonIsCompared() {
        assertThat(YearsUse.of(List.of(lastAutumn, spring, autumn)).change()).contains(number("25"));
    }

    @Test
    void nothingIsComparedWithNoUse() {
        assertThat(YearsUse.of(List.of(spring, autumn)).change()).isEmpty();
        assertThat(YearsUse.of(List.of(use("2025-07-01", "2025-12-31", "0"), spring, autumn))
                        .change())
                .isEmpty();
    }

    @Test
    void aShortYearIsScaledToAWholeOne() {
        assertThat(YearsUse.of(List.of(use("01-01", "03-14", "10"))).yearly()).isEqualByComparingTo("50");
        assertThat(YearsUse.of(List.of(use("01-01", "12-15", "10"))).isWholeYear())
                .isFalse();
        assertThat(YearsUse.of(List.of(use("01-01", "12-16", "10"))).isWholeYear())
                .isTrue();
    }
}
