package pl.zdroj.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.ledger.Overview;
import pl.zdroj.outbox.Outbox;
import pl.zdroj.rating.Mandate;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Run;
import pl.zdroj.table.Numbers;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.BillingRuns;
import pl.zdroj.usecases.internal.Reports;
import pl.zdroj.usecases.internal.RunOrder;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;

/** The runs: starting, following and finishing them, and the log of what people did. */
@Controller
class RunPages {
    private static final int WARNINGS_SHOWN = 5;

    private final ConsoleState console;

    RunPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/runs")
    ResponseEntity<String> runs(PageRequest asked) throws IOException {
        Page page = new Page(asked, Text.of("menu.runs"));
        // Asked before anything is read, so that a page which does not refresh is never an outdated one.
        boolean working = console.isWorking();
        boolean running = console.isRunning();
        Reports reports = console.office.reports();
        if (console.latest().issuer().rehearsal()) {
            page.note(Page.Tone.WARNING, Text.of("report.rehearsal"));
        }
        Optional<Reports.LastRun> last = running ? Optional.empty() : reports.lastRun(WARNINGS_SHOWN);
        if (!running) {
            standing(page, reports.overview(1));
            page.form(Form.post(asked, "/runs")
                    .field("date", "date", console.office.workingDate())
                    .buttons(
                            last.filter(run -> !run.run().finished()).isPresent()
                                    ? new String[] {"restart"}
                                    : new String[] {"preview", "start", "interest", "remind"}));
            ScheduledRuns.next(console)
                    .ifPresent(time -> page.note(
                            Page.Tone.QUIET, Text.of("console.next_run", time.toLocalDate(), time.toLocalTime())));
        }
        console.tasks().forEach(task -> task(page, asked, task));
        last.ifPresent(run -> warnings(page, asked, run));
        List<Overview.RunState> runs =
                reports.runsBefore(NumberUtils.toLong(asked.text("after"), Long.MAX_VALUE), running ? 1 : Page.ROWS);
        return page.heading("console.history")
                .table("run kind state documents gross - -", runs, RunPages::row)
                .more(runs, run -> run.run().id())
                .refreshing(working)
                .show();
    }

    private void standing(Page page, Overview overview) {
        long held =
                overview.holds().values().stream().mapToLong(Long::longValue).sum();
        long troubled = overview.outbox().stream()
                .filter(count -> count.state().needsDecision())
                .mapToLong(Outbox.Count::items)
                .sum();
        page.tiles(
                new Page.Tile("/holds", "column.held", held, held > 0),
                new Page.Tile("/payments", "report.suspense", overview.suspense(), overview.suspense() > 0),
                new Page.Tile("/outbox", "console.troubled", troubled, troubled > 0));
        overview.ksefDeadline().ifPresent(warning -> page.note(Page.Tone.WARNING, warning));
    }

    private static void warnings(Page page, PageRequest asked, Reports.LastRun last) {
        Run run = last.run();
        if (last.warnings() + last.rejectedRows() > 0) {
            page.heading("console.warnings", run.date(), last.warnings());
            last.firstWarnings().forEach(warning -> page.note(Page.Tone.WARNING, warning));
            page.links(
                    new Page.Link("/view/report/" + run.id(), Text.of("console.open_report")),
                    new Page.Link("/files", Text.of("console.rejected", last.rejectedRows())));
        }
        last.stoppedAt()
                .ifPresent(total -> page.note(Page.Tone.BAD, Text.of("console.stopped_total", total))
                        .form(Form.post(asked, "/runs")
                                .hidden("date", run.date())
                                .hidden("total", total.zloty().toPlainString())
                                .buttons("accept")));
    }

    private static void task(Page page, PageRequest asked, BackgroundTask task) {
        boolean working = task.isRunning();
        page.heading(working ? "console.now" : "console.last_task", task.title);
        task.bars().forEach(bar -> page.bar(Text.of("stage." + bar.stage().code()), bar.done(), bar.total()));
        task.notes().forEach(note -> page.note(Page.Tone.PLAIN, note));
        task.failure().ifPresent(cause -> page.note(Page.Tone.BAD, cause));
        task.report().ifPresent(report -> page.links(new Page.Link(report, Text.of("console.open_report"))));
        if (working) {
            page.form(Form.post(asked, "/runs/stop").hidden("kind", task.kind).buttons("stop"));
        }
    }

