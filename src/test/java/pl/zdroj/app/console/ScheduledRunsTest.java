package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.register.history.Runs;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** The nightly run, and what the health address tells of it. */
class ScheduledRunsTest {
    private static final Instant NOW = Instant.parse("2026-03-02T12:00:00Z");

    private Utility utility;
    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder).at(NOW.toString());
    }

    private void serve(Instant now) throws IOException {
        console = Visitor.consoleOf(utility, Clock.fixed(now, ZoneOffset.UTC));
        anna = new Visitor(console);
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
    }

    /** The console was off for five nights, and the run that it then owes cannot write its folder. */
    private void failTheRunAfterDowntime(MailServer mail) throws Exception {
        mail.setUp(utility.append("job.yaml", "schedule: \"30 2 * * *\""));
        serve(NOW.minus(Duration.ofDays(5)));
        console.close();
        utility.write("output/2026-03-02/paper", "in the way");
        serve(NOW);
        Processes.await(() -> !mail.received().isEmpty());
    }

    @Test
    void aFailedRunRaisesTheAlarm() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            failTheRunAfterDowntime(mail);

            assertThat(mail.received().get(0).getSubject()).isEqualTo("Zdrój: the scheduled run of 2026-03-02 failed");
            assertThat(anna.get("health").statusCode()).isEqualTo(503);
        }
    }

    @Test
    void theNextNightFinishesAFailedRun() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            failTheRunAfterDowntime(mail);
            console.close();
            utility.delete("output/2026-03-02/paper");

            serve(NOW.plus(Duration.ofDays(1)));

            Processes.await(() -> anna.get("health").statusCode() == 200);
            assertThat(Csv.of(utility.folder.resolve("output/print/2026-03-03_0001.csv"))
                            .only("number"))
                    .isEqualTo("FV/2026/1");
        }
    }

    @Test
    void aFailureOfTheScheduleIsForgottenWithTheSchedule() throws IOException {
        utility.write("data/schedule.json", "{\"epochSecond\":1,\"failed\":true}");
        serve(NOW);
        assertThat(anna.get("health").statusCode()).isEqualTo(200);
    }

    @Test
    void aBrokenJobFileShowsInHealthAtOnce() throws IOException {
        serve(NOW);
        utility.append("job.yaml", "payment_days: soon");
        assertThat(anna.get("health").statusCode()).isEqualTo(503);
        utility.replace("job.yaml", "soon", "14");
        assertThat(anna.get("health").statusCode()).isEqualTo(200);
    }

    @Test
    void aScheduledRunThatIsRefusedItsDataCountsAsFailedAndNotAsBusy() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            mail.setUp(utility.append("job.yaml", "schedule: \"30 2 * * *\""));
            SetClock clock = new SetClock(NOW);
            console = Visitor.consoleOf(utility, clock);
            utility.run("2026-03-02").delete("data/db/zdroj.data");
            clock.now = NOW.plus(Duration.ofDays(1));
            Processes.await(() -> !mail.received().isEmpty());
            assertThat(new Visitor(console).get("health").statusCode()).isEqualTo(503);
        }
    }

    @Test
    void aScheduleThatWaitsForHoursOnAnotherCommandShowsInHealth() throws IOException {
        SetClock clock = new SetClock(NOW);
        console = Visitor.consoleOf(utility.append("job.yaml", "schedule: \"30 2 * * *\""), clock);
        try (Database hanging = Database.open(DataLocation.embedded(utility.folder.resolve("data")))) {
            clock.now = Instant.parse("2026-03-03T02:00:00Z");
            assertThat(new Visitor(console).get("health").statusCode()).isEqualTo(200);
            clock.now = Instant.parse("2026-03-03T08:00:00Z");
            assertThat(new Visitor(console).get("health").statusCode()).isEqualTo(503);
            assertThat(new Runs(hanging.sql(), new Snapshots(hanging.sql())).last())
                    .isEmpty();
        }
    }
}
