package pl.zdroj.runs.jobs.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.BackgroundTasks;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.platform.web.WorkScreen;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.request.Selection;
import pl.zdroj.register.history.Run;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.customer.web.CardTables;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.WorkHistory;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.preview.Reviews;

/** The runs: starting one, finishing or abandoning one, and what each has issued. */
@Controller
public record RunPages(
        WorkingDate workingDate,
        RunTasks runTasks,
        BillingRuns billingRuns,
        Reviews reviews,
        IssuedLists issuedLists,
        WorkHistory workHistory,
        BackgroundTasks tasks) {
    private static final int WARNINGS_SHOWN = 3;

    @GetMapping("/runs")
    ResponseEntity<?> runs(PageRequest asked) throws IOException {
        // Asked before anything is read, so that a page which does not refresh is never an outdated one.
        List<WorkScreen> work =
                tasks.latest().stream().map(BackgroundTask::shown).toList();
        boolean running = tasks.isRunning();
        if (asked.request.getHeader(PageRequest.BY_SCRIPT) != null
                && work.stream().noneMatch(WorkScreen::running)) {
            return ResponseEntity.noContent().build();
        }
        Rows<Overview.RunState> runs = workHistory.runs();
        Optional<WorkHistory.LastRun> last = running ? Optional.empty() : workHistory.lastRun(WARNINGS_SHOWN);
        Table history = new TableOf<>("runs", runs)
                .column("run", state -> RunTasks.link(state.run()))
                .column(
                        "kind",
                        state -> state.run().request().wasAbandoned()
                                ? Text.of("console.abandoned")
                                : state.run().request().action())
                .column("subject", state -> subject(state.run().request()))
                .column(
                        "state",
                        state -> new Cells.Badge(
                                state.state() == Overview.State.FINISHED ? Tone.GOOD : Tone.WARNING, state.state()))
                .column("documents", state -> state.issued().documents())
                .column("gross", state -> state.issued().gross())
                .continuingAfter(state -> state.run().id())
                .perPage(TableOf.ROWS / 2)
                .shown(asked);
        List<Text> warnings = last.map(WorkHistory.LastRun::firstWarnings).orElse(List.of());
        return asked.show(new RunsScreen(
                workingDate.get(),
                work,
                running,
                runs.first(1).stream()
                        .filter(state -> !state.run().finished() && !running)
                        .findFirst(),
                warnings,
                last,
                history));
    }

    private static List<String> subject(RunRequest request) {
        return Stream.of(
                        request.namedInvoice().stream(),
                        request.accounts().stream().limit(5),
                        request.routes().stream(),
                        request.uploadedFile().stream())
                .flatMap(part -> part)
                .toList();
    }

    @GetMapping("/runs/one")
    ResponseEntity<?> one(PageRequest asked) throws IOException {
        Overview.RunState state = workHistory.run(asked.id("id"));
        Run run = state.run();
        Documents.Sums sums = state.issued();
        Table warnings = new TableOf<>("warnings", workHistory.warningsOf(run.id()))
                .column("account", warning -> warning.account() == null ? "" : Link.account(warning.account()))
                .column("message", Warning::message)
                .perPage(TableOf.ROWS / 5)
                .shown(asked);
        List<Link> links = isIn(asked.language, run.folder())
                ? List.of(new Link("/view/report/" + run.id(), Text.of("console.open_report")))
                : List.of();
        return asked.show(new RunScreen(
                state,
                List.of(
                        Fact.of("documents", sums.documents()),
                        Fact.of("net", sums.net()),
                        Fact.of("vat", sums.vat()),
                        Fact.of("gross", sums.gross())),
                links,
                List.of(
                        warnings,
                        CardTables.issued("issued", issuedLists.ofRun(run.id()), true)
                                .shown(asked))));
    }

    @PostMapping("/runs")
    ResponseEntity<?> start(PageRequest asked) throws IOException {
        Submission form = new Submission(asked, "/runs");
        return form.attempt(() -> {
            ChangeAuthor hand = asked.handWithAnyReason();
            return switch (asked.text("do")) {
                case "restart" -> restart(form, hand);
                case "abandon" -> form.carryOut(Submission.Reason.OPTIONAL, () -> abandoning(form));
                case "preview" -> preview(form, new RunOrder(RunRequest.Billing.ALL, asked.date("date"), null));
                case "accept" ->
                    runTasks.start(form, billingRuns.acceptingStopped(asked.date("date"), asked.money("total"), hand));
                default ->
                    runTasks.start(
                            form, new RunOrder(request(asked), asked.date("date"), hand).saying(asked.text("message")));
            };
        });
    }

    private static RunRequest request(PageRequest asked) {
        String account = asked.optional("account", asked::text);
        Selection only = new Selection(
                Stream.ofNullable(asked.optional("route", asked::text)).toList(),
                Stream.ofNullable(account).toList());

        if (!only.routes().isEmpty() && !asked.text("do").equals("start")) {
            throw Refusal.of("console.route_only_bills");
        }
        return switch (asked.text("do")) {
            case "start" ->
                only.routes().isEmpty() && account == null ? RunRequest.Billing.ALL : new RunRequest.Billing(only);
            case "invoice" -> new RunRequest.OneOffInvoice(asked.text("account"));
            case "interest" -> new LetterRequest.AboutDebts(RunAction.CHARGE_INTEREST, account);
            case "remind" -> new LetterRequest.AboutDebts(RunAction.REMIND, account);
            case "demand" -> new LetterRequest.AboutDebts(RunAction.DEMAND, account);
            case "cut_off" -> new LetterRequest.CutOff(asked.text("account"), asked.optional("day", asked::date));
            case "call_off" -> new LetterRequest.AboutDebts(RunAction.CALL_OFF, asked.text("account"));
            case "confirm_balances" ->
                new LetterRequest.Confirmations(
                        account, asked.date("day"), asked.text("whom").equals("all"));
            case "claim_subsidy" ->
                new LetterRequest.SubsidyNote(
                        asked.text("account"), asked.text("area"), asked.optional("day", asked::date));
            default -> throw Refusal.of("console.no_page");
        };
    }

    /** A dry run for a script, which then reads its report. */
    private ResponseEntity<?> preview(Submission form, RunOrder order) {
        Reviews inOwnLanguage = reviews.in(form.asked().language);
        tasks.start(
                BackgroundTask.TaskType.PREVIEW,
                Text.of("button.preview"),
                form.returning(),
                task -> RunTasks.reviewed(task, inOwnLanguage.ofRun(order, task)));
        return PageRequest.goTo("/runs");
    }

    private ResponseEntity<?> restart(Submission form, ChangeAuthor hand) {
        Language language = form.asked().language;
        Text title = Text.of("button.restart");
        if (form.asked().has("review")) {
            return PageRequest.goTo(tasks.start(
                    BackgroundTask.TaskType.PREVIEW,
                    title,
                    form.returning(),
                    task -> RunTasks.reviewed(task, reviews.in(language).ofRestart(task))));
        }
        tasks.start(
                BackgroundTask.TaskType.RUN,
                title,
                form.returning(),
                task -> billingRuns.in(language).restart(hand, task).ifPresent(RunTasks.finished(task)));
        return PageRequest.goTo("/runs");
    }

    private Proposal abandoning(Submission form) {
        BillingRuns runs = billingRuns.in(form.asked().language);
        Proposal abandon = runs.abandon();
        return Proposal.of(abandon::preview, (by, asSeen) -> {
            ChangeResult done = abandon.apply(by, asSeen);
            tasks.start(
                    BackgroundTask.TaskType.RUN,
                    Text.of("button.abandon"),
                    form.returning(),
                    task -> runs.restart(by, task).ifPresent(RunTasks.finished(task)));
            return done;
        });
    }

    @GetMapping("/view/report/{run}")
    ResponseEntity<String> report(@PathVariable long run) throws IOException {
        return reportIn(workHistory.run(run).run().folder());
    }

    @GetMapping("/view/preview")
    ResponseEntity<String> previewReport() throws IOException {
        return reportIn("preview");
    }

    /** A report is in the language of whoever started its run. */
    private boolean isIn(Language language, String folder) throws IOException {
        try (Stream<String> lines = Files.isRegularFile(workHistory.reportOf(folder))
                ? Files.lines(workHistory.reportOf(folder), StandardCharsets.ISO_8859_1)
                : Stream.empty()) {
            return lines.limit(2).anyMatch(line -> line.contains("lang=\"" + language.tag()));
        }
    }

    /** It lies in a folder that others can write to, so whatever it has become, it runs no script. */
    private ResponseEntity<String> reportIn(String folder) throws IOException {
        if (!Files.isRegularFile(workHistory.reportOf(folder))) {
            throw Refusal.of("io.missing", workHistory.reportOf(folder));
        }
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'")
                .body(Files.readString(workHistory.reportOf(folder)));
    }
}
