package pl.zdroj.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final List<Integer> PAGES = IntStream.range(0, 200).boxed().toList();

    private final List<Integer> used = new ArrayList<>();

    @Test
    void pagesUsedBehindComeInOrderAndAreAllDoneOnReturn() {
        Pages.behind(PAGES, used::add);

        assertThat(used).isEqualTo(PAGES);
    }

    @Test
    void aFailureBehindStopsThePagesAndKeepsItsType() {
        assertThatThrownBy(() -> Pages.behind(PAGES, page -> used.add(6 / (3 - page))))
                .isInstanceOf(ArithmeticException.class);
        assertThat(used).containsExactly(2, 3, 6);
    }
}
