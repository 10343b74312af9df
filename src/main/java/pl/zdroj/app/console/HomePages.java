package pl.zdroj.app.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.StorageWatch;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Flash;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.interest.InterestRateService;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.UtilityStatus;
import pl.zdroj.reports.runfolder.WorkHistory;
import pl.zdroj.runs.uploads.Uploads;

/** What needs doing, and the log of what people have done. */
@Controller
record HomePages(
        Flash.Keeper flashes,
        WorkingDate workingDate,
        Uploads uploads,
        RefundService refundService,
        DebtService debtService,
        InboxService inboxService,
        OutboxService outboxService,
        UtilityStatus utilityStatus,
        WorkHistory workHistory,
        InterestRateService interestRateService,
        StorageWatch storageWatch,
        ScheduledRuns schedule) {

    @GetMapping("/")
    ResponseEntity<?> home(PageRequest asked) throws IOException {
        if (!asked.routes().isEmpty()) {
            return PageRequest.goTo("/reader");
        }
        Optional<String> resumed = flashes.waiting(asked.request)
                .filter(flash -> flash.resumes() && !flash.address().matches("/(?:\\?.*)?"))
                .map(Flash::address);
        if (resumed.isPresent()) {
            return PageRequest.goTo(resumed.get());
        }
        Overview overview = utilityStatus.overview(1);
        List<Text> alarms = new ArrayList<>(storageWatch.warnings());
        overview.ksefDeadline().ifPresent(alarms::add);
        outboxService.certificateEnd().map(CertificateEnd::message).ifPresent(alarms::add);
        refundService.deadline().ifPresent(alarms::add);
        InboxService.Tally inbox = inboxService.tally();
        inbox.urgent()
                .ifPresent(item -> alarms.add(Text.of(
                        "inbox.deadline",
                        item.kind().label(),
                        item.account(),
                        item.deadline().orElseThrow())));
        schedule.last()
                .filter(ScheduledRuns.Last::failed)
                .ifPresent(failed -> alarms.add(Text.of("console.schedule_failed")));
        List<Text> notes = new ArrayList<>();
        overview.runs()
                .forEach(last -> notes.add(Text.of(
                        "console.last_run",
                        last.run().date(),
                        last.run().request().action().label(),
                        last.issued().documents(),
                        last.issued().gross(),
                        last.state().label())));
        schedule.next()
                .ifPresent(time -> notes.add(Text.of("console.next_run", time.toLocalDate(), time.toLocalTime())));
        return asked.show(new HomeScreen(
                workingDate.get(),
                ListUtils.union(ListUtils.union(tasks(overview), debtTasks()), tasks(inbox)),
                alarms,
                notes));
    }

    private List<ToDo> tasks(Overview overview) throws IOException {
        long corrections = overview.holds().getOrDefault(HoldReason.NEEDS_CORRECTION, 0L);
        ToLongFunction<Predicate<OutboxEntry.State>> outbox = wanted -> overview.outbox().stream()
                .filter(count -> wanted.test(count.state()))
                .mapToLong(Outbox.Count::items)
                .sum();
        return Stream.of(
                        task(
                                "unfinished",
                                "/runs",
                                overview.runs().stream()
                                        .filter(run -> !run.run().finished() && run.state() != Overview.State.RUNNING)
                                        .count(),
                                Tone.BAD),
                        task(
                                "stopped",
                                "/runs",
                                overview.runs().stream()
                                        .filter(run -> run.state() == Overview.State.STOPPED
                                                && !run.run().request().wasAbandoned())
                                        .count(),
                                Tone.BAD),
                        task("troubled", "/outbox", outbox.applyAsLong(OutboxEntry.State::needsDecision), Tone.BAD),
                        task(
                                "held",
                                "/holds",
                                overview.holds().values().stream()
                                                .mapToLong(Long::longValue)
                                                .sum()
                                        - corrections,
                                Tone.WARNING),
                        task("corrections", "/holds/corrections", corrections, Tone.WARNING),
                        task(
                                "cancelled",
                                "/holds/cancelled",
                                overview.undecided().size(),
                                Tone.WARNING),
                        task("rejected", "/files", uploads.countRejectedRows(), Tone.WARNING),
                        task(
                                "refunds",
                                "/refunds",
                                refundService.in(Refund.State.ASKED).size(),
                                Tone.WARNING),
                        task("suspense", "/payments", overview.suspense(), Tone.WARNING),
                        task("unsent", "/outbox", outbox.applyAsLong(state -> !state.needsDecision()), Tone.PLAIN),
                        task(
                                "warnings",
                                "/runs",
                                workHistory
                                        .lastRun(1)
                                        .map(WorkHistory.LastRun::warnings)
                                        .orElse(0L),
                                Tone.PLAIN))
                .filter(task -> task.count() > 0)
                .toList();
    }

    private static List<ToDo> tasks(InboxService.Tally inbox) {
        return inbox.waiting().entrySet().stream()
                .map(kind -> task("inbox_" + kind.getKey().code(), "/inbox", kind.getValue(), Tone.WARNING))
                .toList();
    }

    private List<ToDo> debtTasks() throws IOException {
        return Stream.of(
                        task("call_off", "/debts", debtService.toCallOff().size(), Tone.BAD),
                        task(
                                "rate",
                                "/debts",
                                interestRateService.stale().stream().count(),
                                Tone.WARNING))
                .filter(task -> task.count() > 0)
                .toList();
    }

    private static ToDo task(String name, String address, long count, Tone tone) {
        return new ToDo(new Link(address, Text.of("todo." + name)), count, Text.of("todo." + name + ".why"), tone);
    }

    @GetMapping("/log")
    ResponseEntity<?> log(PageRequest asked) throws IOException {
        Table acts = new TableOf<>("acts", workHistory.acts())
                .column("when", act -> act.author().when())
                .column("who", act -> act.author().who())
                .column("what", act -> Words.act(act.what()))
                .column("subject", AuditLog.Act::subject)
                .column("reason", act -> Words.reason(act.author().why()))
                .continuingAfter(AuditLog.Act::id)
                .shown(asked);
        return asked.show(new TablesScreen(Text.of("menu.log"), List.of(), Optional.empty(), List.of(acts)));
    }
}
