package pl.zdroj.delivery.ksef.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.DayRange;

class AnnouncementsTest {
    /** Days of July 2025, whose 8th is a Tuesday. The first failure is the Ministry's own example. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8  | ''          | ''    | 9
            11 | ''          | ''    | 14
            8  | 9-12        | ''    | 22
            10 | 9-12        | ''    | 22
            7  | 9-12        | ''    | 8
            14 | 9-12        | ''    | 15
            8  | 22-22 9-12  | ''    | 31
            8  | 9-12 23-23  | ''    | 22
            8  | ''          | 8-11  | 14
            7  | ''          | 8-11  | 8
            8  | 14-14       | 8-11  | 23
            """)
    void theDeadlineFollowsTheAnnouncements(int issued, String failures, String unavailable, int deadline) {
        assertThat(new Announcements(days(failures), days(unavailable)).deadline(july(issued)))
                .isEqualTo(july(deadline));
    }

    private static List<DayRange> days(String ranges) {
        return Stream.of(ranges.split(" "))
                .filter(range -> !range.isEmpty())
                .map(range -> range.split("-"))
                .map(ends -> new DayRange(july(Integer.parseInt(ends[0])), july(Integer.parseInt(ends[1]))))
                .toList();
    }

    private static LocalDate july(int day) {
        return LocalDate.of(2025, 7, day);
    }
}
