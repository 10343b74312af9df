package pl.zdroj.console;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import pl.zdroj.rating.Mandate;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Warnings;
import pl.zdroj.text.Text;

/** Uploading input files, and the rows that were rejected. */
@Controller
class FilePages {
    private final Desk desk;

    FilePages(Desk desk) {
        this.desk = desk;
    }

    @GetMapping("/files")
    ResponseEntity<String> files(Visit visit) throws IOException {
        boolean working = desk.isWorking();
        Page page = new Page(visit, Text.of("menu.files")).refreshing(working);
        if (working) {
            return page.note(Page.Tone.QUIET, Text.of("console.importing")).show();
        }
        desk.task()
                .filter(task -> task.title.equals(Text.of("action.import")))
                .ifPresent(task -> task.failure()
                        .ifPresentOrElse(
                                cause -> page.note(Page.Tone.BAD, cause),
                                () -> page.note(Page.Tone.GOOD, Text.of("console.imported"))));
        page.note(Page.Tone.QUIET, Text.of("console.files_intro", Desk.LARGEST_UPLOAD_MEGABYTES))
                .form(Form.post(visit, "/files")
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
                                        "interest"))
                        .field("file", "file", "")
                        .buttons("upload"));
        return desk.lease.read(database -> {
            long run = new Runs(database.sql()).last().map(Run::id).orElse(0L);
            RejectedRows rejected = new RejectedRows(database.sql());
            List<RejectedRows.Rejected> rows =
                    rejected.after(run, visit.text("file"), NumberUtils.toLong(visit.text("after")), Page.ROWS);
            return page.heading("console.rejected", rejected.count(run))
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
                    .table("message", new Warnings(database.sql()).first(run, Page.ROWS), List::of)
                    .show();
        });
    }

    @PostMapping("/files")
    ResponseEntity<String> upload(Visit visit, @RequestParam MultipartFile file) throws IOException {
        Path received = Files.createTempFile("zdroj-upload", "");
        file.transferTo(received);
        return visit.attempt("/files", "/files", () -> {
            try {
                Upload upload = new Upload(
                        desk.settings().input(),
                        visit.keyword("kind", Kind.class),
                        requireNonNullElse(file.getOriginalFilename(), ""));
                Hand hand = visit.hand(upload.name());
                desk.start(
                        Text.of("action.import"),
                        (database, task) -> upload.place(
                                received,
                                hand.when(),
                                () -> desk.billing(Mandate.IMPORT, desk.workingDate(database.sql()), hand, task)
                                        .issue(database, task::finished)));
            } catch (IOException | RuntimeException e) {
                Files.delete(received);
                throw e;
            }
        });
    }
}
