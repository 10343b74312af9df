package pl.zdroj.reports.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseLease;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.history.Runs;

/** Finance's exports. One can take minutes, so it reads the data as it stood when it began, and others go on working. */
public record Exports(
        Sql sql,
        DatabaseSession session,
        WriteLock lock,
        DataLocation home,
        Runs runs,
        OutboxService outboxService,
        ExportWriter writer,
        Function<Database, ExportWriter> onCopy) {
    /** Returns what whoever takes it must be told. */
    public List<Text> write(ExportOrder order, String format, OutputStream out) throws IOException {
        session.requireExisting();
        boolean ofOutbox = order.export().equals(OfficeExports.OUTBOX);
        if (!session.isConsoles() && home.server() == null && DatabaseLease.isServed(home.folder())) {
            // Only one process can have the embedded database open, and the console needs it back.
            try (Database copy = Database.scratchCopyOf(home)) {
                ExportWriter ofCopy = onCopy.apply(copy);
                if (ofOutbox) {
                    ofCopy.queueing().catchUp();
                }
                return ofCopy.write(order, format, out);
            }
        }
        if (lock.isRunning() && runs.unfinished().isPresent()) {
            throw Refusal.busy("console.busy");
        } else if (ofOutbox) {
            outboxService.queueDocuments();
        }
        return sql.fromSnapshot(() -> writer.write(order, format, out));
    }
}
