package pl.zdroj.operations.backup.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.operations.backup.Maintenance;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.db.WriteFailure;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;

/** A backup on request. */
@Controller
record BackupPages(Maintenance maintenance) {

    @PostMapping("/finance/backup")
    ResponseEntity<?> backUp(PageRequest asked) throws IOException {
        Submission form = new Submission(asked, "/finance");
        return form.attempt(() -> {
            Path file = backupFile();
            maintenance.logBeside(asked.handWithAnyReason(), "backup", FileNames.name(file));
            return form.tell(ChangeResult.of(List.of(Text.of("backup.done", file))));
        });
    }

    private Path backupFile() {
        try {
            return maintenance.backUp(usual -> usual, true);
        } catch (IOException | UncheckedIOException failure) {
            throw Refusal.of("backup.not_written", Causes.of(failure));
        } catch (RuntimeException failure) {
            throw WriteFailure.caused(failure) ? Refusal.of("backup.not_written", Causes.of(failure)) : failure;
        }
    }
}
