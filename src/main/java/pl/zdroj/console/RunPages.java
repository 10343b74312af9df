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
import pl.zdroj.batch.internal.StoppedTotal;
import pl.zdroj.intake.RejectedRows;
import pl.zdroj.ledger.Overview;
import pl.zdroj.outbox.Outbox;
import pl.zdroj.rating.Mandate;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Database;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Warnings;
import pl.zdroj.table.Numbers;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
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
        boolean working = console.isWorking();
        if (console.latest().issuer().rehearsal()) {
            page.note(Page.Tone.WARNING, Text.of("report.rehearsal"));
        }
        return console.lease.read(database -> {
            Sql sql = database.sql();
            if (!working) {
                standing(page, Overview.of(sql, 1, database.isClaimedElsewhere(), console.today()));
                page.form(Form.post(asked, "/runs")
                        .field("date", "date", console.workingDate(sql))
                        .buttons(
                                new Runs(sql).unfinished().isPresent()
                                        ? new String[] {"restart"}
                                        : new String[] {"preview", "start", "interest", "remind"}));
                ScheduledRuns.next(console)
                        .ifPresent(time -> page.note(
                                Page.Tone.QUIET, Text.of("console.next_run", time.toLocalDate(), time.toLocalTime())));
            }
            console.task().ifPresent(task -> task(page, asked, task, working));
            new Runs(sql).last().filter(run -> !working).ifPresent(run -> warnings(page, asked, sql, run));
            List<Overview.RunState> runs = Overview.runsBefore(
                    sql, NumberUtils.toLong(asked.text("after"), Long.MAX_VALUE), working ? 1 : Page.ROWS, working);
            return page.heading("console.history")
                    .table("run kind state documents gross - -", runs, RunPages::row)
                    .more(runs, run -> run.run().id())
                    .refreshing(working)
                    .show();
        });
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

    private static void warnings(Page page, PageRequest asked, Sql sql, Run run) {
        long warnings = new Warnings(sql).count(run.id());
        long rejected = new RejectedRows(sql).count(run.id());
        if (warnings + rejected > 0) {
            page.heading("console.warnings", run.date(), warnings);
            new Warnings(sql).first(run.id(), WARNINGS_SHOWN).forEach(warning -> page.note(Page.Tone.WARNING, warning));
            page.links(
                    new Page.Link("/view/report/" + run.id(), Text.of("console.open_report")),
                    new Page.Link("/files", Text.of("console.rejected", rejected)));
        }
        new StoppedTotal(sql)
                .of(run.id())
                .ifPresent(total -> page.note(Page.Tone.BAD, Text.of("console.stopped_total", total))
                        .form(Form.post(asked, "/runs")
                                .hidden("date", run.date())
                                .hidden("total", total.zloty().toPlainString())
                                .buttons("accept")));
    }

    private static void task(Page page, PageRequest asked, BackgroundTask task, boolean working) {
        page.heading(working ? "console.now" : "console.last_task", task.title);
        task.bars().forEach(bar -> page.bar(Text.of("stage." + bar.stage().code()), bar.done(), bar.total()));
        task.notes().forEach(note -> page.note(Page.Tone.PLAIN, note));
        task.failure().ifPresent(cause -> page.note(Page.Tone.BAD, cause));
        task.report().ifPresent(report -> page.links(new Page.Link(report, Text.of("console.open_report"))));
        if (working) {
            page.form(Form.post(asked, "/runs/stop").buttons("stop"));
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
            LocalDate date = asked.date("date");
            Hand hand = asked.hand("console");
            switch (asked.text("do")) {
                case "preview" ->
                    console.start(Text.of("button.preview"), (database, task) -> {
                        try (Database scratch = database.scratchCopy()) {
                            console.billing(Mandate.BILL, date, null, task).preview(scratch, task::finished);
                        }
                    });
                case "restart" ->
                    console.start(
                            Text.of("button.restart"),
                            (database, task) -> console.billing(Mandate.BILL, console.today(), hand, task)
                                    .restart(database, hand)
                                    .ifPresent(task::finished));
                case "start" -> issue(Mandate.BILL, date, hand);
                case "accept" -> accept(asked, date, hand);
                case "interest" -> issue(new Mandate(Mandate.Action.CHARGE_INTEREST, null, null, ""), date, hand);
                case "remind" -> issue(new Mandate(Mandate.Action.REMIND, null, null, ""), date, hand);
                default -> throw Refusal.of("console.no_page");
            }
        });
    }

    /** Repeats the run that was stopped, for the total that the page showed. */
    private void accept(PageRequest asked, LocalDate date, Hand hand) throws IOException {
        Money total = asked.parsed("total", text -> Numbers.parse(text).flatMap(Money::exactly), "cell.not_money");
        Mandate mandate = console.lease
                .read(database -> new Runs(database.sql())
                        .last()
                        .filter(run ->
                                new StoppedTotal(database.sql()).of(run.id()).isPresent()))
                .orElseThrow(() -> Refusal.of("console.no_page"))
                .mandate();
        console.start(
                Text.of("action." + mandate.action().code()),
                (database, task) -> console.billing(mandate, date, hand, task)
                        .accepting(total, hand)
                        .issue(database, task::finished));
    }

    private void issue(Mandate mandate, LocalDate date, Hand hand) throws IOException {
        console.start(
                Text.of("action." + mandate.action().code()),
                (database, task) -> console.billing(mandate, date, hand, task).issue(database, task::finished));
    }

    @PostMapping("/runs/stop")
    ResponseEntity<String> stop(PageRequest asked) throws IOException {
        Optional<BackgroundTask> task = console.task().filter(BackgroundTask::isRunning);
        if (task.isPresent()) {
            task.get().stop();
            console.lease.read(database -> {
                new Acts(database.sql())
                        .add(asked.hand("console"), "stop", task.get().title.english());
                return task;
            });
        }
        return PageRequest.goTo("/runs");
    }

    @GetMapping("/view/report/{run}")
    ResponseEntity<String> report(@PathVariable long run) throws IOException {
        return reportIn(console.lease
                .read(database -> new Runs(database.sql()).find(run))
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
        List<Acts.Act> acts = console.lease.read(database ->
                new Acts(database.sql()).before(NumberUtils.toLong(asked.text("after"), Long.MAX_VALUE), Page.ROWS));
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
