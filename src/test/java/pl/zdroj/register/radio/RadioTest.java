package pl.zdroj.register.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Utility;

class RadioTest {
    private Utility utility;

    @BeforeEach
    void aRadioMeterWithItsOpeningReading(@TempDir Path folder) {
        utility = Utility.small(folder)
                .replace("input/meters.csv", "M1", "0014A807")
                .write("input/readings.csv", Utility.READINGS, "0014A807,2025-12-31,100");
    }

    private static String telegram(String time, String total) {
        return "{\"_\":\"telegram\",\"id\":\"0014a807\",\"total_m3\":%s,\"status\":\"OK\",\"timestamp\":\"2026-%s:00:00Z\"}"
                .formatted(total, time);
    }

    @Test
    void twoRejectionsOnOneLineAreBothKeptWhereAPageEnds() {
        String bad = "{\"id\":\"0014a807\",\"total_m3\":1}";
        utility.write("input/readings/radio.jsonl", (bad + "\n").repeat(499) + bad + bad, telegram("02-28T08", "119"));

        assertThat(utility.run("2026-03-02").last("rejected").rows()).hasSize(501);
        assertThat(utility.run("2026-03-03").last("rejected").rows()).hasSize(501);
    }

    @Test
    void theLastGoodTelegramOfThePolishDayIsItsReading() {
        utility.write(
                        "input/readings/radio.jsonl",
                        telegram("02-28T23", "121"),
                        telegram("02-28T08", "119"),
                        telegram("02-28T12", "0"),
                        telegram("02-28T20", "120.666667"),
                        telegram("02-28T22", "4294967.295"),
                        telegram("02-28T22", "4294967.295"),
                        telegram("02-27T12", "118").replace("OK", "leak, REVERSE"),
                        telegram("02-27T12", "5").replace("0014a807", "neighbour"),
                        telegram("02-28T12", "6").replace("0014a807", "neighbour"))
                .run("2026-03-02");

        assertThat(utility.water()).containsExactly("FV/2026/1 20.667");
        assertThat(utility.last("warnings").show("message"))
                .hasSize(5)
                .anyMatch(message -> message.contains("line 3: meter 0014a807 sent 0.000"))
                .anyMatch(message -> message.contains("sent 4294967.295"))
                .anyMatch(message -> message.contains("alarm LEAK"))
                .anyMatch(message -> message.contains("alarm REVERSE"))
                .anyMatch(message -> message.endsWith("passed over: 1."));
    }

    @Test
    void aFilesOnlyTelegramIsJudgedByTheStoredReadingBeforeIt() {
        utility.run("2026-02-01")
                .write("input/wmbusmeters.jsonl", telegram("02-28T12", "0"))
                .run("2026-03-02");

        assertThat(utility.holds()).containsExactly("001 reading_missing");
        assertThat(utility.last("warnings").only("message")).contains("dropped");
    }

    @Test
    void aRadioChangesNeitherATypedReadingNorABilledOne() {
        utility.write("input/readings.jsonl", telegram("02-28T08", "119"))
                .run("2026-03-02")
                .append("input/readings.csv", "0014A807,2026-04-30,130")
                .run("2026-03-03")
                .append("input/readings.jsonl", telegram("02-28T20", "120"), telegram("04-30T20", "131"))
                .run("2026-05-04");

        assertThat(utility.water()).containsExactly("FV/2026/1 19.000", "FV/2026/2 11.000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-28 22:30:00Z",
                "2026-02-28 22:30",
                "2026-02-28T22:30:00.250+0000",
                "2026-03-01T00:30:00+02:00",
                "2026-03-01T00:30:00+02"
            })
    void aTimeIsReadInAnyIsoForm(String time) {
        utility.write(
                        "input/readings.jsonl",
                        telegram("02-28T22", "120").replace("2026-02-28T22:00:00Z", time),
                        telegram("02-28T22", "119"),
                        telegram("02-28T23", "121"))
                .run("2026-03-02");

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000");
    }

    @Test
    void aBrokenLineIsRejectedAndTheOthersAreRead() {
        utility.write("input/readings.jsonl", "{\"media\":\"wat", telegram("02-28T20", "120"))
                .run("2026-03-02");

        assertThat(utility.last("rejected").show("file", "line")).containsExactly("readings.jsonl 1");
        assertThat(utility.water()).containsExactly("FV/2026/1 20.000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"total_m3\":null", "\"total_l\":120000", "\"total_m3\":\"\"", "\"total_m3\":{}"})
    void aKnownMeterThatSendsNoTotalIsNamedInTheSummary(String total) {
        String line = telegram("02-28T20", "120").replace("\"total_m3\":120", total);
        utility.write("input/readings.jsonl", telegram("01-05T20", "101"), line, line.replace("0014a807", "neighbour"));

        assertThat(utility.command("run", "--date", "2026-03-02").out())
                .contains("line 2: since 2026-02-28 the telegrams of meter 0014a807 have no usable total_m3")
                .doesNotContain("neighbour");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[%s,%s]", "[\n%s,\n%s\n]", "[2026-02-28 21:00] %s\n[2026-02-28 22:00] %s", "%s%s", "%s\n\n%s"})
    void telegramsAreFoundHoweverTheyAreLaidOut(String layout) {
        String spread = telegram("02-28T21", "120")
                .replace("{", "{\n\"name\": \"a } \\\" b\",\n\"list\": [\n{\"x\": 1},\n2\n],\n")
                .replace(",\"", ",\n  \"")
                .replace("Z\"}", "Z\"\n}");
        utility.write("input/readings.json", layout.formatted(telegram("02-28T20", "119"), spread))
                .run("2026-03-02");

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000");
        assertThat(utility.last("rejected").rows()).isEmpty();
        assertThat(utility.last("warnings").rows()).isEmpty();
    }
}
