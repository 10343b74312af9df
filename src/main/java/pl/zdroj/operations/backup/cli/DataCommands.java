package pl.zdroj.operations.backup.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.operations.backup.BackupService;
import pl.zdroj.operations.backup.JobBackup;
import pl.zdroj.operations.backup.Maintenance;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.ReasonOption;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;

/** The commands that copy the whole database. */
public final class DataCommands {
    private DataCommands() {}

    @Command(name = "backup")
    public static final class Backup implements Action {
        @Wired
        BackupService backupService;

        @Mixin
        JobFile job;

        @Option(names = "--out", paramLabel = "FILE")
        @Nullable
        String out;

        @Option(names = "--with-job")
        boolean withJob;

        @Override
        public int perform(Terminal terminal) throws IOException {
            terminal.say(
                    "backup.done", backupService.backUp(usual -> out == null ? usual : place(out, usual), withJob));
            return ExitStatus.FINISHED;
        }

        /** A folder that does not exist yet is known by its closing slash. */
        private static Path place(String out, Path usual) {
            Path given = Path.of(out);
            return out.endsWith("/") || out.endsWith(File.separator) || Files.isDirectory(given)
                    ? given.resolve(usual.getFileName())
                    : given;
        }
    }

    @Command(name = "restore")
    public static final class Restore implements Action {
        @Wired
        Maintenance maintenance;

        @Mixin
        JobFile job;

        @Parameters(index = "1", paramLabel = "FILE", descriptionKey = "backup-file")
        Path file;

        @Option(names = "--replace")
        boolean replace;

        @Mixin
        ReasonOption reason;

        @Override
        public void prepare(Terminal terminal) throws IOException {
            // A reason that would be refused must leave no file behind.
            reason.of(terminal);
            // Before a job can be read at all, a backup may have to give its file back.
            new JobBackup(file).restoreJob(job.file).forEach(terminal::line);
        }

        @Override
        public int perform(Terminal terminal) throws IOException {

            Maintenance.Restored restored = maintenance.restore(file, replace, reason.of(terminal));
            restored.notes().forEach(terminal::line);
            terminal.say(restored.behind().isEmpty() ? "restore.done" : "restore.behind");
            restored.behind().forEach(terminal::line);
            if (restored.behind().isEmpty() && restored.laterChanges()) {
                terminal.say("restore.later_changes");
            }
            return ExitStatus.attentionIf(!restored.behind().isEmpty());
        }
    }

    @Command(name = "recover")
    public static final class Recover implements Action {
        @Wired
        Maintenance maintenance;

        @Mixin
        JobFile job;

        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
        String reason = "recover";

        @Override
        public int perform(Terminal terminal) throws IOException {
            Maintenance.Restored recovered = maintenance.recover(terminal.author(reason));
            recovered.notes().forEach(terminal::line);
            recovered.behind().forEach(terminal::line);
            return ExitStatus.attentionIf(!recovered.behind().isEmpty());
        }
    }

    @Command(name = "move")
    public static final class Move implements Action {
        @Wired
        Maintenance maintenance;

        @Mixin
        JobFile job;

        @Option(names = "--replace")
        boolean replace;

        @Override
        public int perform(Terminal terminal) throws IOException {
            terminal.line(maintenance.moveToServer(replace, terminal.author("move")));
            return ExitStatus.FINISHED;
        }
    }
}
