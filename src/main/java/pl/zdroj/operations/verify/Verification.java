package pl.zdroj.operations.verify;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Runs;

/** Runs every check while the books stand still. */
public record Verification(
        WriteLock lock,
        Books books,
        AuditLog log,
        OutputFolder output,
        DataLocation home,
        Runs runs,
        BookChecks bookChecks,
        FileCheck fileCheck) {
    /** Hears of each check as it ends. */
    public interface Listener {
        /** @param first the first of its faults, and of the lost PDFs that were replaced by marked duplicates */
        void checked(Text what, long faults, List<Text> first);
    }

    /** @param unfinished a word on the run that is, if one is */
    public record Verified(long faults, long repaired, Optional<Text> unfinished) {}

    /** @param by who asks for lost files to be drawn again; none to change nothing */
    @SuppressWarnings("try")
    public Verified verify(@Nullable ChangeAuthor by, Listener listener) throws IOException {
        // On the embedded database, having it open is enough to keep a send away.
        try (Closeable outbox = home.server() == null ? null : lock.sending(OutboxService.PATIENCE)) {
            Verified verified = lock.examine(database -> check(by, listener));
            if (verified.repaired() > 0) {
                books.saveLog();
            }
            return verified;
        }
    }

    private Verified check(@Nullable ChangeAuthor by, Listener listener) throws IOException {
        if (by != null) {
            // An older database would put its own files in the place of newer ones.
            output.requireKnown();
        }
        Findings findings = new Findings(by != null, listener);
        bookChecks.run(findings);
        findings.check("files", faults -> fileCheck.run(findings));
        if (by != null && findings.repaired() > 0) {
            log.add(by, "repair", Long.toString(findings.repaired()));
        }
        return new Verified(
                findings.faults(),
                findings.repaired(),
                runs.unfinished().map(run -> Text.of("run.unfinished", run.date())));
    }
}
