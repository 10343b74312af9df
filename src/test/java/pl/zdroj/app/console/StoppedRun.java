package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.RunFailed;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.testing.Utility;

/** Leaves a run unfinished. */
public final class StoppedRun {
    private StoppedRun() {}

    /** With its accounts rated, and nothing issued. */
    public static Utility beforePosting(Utility utility, String day) throws IOException {
        Progress stopping = new Progress() {
            @Override
            public void begin(Stage stage, long total) {
                if (stage == Stage.POST) {
                    throw Refusal.of("console.stopped");
                }
            }
        };
        try (Wiring wiring = Wiring.forCommand(
                JobSettings.read(Path.of(utility.job()), language -> {}),
                Language.ENGLISH,
                Map.of(),
                Clock.systemUTC(),
                () -> {},
                null)) {
            assertThatThrownBy(() -> wiring.runs()
                            .billingRuns()
                            .issue(
                                    new RunOrder(RunRequest.Billing.ALL, LocalDate.parse(day), null),
                                    stopping,
                                    summary -> {}))
                    .isInstanceOf(RunFailed.class);
        }
        return utility;
    }
}
