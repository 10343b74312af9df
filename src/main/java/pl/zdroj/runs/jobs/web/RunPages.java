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
import pl.zdroj.invoicing.documents.Documents;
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
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.platform.web.WorkScreen;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.Run;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.customer.web.CardTables;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.WorkHistory;

/** The runs, and what each has issued. */
@Controller
public record RunPages(
        WorkingDate workingDate, IssuedLists issuedLists, WorkHistory workHistory, BackgroundTasks tasks) {

    private static final int WARNINGS_SHOWN = 3;

    @GetMapping("/runs")
    ResponseEntity<?> runs(PageRequest request) throws IOException {
        // Asked before anything is read, so that a page which does not refresh is never an outdated one.
        List<WorkScreen> work =
                tasks.latest().stream().map(BackgroundTask::shown).toList();
        boolean running = tasks.isRunning();
        if (request.http.getHeader(PageRequest.BY_SCRIPT) != null
                && work.stream().noneMatch(WorkScreen::running)) {
            return ResponseEntity.noContent().build();
        }
        Rows<Overview.RunState> runs = workHistory.runs();
        Optional<WorkHistory.LastRun> last = running ? Optional.empty() : workHistory.lastRun(WARNINGS_SHOWN);
        Table history = new TableOf<>("runs", runs)
                .cell("run", state -> RunTasks.link(state.run()))
                .words(
                        "kind",
                        state -> state.run().request().wasAbandoned()
                                ? Text.of("console.abandoned")
                                : state.run().request().action().label())
                .cell("subject", state -> subject(state.run().request()))
                .cell(
                        "state",
                        state -> new Cells.Badge(
                                state.state() == Overview.State.FINISHED ? Tone.GOOD : Tone.WARNING,
                                state.state().label()))
                .cell("documents", state -> Cells.of(state.issued().documents()))
                .money("gross", state -> state.issued().gross())
                .continuingAfter(state -> state.run().id())
                .perPage(TableOf.ROWS / 2)
                .shown(request);
        List<Text> warnings = last.map(WorkHistory.LastRun::firstWarnings).orElse(List.of());
        return request.show(new RunsScreen(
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

    private static TableCell subject(RunRequest request) {
        return new Cells.Parts(Stream.of(
                        request.namedInvoice().stream(),
                        request.accounts().stream().limit(5),
                        request.routes().stream(),
                        request.uploadedFile().stream())
                .flatMap(part -> part.map(Cells::of))
                .toList());
    }

    @GetMapping("/runs/one")
    ResponseEntity<?> one(PageRequest request) throws IOException {
        Overview.RunState state = workHistory.run(request.id("id"));
        Run run = state.run();
        Documents.Sums sums = state.issued();
        Table warnings = new TableOf<>("warnings", workHistory.warningsOf(run.id()))
                .cell("account", warning -> warning.account() == null ? Cells.EMPTY : Link.account(warning.account()))
                .words("message", Warning::message)
                .perPage(TableOf.ROWS / 5)
                .shown(request);
        List<Link> links = isIn(request.language, run.folder())
                ? List.of(new Link("/view/report/" + run.id(), Text.of("console.open_report")))
                : List.of();
        return request.show(new RunScreen(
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
                                .shown(request))));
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