    private static List<Object> row(Overview.RunState state) {
        Run run = state.run();
        return List.of(
                run.folder(),
                Text.of("action." + run.mandate().action().code()),
                Text.of("run_state." + state.state().code()),
                state.issued().documents(),
                state.issued().gross(),
                requireNonNullElse(run.failure(), ""),
                run.finished() ? new Page.Link("/view/report/" + run.id(), Text.of("console.report")) : "");
    }

    @PostMapping("/runs")
    ResponseEntity<String> start(PageRequest asked) throws IOException {
        return asked.attempt("/runs", "/runs", () -> {
            BillingRuns runs = console.office.runs();
            LocalDate date = asked.date("date");
            Hand hand = asked.hand("console");
            switch (asked.text("do")) {
                case "preview" ->
                    console.start(
                            BackgroundTask.Kind.RUN,
                            Text.of("button.preview"),
                            task -> runs.preview(new RunOrder(Mandate.BILL, date, null), task, task::finished));
                case "restart" ->
                    console.start(
                            BackgroundTask.Kind.RUN,
                            Text.of("button.restart"),
                            task -> runs.restart(hand, task).ifPresent(task::finished));
                case "start" -> console.startRun(new RunOrder(Mandate.BILL, date, hand));
                case "accept" ->
                    console.startRun(runs.acceptingStopped(
                            date,
                            asked.parsed(
                                    "total", text -> Numbers.parse(text).flatMap(Money::exactly), "cell.not_money"),
                            hand));
                case "interest" ->
                    console.startRun(
                            new RunOrder(new Mandate(Mandate.Action.CHARGE_INTEREST, null, null, ""), date, hand));
                case "remind" ->
                    console.startRun(new RunOrder(new Mandate(Mandate.Action.REMIND, null, null, ""), date, hand));
                default -> throw Refusal.of("console.no_page");
            }
        });
    }

    @PostMapping("/runs/stop")
    ResponseEntity<String> stop(PageRequest asked) throws IOException {
        for (BackgroundTask task : console.tasks()) {
            if (task.isRunning() && task.kind.name().startsWith(asked.text("kind"))) {
                task.stop();
                console.office.runs().logStop(task.title, asked.hand("console"));
            }
        }
        return PageRequest.goTo("/runs");
    }

    @GetMapping("/view/report/{run}")
    ResponseEntity<String> report(@PathVariable long run) throws IOException {
        return reportIn(console.office
                .reports()
                .run(run)
                .orElseThrow(() -> Refusal.of("console.no_page"))
                .folder());
    }

    @GetMapping("/view/preview")
    ResponseEntity<String> preview() throws IOException {
        return reportIn("preview");
    }

    /** It lies in a folder that others can write to, so whatever it has become, it runs no script. */
    private ResponseEntity<String> reportIn(String folder) throws IOException {
        Path report = console.job.output().resolve(folder).resolve("report.html");
        if (!Files.isRegularFile(report)) {
            throw Refusal.of("io.missing", report);
        }
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'")
                .body(Files.readString(report));
    }

    @GetMapping("/log")
    ResponseEntity<String> log(PageRequest asked) throws IOException {
        List<Acts.Act> acts =
                console.office.reports().actsBefore(NumberUtils.toLong(asked.text("after"), Long.MAX_VALUE), Page.ROWS);
        return new Page(asked, Text.of("menu.log"))
                .table(
                        "when who what subject reason",
                        acts,
                        act -> List.of(
                                asked.language.format(act.hand().day()) + " "
                                        + act.hand().when().atZone(Days.POLAND).toLocalTime(),
                                act.hand().who(),
                                act.what(),
                                act.subject(),
                                act.hand().why()))
                .more(acts, Acts.Act::id)
                .show();
    }
}
