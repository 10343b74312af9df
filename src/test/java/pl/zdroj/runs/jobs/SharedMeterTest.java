package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class SharedMeterTest {
    static final String METERS = "meter,account,role,installed,share,share_from,removed";

    private Utility utility;

    /** The meter shows one m³ a day. */
    @BeforeEach
    void twoAccounts(@TempDir Path folder) {
        utility = accounts(Utility.small(folder), "001", "002").replace("input/readings.csv", ",120", ",159");
    }

    private Utility meters(String... rows) {
        return utility.write("input/meters.csv", ArrayUtils.addFirst(rows, METERS))
                .run("2026-03-02");
    }

    @Test
    void aShareChangesFromItsDay() {
        meters(
                "M1,001,main,2025-01-01,60",
                "M1,002,main,2025-01-01,40%",
                "M1,001,main,2025-01-01,25,2026-02-01",
                "M1,002,,,75,2026-02-01");

        // 31 × 60% + 28 × 25%, and 31 × 40% + 28 × 75%.
        assertThat(utility.water()).containsExactly("FV/2026/1 25.600", "FV/2026/2 33.400");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains("wskazał 59,000 m³", "60% od 01.01.2026, 25% od 01.02.2026");
        assertThat(utility.last("warnings").rows()).isEmpty();
    }

    @Test
    void sharesThatMiss100OnAnyDayHoldAll() {
        meters("M1,001,main,2025-01-01,60", "M1,002,main,2025-01-01,40", "M1,002,main,2025-01-01,50,2026-02-20");

        assertThat(utility.holds()).containsExactly("001 bad_row", "002 bad_row");
        assertThat(utility.last("held").show("message").get(0)).contains("From 2026-02-20", "110%");
    }

    @Test
    void theOneWhoStaysMustTakeTheWholeMeter() {
        accounts(utility, "001", "002;end=2026-01-31").append("input/readings.csv", "M1,2026-01-31,131");

        assertThat(meters("M1,001,main,2025-01-01,50", "M1,002,main,2025-01-01,50")
                        .holds())
                .containsExactly("001 bad_row");
        assertThat(utility.append("input/meters.csv", "M1,001,main,2025-01-01,100,2026-02-01")
                        .run("2026-03-03")
                        .water())
                .containsExactly("FV/2026/1 15.500", "FV/2026/2 43.500");
    }

    @Test
    void aChangeOfShareNeedsTheMetersFirstRowAndCannotRemoveIt() {
        meters(
                "M1,001,main,2025-01-01",
                "M1,001,main,2025-01-01,50,2026-02-01,2026-02-20",
                "M1,002,main,2025-01-01,50,2026-02-01");

        assertThat(utility.last("rejected").show("line", "column")).containsExactly("3 removed", "4 share_from");
    }
}
