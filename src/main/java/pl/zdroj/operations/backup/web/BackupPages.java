package pl.zdroj.operations.backup.web;

import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.operations.backup.BackupService;
import pl.zdroj.platform.web.Submission;

/** A backup on request. */
@Controller
record BackupPages(BackupService backupService) {

    @PostMapping("/finance/backup")
    ResponseEntity<?> backUp(Submission form) throws IOException {
        return form.tell(backupService.backUpOnRequest(form.request().authorWithAnyReason()));
    }
}
