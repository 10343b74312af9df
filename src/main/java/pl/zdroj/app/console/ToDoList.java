package pl.zdroj.app.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.platform.change.StorageWatch;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.interest.InterestRateService;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.WorkHistory;
import pl.zdroj.runs.uploads.Uploads;

/** What waits for a clerk, in the order in which the home page shows it. */
public record ToDoList(
        Uploads uploads,
        RefundService refundService,
        DebtService debtService,
        InterestRateService interestRateService,
        OutboxService outboxService,
        WorkHistory workHistory,
        StorageWatch storageWatch) {
    List<Text> alarms(Overview overview, InboxService.Tally inbox) {
        List<Text> alarms = new ArrayList<>(storageWatch.warnings());
        overview.ksefDeadline().ifPresent(alarms::add);
        outboxService.certificateEnd().map(CertificateEnd::message).ifPresent(alarms::add);
        refundService.deadline().ifPresent(alarms::add);

        inbox.urgent()
                .ifPresent(item -> alarms.add(Text.of(
                        "inbox.deadline",
                        item.kind().label(),
                        item.account(),
                        item.deadline().orElseThrow())));
        return alarms;
    }

    List<ToDo> tasks(Overview overview, InboxService.Tally inbox) {
        long corrections = overview.holds().getOrDefault(HoldReason.NEEDS_CORRECTION, 0L);
        long held =
                overview.holds().values().stream().mapToLong(Long::longValue).sum();
        long unfinished = overview.runs().stream()
                .filter(run -> !run.run().finished() && run.state() != Overview.State.RUNNING)
                .count();
        long stopped = overview.runs().stream()
                .filter(run -> run.state() == Overview.State.STOPPED
                        && !run.run().request().wasAbandoned())
                .count();
        long warnings =
                workHistory.lastRun(1).map(WorkHistory.LastRun::warnings).orElse(0L);
        Stream<ToDo> office = Stream.of(
                task("unfinished", "/runs", unfinished, Tone.BAD),
                task("stopped", "/runs", stopped, Tone.BAD),
                task("troubled", "/outbox", inOutbox(overview, OutboxEntry.State::needsDecision), Tone.BAD),
                task("held", "/holds", held - corrections, Tone.WARNING),
                task("corrections", "/holds/corrections", corrections, Tone.WARNING),
                task("cancelled", "/holds/cancelled", overview.undecided().size(), Tone.WARNING),
                task("rejected", "/files", uploads.countRejectedRows(), Tone.WARNING),
                task("refunds", "/refunds", refundService.in(Refund.State.ASKED).size(), Tone.WARNING),
                task("suspense", "/payments", overview.suspense(), Tone.WARNING),
                task("unsent", "/outbox", inOutbox(overview, state -> !state.needsDecision()), Tone.PLAIN),
                task("warnings", "/runs", warnings, Tone.PLAIN),
                task("call_off", "/debts", debtService.toCallOff().size(), Tone.BAD),
                task("rate", "/debts", interestRateService.stale().stream().count(), Tone.WARNING));
        Stream<ToDo> told = inbox.waiting().entrySet().stream()
                .map(kind -> task("inbox_" + kind.getKey().code(), "/inbox", kind.getValue(), Tone.WARNING));
        return Stream.concat(office, told).filter(task -> task.count() > 0).toList();
    }

    private static long inOutbox(Overview overview, Predicate<OutboxEntry.State> wanted) {
        return overview.outbox().stream()
                .filter(count -> wanted.test(count.state()))
                .mapToLong(Outbox.Count::items)
                .sum();
    }

    private static ToDo task(String name, String address, long count, Tone tone) {
        return new ToDo(new Link(address, Text.of("todo." + name)), count, Text.of("todo." + name + ".why"), tone);
    }
}
