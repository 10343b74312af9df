package pl.zdroj.console;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import pl.zdroj.intake.Kind;
import pl.zdroj.intake.RejectedRows;
import pl.zdroj.intake.Upload;
import pl.zdroj.store.Hand;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Reports;

/** Uploading input files, and the rows that were rejected. */
@Controller
class FilePages {
    private final ConsoleState console;

    FilePages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/files")
    ResponseEntity<String> files(PageRequest asked) throws IOException {
        boolean working = console.isRunning();
        Page page = new Page(asked, Text.of("menu.files")).refreshing(working);
        if (working) {
            return page.note(Page.Tone.QUIET, Text.of("console.importing")).show();
        }
        console.tasks().stream()
                .filter(task -> task.title.equals(Text.of("action.import")))
                .forEach(task -> task.failure()
                        .ifPresentOrElse(
                                cause -> page.note(Page.Tone.BAD, cause),
                                () -> page.note(Page.Tone.GOOD, Text.of("console.imported"))));
        page.note(Page.Tone.QUIET, Text.of("console.files_intro", ConsoleState.LARGEST_UPLOAD_MEGABYTES))
                .form(Form.post(asked, "/files")
                        .choice(
                                "kind",
                                "input_kind.",
                                List.of(
                                        "readings",
                                        "accounts",
                                        "meters",
                                        "bank",
                                        "payments",
                                        "unmetered",
                                        "samples",
                                        "limits",
                                        "norms",
                                        "balances",
                                        "interest",
                                        "items",
                                        "charges",
                                        "invoices"))
                        .field("file", "file", "")
                        .buttons("upload"));
        Optional<Reports.LastRun> last = console.office.reports().lastRun(Page.ROWS);
        List<RejectedRows.Rejected> rows = console.office
                .reports()
                .rejectedRows(asked.text("file"), NumberUtils.toLong(asked.text("after")), Page.ROWS);
        return page.heading(
                        "console.rejected",
                        last.map(Reports.LastRun::rejectedRows).orElse(0L))
                .table(
                        "file line column message",
                        rows,
                        row -> List.of(row.file(), row.line(), row.column(), row.message()))
                .more(
                        rows,
                        RejectedRows.Rejected::line,
                        "file",
                        rows.isEmpty() ? "" : rows.get(rows.size() - 1).file())
                .heading("report.warnings")
                .table("message", last.map(Reports.LastRun::firstWarnings).orElse(List.of()), List::of)
                .show();
    }

    @PostMapping("/files")
    ResponseEntity<String> upload(PageRequest asked, @RequestParam MultipartFile file) throws IOException {
        Path received = Files.createTempFile("zdroj-upload", "");
        file.transferTo(received);
        return asked.attempt("/files", "/files", () -> {
            try {
                Upload upload = new Upload(
                        console.office.settings().input(),
                        asked.keyword("kind", Kind.class),
                        requireNonNullElse(file.getOriginalFilename(), ""));
                Hand hand = asked.hand(upload.name());
                console.start(
                        BackgroundTask.Kind.RUN,
                        Text.of("action.import"),
                        task -> console.office.runs().upload(upload, received, hand, task, task::finished));
            } catch (RuntimeException e) {
                Files.delete(received);
                throw e;
            }
        });
    }
}
