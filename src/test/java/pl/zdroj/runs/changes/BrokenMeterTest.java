package pl.zdroj.runs.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** M1 measured a m³ a day until the end of 2025, and stood still at 192 on 28 February. */
class BrokenMeterTest {
    private static final String NOW = "2026-05-01T12:00:00Z";

    private Utility utility;

    @BeforeEach
    void foundFaulty(@TempDir Path folder) {
        utility = Utility.small(folder)
                .write(
                        "input/readings.csv",
                        Utility.READINGS,
                        "M1,2025-09-30,100",
                        "M1,2025-12-31,192",
                        "M1,2026-02-28,192,faulty")
                .run("2026-03-02")
                .at(NOW);
    }

    private Result exchange(String reading, String... more) {
        return utility.command(
                "meter exchange",
                ArrayUtils.addAll(more, "--meter", "M1", "--date", "2026-03-15", "--reading", reading, "--new", "M2"));
    }

    /** The new meter adds 40 m³. */
    private String waterOfMarchAndApril() {
        return utility.write("input/readings-new.csv", Utility.READINGS, "M2,2026-04-30,40")
                .run("2026-05-01")
                .last("ledger-lines")
                .where("kind", "water")
                .only("quantity");
    }

    @Test
    void itsLastDaysAreEstimatedWhenItIsExchanged() {
        exchange("192").succeeded();
        assertThat(waterOfMarchAndApril()).isEqualTo("55.000");
    }

    @Test
    void anAgreedUseTakesThePlaceOfTheEstimate() {
        exchange("192", "--quantity", "7").succeeded();
        assertThat(waterOfMarchAndApril()).isEqualTo("47.000");
    }

    @Test
    void ifItsDialHasMovedTheClerkSaysWhetherItWorked() {
        assertThat(exchange("194").refusal()).contains("marked faulty on 2026-02-28");
        exchange("194", "--no-faulty").succeeded();
        assertThat(waterOfMarchAndApril()).isEqualTo("42.000");
    }

    @Test
    void orThatItDidNot() {
        exchange("194", "--faulty").succeeded();
        assertThat(waterOfMarchAndApril()).isEqualTo("55.000");
    }

    @Test
    void aMeterThatWorkedHasNoAgreedUse() {
        assertThat(exchange("194", "--no-faulty", "--quantity", "10").refusal()).contains("only for a broken meter");
    }

    @Test
    void aSellersLastDaysAreEstimatedToo() {
        utility.command(
                        "customer transfer",
                        "--account",
                        "001",
                        "--to",
                        "002",
                        "--date",
                        "2026-03-15",
                        "--reading",
                        "192",
                        "--set",
                        "name=Jan Kos")
                .succeeded();
        assertThat(utility.all("ledger-lines")
                        .where("account", "001")
                        .where("kind", "water")
                        .show("quantity"))
                .containsExactly("59.000", "15.000");
    }

    @Test
    void theSameFigureEnteredAgainIsStillFaulty() throws IOException {
        try (Wiring wiring = Wiring.forCommand(
                JobSettings.read(Path.of(utility.job()), language -> {}),
                Language.ENGLISH,
                Map.of(),
                Clock.fixed(Instant.parse(NOW), ZoneOffset.UTC),
                () -> {},
                null)) {
            wiring.register()
                    .dataEntry()
                    .recordReading(
                            "M1",
                            new Reading(
                                    LocalDate.of(2026, 4, 30),
                                    new Volume(new BigDecimal("192.000")),
                                    Reading.Status.OK,
                                    null,
                                    null))
                    .carryOut(new ChangeAuthor("anna", Instant.parse(NOW), "Odczyt"));
        }
        assertThat(utility.run("2026-05-01").water()).endsWith("FV/2026/2 61.000");
    }
}
