package pl.zdroj.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Account 001 got FV/2026/1 and FV/2026/2 on 4 May 2026, as e-invoices. The reading for a third is in the input. */
public abstract class TwoPeriodsBilled {
    protected Utility utility;

    @BeforeEach
    void billTwoPeriods(@TempDir Path folder) {
        utility = Utility.small(folder)
                .replace("input/accounts.csv", "paper", "ksef")
                .append("input/readings.csv", "M1,2026-04-30,130", "M1,2026-06-30,150")
                .run("2026-05-04");
    }
}
