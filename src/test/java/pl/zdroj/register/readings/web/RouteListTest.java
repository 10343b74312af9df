package pl.zdroj.register.readings.web;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Utility;

/** Typing a route's readings down its list. Meter M1 has 140 saved for 29 April, and M3 has yet to be read. */
class RouteListTest {
    private static final String LIST = "readings/route?route=R1&date=2026-04-29";
    private static final Pattern FIELD = Pattern.compile(
            "<input[^>]* type=\"(?:hidden|text|date)\"[^>]* name=\"([^\"]+)\"[^>]*?\\svalue=\"([^\"]*)\"");

    @TempDir
    Path folder;

    private Utility utility;
    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void saveOneReading() throws IOException {
        utility = ReaderTest.withRoutes(folder);
        console = Visitor.consoleOf(utility, Clock.fixed(Instant.parse("2026-04-30T10:00:00Z"), ZoneOffset.UTC));
        anna = new Visitor(console);
        anna.logIn("anna", Visitor.PASSWORD);
        send(anna.get(LIST).body(), "value.M1", "140");
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
    }

    private static Map<String, String> fields(String page) {
        return FIELD.matcher(StringUtils.substringAfter(page, "<main"))
                .results()
                .collect(toMap(field -> field.group(1), field -> field.group(2).replace("&amp;", "&")));
    }

    /** The page's form as a browser sends it, with these fields changed. An empty one goes as a space, since a visitor would leave it out. */
    private String send(String page, String... changed) {
        Map<String, String> fields = fields(page);
        for (int i = 0; i < changed.length; i += 2) {
            fields.put(changed[i], changed[i + 1]);
        }
        return anna.postBare(
                        "readings/route",
                        fields.entrySet().stream()
                                .flatMap(field ->
                                        Stream.of(field.getKey(), StringUtils.defaultIfEmpty(field.getValue(), " ")))
                                .toArray())
                .body();
    }

    private List<String> april() {
        return utility.export("readings").show("meter", "date", "value").stream()
                .filter(reading -> reading.contains("2026-04"))
                .toList();
    }

    @Test
    void anotherDateTakesTheTypedReadingsAndNotTheSavedOnes() {
        send(anna.get(LIST).body(), "date", "2026-04-30", "value.M3", "20");

        assertThat(april()).containsExactly("M1 2026-04-29 140.000", "M3 2026-04-30 20.000");
    }

    @Test
    void aReadingTypedInTheYearBeforeIsRefused() {
        String page = anna.post(
                        "holds/reading",
                        "do",
                        "enter",
                        "id",
                        "001",
                        "meter",
                        "M1",
                        "date",
                        "2025-04-30",
                        "value",
                        "141",
                        "status",
                        "ok",
                        "reason",
                        "Odczyt")
                .body();

        assertThat(page).contains("Check the year");
        assertThat(utility.export("readings").show("date")).doesNotContain("2025-04-30");
    }

    @Test
    void showingAnotherDayKeepsWhatWasTyped() {
        String page = send(anna.get(LIST).body(), "date", "2026-04-30", "value.M3", "20", "do", "show_day");

        assertThat(fields(page))
                .containsEntry("listed", "2026-04-30")
                .containsEntry("value.M3", "20")
                .containsEntry("value.M1", "");
        assertThat(april()).containsExactly("M1 2026-04-29 140.000");
    }

    @Test
    void anEmptiedValueIsWithdrawnOnceThatIsConfirmed() {
        String preview = send(anna.get(LIST).body(), "value.M1", "");
        assertThat(april()).hasSize(1);

        send(preview);

        assertThat(april()).isEmpty();
    }

    @Test
    void changingASavedValueTogetherWithTheDateIsRefused() {
        String page = send(anna.get(LIST).body(), "date", "2026-04-30", "value.M1", "141");

        assertThat(page).contains("Nothing was saved");
        assertThat(fields(page)).containsEntry("value.M1", "141").containsEntry("date", "2026-04-30");
        assertThat(april()).containsExactly("M1 2026-04-29 140.000");
    }

    @Test
    void aReadingThatTheListDidNotShowIsNotOverwritten() {
        String otherDay = anna.get("readings/route?route=R1&date=2026-04-28").body();

        assertThat(send(otherDay, "date", "2026-04-29", "value.M1", "141")).contains("already has a reading");
        assertThat(april()).containsExactly("M1 2026-04-29 140.000");
    }

    @Test
    void aSavedValueIsMendedOnItsOwnDay() {
        send(anna.get(LIST).body(), "value.M1", "141");

        assertThat(april()).containsExactly("M1 2026-04-29 141.000");
    }

    @Test
    void theNextPageIsForTheDateThatWasSaved() {
        String next = send(anna.get(LIST).body(), "date", "2026-04-30", "value.M3", "20", "more", "yes");

        assertThat(fields(next)).containsEntry("page", "2").containsEntry("date", "2026-04-30");
    }
}
