package pl.zdroj.register.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import jakarta.mail.internet.MimeMultipart;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class LeaksTest {
    @TempDir
    Path folder;

    /** A reading a day up to 20 March, each so many litres above the last. */
    private static String[] daily(int... litres) {
        return IntStream.range(0, litres.length)
                .mapToObj(i -> "M1,%s,%s"
                        .formatted(
                                LocalDate.of(2026, 3, 21).minusDays(litres.length - i),
                                BigDecimal.valueOf(
                                        120_000
                                                + IntStream.of(litres)
                                                        .limit(i + 1)
                                                        .sum(),
                                        3)))
                .toArray(String[]::new);
    }

    private static int[] usualThen(int... litres) {
        return IntStream.concat(IntStream.generate(() -> 300).limit(20 - litres.length), IntStream.of(litres))
                .toArray();
    }

    private static String inbox(Utility utility, String day) {
        utility.command("import", "--date", day).succeeded();
        return utility.zdroj("inbox", "list", utility.job()).succeeded().out();
    }

    private Utility leaking() {
        Utility utility = accounts(Utility.small(folder), "001;email=anna@example.com")
                .append("input/readings.csv", daily(usualThen(900, 950, 910)));
        utility.prepare(() -> utility.command("import", "--date", "2026-03-21").succeeded());
        return utility;
    }

    @Test
    void useThatStaysUpIsReportedWithItsFigures() {
        Utility utility = leaking();

        assertThat(utility.inbox()).hasSize(1);
        assertThat(utility.command("inbox list").out()).containsSubsequence("M1", "0.92 m³", "2026-03-17", "0.33 m³");
    }

    @Test
    void mailingLeaksNeedsAMailServer() {
        Result result = leaking().command("inbox mail-leaks");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("no mail server");
    }

    @Test
    void aLeakThatGoesOnIsMailedOnce() throws Exception {
        Utility utility = leaking();
        try (MailServer mail = new MailServer("tls")) {
            mail.setUp(utility);
            utility.command("inbox mail-leaks").succeeded();

            assertThat(inbox(utility.append("input/readings.csv", "M1,2026-03-21,128.8"), "2026-03-22"))
                    .contains("inbox: 0");
            utility.command("inbox mail-leaks").succeeded();

            assertThat(mail.received()).hasSize(1);
            MimeMultipart parts = (MimeMultipart) mail.received().get(0).getContent();
            assertThat((String) parts.getBodyPart(0).getContent()).contains("0,92 m³");
        }
    }

    @Test
    void aFilledPoolASmallRiseOrAReturnFromHolidayIsNoLeak() {
        int[] holiday = IntStream.range(0, 20).map(day -> day < 14 ? 0 : 400).toArray();
        assertThat(inbox(
                        Utility.small(folder.resolve("holiday")).append("input/readings.csv", daily(holiday)),
                        "2026-03-21"))
                .contains("inbox: 0");
        assertThat(inbox(
                        Utility.small(folder.resolve("pool"))
                                .append("input/readings.csv", daily(usualThen(9000, 300, 300))),
                        "2026-03-21"))
                .contains("inbox: 0");
        assertThat(inbox(
                        Utility.small(folder.resolve("guests"))
                                .append("input/readings.csv", daily(usualThen(550, 550, 550))),
                        "2026-03-21"))
                .contains("inbox: 0");
    }

    @Test
    void bimonthlyReadingsShowALeakToo() {
        Utility utility = Utility.small(folder).append("input/readings.csv", "M1,2026-04-30,170", "M1,2026-06-30,222");
        assertThat(inbox(utility, "2026-07-01")).contains("since 2026-02-28");
    }

    @ParameterizedTest
    @CsvSource({"LEAK,2026-03-21,1", "BURST,2026-03-21,1", "DRY,2026-03-21,0", "LEAK,2026-05-21,0"})
    void aRadiosFreshAlarmIsReported(String alarm, String today, int items) {
        Utility utility = Utility.small(folder)
                .write(
                        "input/readings-radio.jsonl",
                        "{\"id\":\"M1\",\"total_m3\":125,\"status\":\"" + alarm
                                + "\",\"timestamp\":\"2026-03-20T10:00:00Z\"}");
        assertThat(inbox(utility, today)).contains("inbox: " + items);
    }
}
