package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.db.Json;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.TwoPeriodsBilled;
import tools.jackson.databind.JsonNode;

class FailedRunTest extends TwoPeriodsBilled {

    private void failWhileRendering() {
        utility.write("output/2026-07-06/ksef", "in the way");
        utility.prepare(
                () -> assertThat(utility.command("run", "--date", "2026-07-06").status())
                        .isEqualTo(1));
    }

    @Test
    void statusSaysWhereARunFailedWithTheWayOn() {
        failWhileRendering();

        assertThat(utility.command("status").succeeded().out())
                .containsPattern("Rendering documents +failed")
                .contains("Cause: ", "2026-07-06/ksef", "zdroj restart ");
    }

    @Test
    void statusTellsAScriptOfTheFailure() {
        failWhileRendering();

        JsonNode status = Json.tree(utility.command("status", "--json").out());

        assertThat(Stream.of("/runs/0/state", "/runs/0/date", "/runs/1/gross", "/outbox/0/channel")
                        .map(path -> status.at(path).asString()))
                .containsExactly("failed", "2026-07-06", "550.80", "paper");
    }

    @Test
    void restartFinishesTheRunOnceWithItsOwnDate() {
        failWhileRendering();
        utility.delete("output/2026-07-06/ksef");

        assertThat(utility.command("restart").succeeded().out()).contains("2026-07-06. Invoices: 1");

        assertThat(utility.last("ledger").show("issued")).containsExactly("2026-07-06");
        assertThat(utility.command("restart").succeeded().out()).contains("No run is unfinished");
        utility.command("verify").succeeded();
    }

    @Test
    void aRefusalAfterTheInterruptedRunWasFinishedDoesNotClaimThatNothingChanged() {
        utility.write("output/2026-07-06/ksef", "in the way").command("run", "--date", "2026-07-06");
        Result result = utility.delete("output/2026-07-06/ksef")
                .write("input/readings.csv", "no,such,columns")
                .command("run", "--date", "2026-07-07");

        assertThat(result.out()).contains("Run of 2026-07-06. Invoices: 1");
        assertThat(result.err()).contains("readings.csv");
        assertThat(result.status()).isEqualTo(1);
        assertThat(utility.command("run", "--date", "2026-07-07").refusal()).contains("readings.csv");
    }
}
