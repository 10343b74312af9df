package pl.zdroj.reports.runfolder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.register.history.Run;

/**
 * How a utility stands: its last runs, and all that waits for somebody.
 *
 * @param undecided the cancelled invoices of which nobody has said whether to bill them again
 */
public record Overview(
        List<RunState> runs,
        Map<HoldReason, Long> holds,
        List<Outbox.Count> outbox,
        Optional<Text> ksefDeadline,
        long suspense,
        List<Cancellation> undecided) {
    public enum State implements Labelled {
        FINISHED,
        RUNNING,
        FAILED,
        INTERRUPTED,
        /** It has ended without issuing what it had worked out: a check stopped it, or a person abandoned it. */
        STOPPED;

        @Override
        public Text label() {
            return Text.of("run_state." + code());
        }
    }

    public record RunState(Run run, State state, Documents.Sums issued, List<Step> steps) {}

    /** @param status Spring Batch's, in lower case */
    public record Step(String name, String status, long seconds) {}
}
