package pl.zdroj.platform.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingDaysTest {
    @ParameterizedTest
    @CsvSource({
        "2026-11-10, 2026-11-10",
        "2026-11-11, 2026-11-12",
        "2026-11-14, 2026-11-16",
        "2026-04-04, 2026-04-07",
        "2026-06-04, 2026-06-05",
        "2024-12-24, 2024-12-24",
        "2026-12-24, 2026-12-28",
        "2027-03-29, 2027-03-30",
        "2038-04-26, 2038-04-27",
        "2049-04-19, 2049-04-20",
        "2027-05-01, 2027-05-04"
    })
    void aDayOffMovesToTheNextWorkingDay(LocalDate day, LocalDate working) {
        assertThat(WorkingDays.onOrAfter(day)).isEqualTo(working);
    }
}
