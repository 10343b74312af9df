package pl.zdroj.operations.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.change.Acts;
import pl.zdroj.platform.change.Hand;
import pl.zdroj.platform.change.Milestone;
import pl.zdroj.platform.change.RecoveryFile;
import pl.zdroj.platform.change.RecoveryFolder;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.DataHome;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;

/** Brings the books up to date from the output folder's recovery files. It works on a copy, so it happens whole or not at all. */
public record Recovery(DataHome home, Path output) {
    /** @param kept where the data that it replaced is */
    public record Done(int files, Optional<Path> kept) {}

    /** @throws Refusal if the files do not lead on from the database, or it has issued anything that they lack */
    public Done perform(Hand hand) throws IOException {
        try (Database present = Database.scratchCopyOf(home)) {
            List<RecoveryFile> files = new RecoveryFolder(output).after(present.sql());
            if (files.isEmpty()) {
                return new Done(0, Optional.empty());
            }
            try (Database other =
                    RecoveryFolder.startFor(files.get(0), present, home).orElse(null)) {
                return replay(files, present.sql(), other == null ? present : other, hand);
            }
        }
    }

    private Done replay(List<RecoveryFile> files, Sql present, Database target, Hand hand) throws IOException {
        Milestone reached = Milestone.of(present);
        Optional<Acts.Act> restore = new Acts(present)
                .before(Long.MAX_VALUE, 1).stream()
                        .filter(act -> act.what().equals("restore"))
                        .findFirst();
        RecoveryFolder.replay(files, target);
        reached.lackedBy(target.sql()).ifPresent(own -> {
            throw Refusal.of("recovery.other_books", own, output);
        });
        // The files' log has taken the place of what was logged since the backup.
        Acts acts = new Acts(target.sql());
        restore.filter(act -> acts.before(act.id() + 1, 1).stream().noneMatch(act::equals))
                .ifPresent(act -> acts.add(act.hand(), act.what(), act.subject()));
        acts.add(hand, "recover", files.get(files.size() - 1).name());
        return new Done(files.size(), Backups.install(target, home, true, hand.when()));
    }
}
