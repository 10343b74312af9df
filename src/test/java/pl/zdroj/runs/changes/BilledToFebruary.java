package pl.zdroj.runs.changes;

import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** It is 20 March 2026. Account 001, on route 3, has been billed up to its meter's 120 m³ of 28 February. */
public abstract class BilledToFebruary {
    protected Utility utility;

    @BeforeEach
    void billedToFebruary(@TempDir Path folder) {
        utility = accounts(Utility.small(folder), "001;route=3;email=anna@example.com;cycle=2")
                .append("input/readings.csv", "M1,2025-08-31,60")
                .run("2026-03-02")
                .at("2026-03-20T12:00:00Z");
    }

    /** Adds account 002, next door. */
    protected Result add(String... more) {
        return utility.command(
                "customer add",
                ArrayUtils.addAll(
                        more,
                        "--account",
                        "002",
                        "--start",
                        "2026-04-05",
                        "--like",
                        "001",
                        "--set",
                        "nazwa=Jan Kos",
                        "--set",
                        "street=ul. Polna",
                        "--set",
                        "nr domu=3"));
    }
}
