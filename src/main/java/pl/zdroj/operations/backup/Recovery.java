package pl.zdroj.operations.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flywaydb.core.api.MigrationVersion;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.IssuedSoFar;
import pl.zdroj.platform.change.RecoveryFile;
import pl.zdroj.platform.change.RecoveryFolder;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.text.Refusal;

/** Brings the books up to date from the output folder's recovery files. It works on a copy, so it happens whole or not at all. */
public record Recovery(DataLocation home, Path output, Function<Database, AuditLog> logOf) {
    /** @param kept where the data that it replaced is */
    public record Recovered(int files, Optional<Path> kept) {}

    /** @throws Refusal if the files do not lead on from the database, or it has issued anything that they lack */
    Recovered perform(ChangeAuthor by) throws IOException {
        try (Database present = copyOfPresent()) {
            List<RecoveryFile> files = new RecoveryFolder(output).after(present.sql());
            if (files.isEmpty()) {
                return new Recovered(0, Optional.empty());
            }
            try (Database other =
                    RecoveryFolder.startFor(files.get(0), present, home).orElse(null)) {
                return replay(files, present, other == null ? present : other, by);
            }
        }
    }

    /** No other work may start from a server that has lost its data. */
    private Database copyOfPresent() throws IOException {
        if (home.server() != null) {
            try (Database server = Database.attach(home)) {
                if (server.schema().version().equals(MigrationVersion.EMPTY)) {
                    return Database.scratch();
                }
            }
        }
        return Database.scratchCopyOf(home);
    }

    private Recovered replay(List<RecoveryFile> files, Database present, Database target, ChangeAuthor by)
            throws IOException {
        IssuedSoFar reached = IssuedSoFar.of(present.sql());
        Optional<AuditLog.Act> restore = logOf.apply(present).before(Long.MAX_VALUE, 1).stream()
                .filter(act -> act.what().equals("restore"))
                .findFirst();
        AuditLog acts = logOf.apply(target);
        // Left in a gap among the files' rows, it would be out of order, and in no later file.
        restore.ifPresent(acts::takeOut);
        RecoveryFolder.replay(files, target);
        reached.lackedBy(target.sql()).ifPresent(own -> {
            throw Refusal.of("recovery.other_books", own, output);
        });
        // The files' log has taken the place of what was logged since the backup.

        restore.filter(act -> acts.before(act.id() + 1, 1).stream().noneMatch(act::equals))
                .ifPresent(act -> acts.add(act.author(), act.what(), act.subject()));
        acts.add(by, "recover", files.get(files.size() - 1).name());
        return new Recovered(files.size(), Backups.install(target, home, true, by.when()));
    }
}
