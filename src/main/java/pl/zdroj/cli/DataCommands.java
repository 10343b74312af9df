package pl.zdroj.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.audit.internal.Recovery;
import pl.zdroj.delivery.internal.OutputFolder;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.settings.internal.JobBackup;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Backups;
import pl.zdroj.store.DataHome;
import pl.zdroj.store.Database;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Homes;
import pl.zdroj.store.internal.RecoveryFolder;
import pl.zdroj.text.Text;

/** The commands that copy the whole database. */
final class DataCommands {
    private DataCommands() {}

    @Command(name = "backup")
    static final class Backup implements Action {
        @Mixin
        JobFile job;

        @Option(names = "--out", paramLabel = "FILE")
        @Nullable
        String out;

        @Option(names = "--with-job")
        boolean withJob;

        @Override
        public int perform(Terminal terminal) throws IOException {
            JobSettings settings = job.read(terminal);
            Path usual = Backups.nameFor(settings.home(terminal.environment), "backup", terminal.clock.instant());
            Path file = out == null ? usual : place(out, usual);
            try (Database database = JobFile.openExisting(settings, terminal)) {
                Backups.write(database, file, withJob ? JobBackup.files(settings) : Map.of());
            }
            terminal.say("backup.done", file);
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
    static final class Restore implements Action {
        @Mixin
        JobFile job;

        @Parameters(index = "1", paramLabel = "FILE", descriptionKey = "backup-file")
        Path file;

        @Option(names = "--replace")
        boolean replace;

        @Mixin
        ReasonOption reason;

        @Override
        public int perform(Terminal terminal) throws IOException {
            Hand hand = reason.of(terminal);
            JobBackup saved = new JobBackup(file);
            saved.restoreJob(job.file).forEach(terminal::line);
            JobSettings settings = job.read(terminal);
            Backups.restore(file, settings.home(terminal.environment), replace, hand.when())
                    .ifPresent(old -> terminal.say("restore.kept", old));
            saved.restoreRest(settings).forEach(terminal::line);
            try (Database database = JobFile.open(settings, terminal)) {
                new Acts(database.sql()).add(hand, "restore", file.toString());
                List<Text> behind = new OutputFolder(database.sql(), settings.output()).disagreement();
                terminal.say(behind.isEmpty() ? "restore.done" : "restore.behind");
                behind.forEach(terminal::line);
                if (behind.isEmpty()
                        && new RecoveryFolder(settings.output())
                                .newestUnknownTo(database.sql())
                                .isPresent()) {
                    terminal.say("restore.later_changes");
                }
                return ExitStatus.attentionIf(!behind.isEmpty());
            }
        }
    }

    @Command(name = "recover")
    static final class Recover implements Action {
        @Mixin
        JobFile job;

        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
        String reason = "recover";

        @Override
        public int perform(Terminal terminal) throws IOException {
            JobSettings settings = job.read(terminal);
            Recovery.Done done =
                    new Recovery(JobFile.home(settings, terminal), settings.output()).perform(terminal.hand(reason));
            done.kept().ifPresent(old -> terminal.say("restore.kept", old));
            terminal.line(
                    done.files() == 0
                            ? Text.of("recovery.nothing", settings.output())
                            : Text.of("recovery.done", done.files()));
            try (Database database = JobFile.openExisting(settings, terminal)) {
                List<Text> behind = new OutputFolder(database.sql(), settings.output()).disagreement();
                behind.forEach(terminal::line);
                return ExitStatus.attentionIf(!behind.isEmpty());
            }
        }
    }

    @Command(name = "move")
    static final class Move implements Action {
        @Mixin
        JobFile job;

        @Option(names = "--replace")
        boolean replace;

        @Override
        public int perform(Terminal terminal) throws IOException {
            JobSettings settings = job.read(terminal);
            DataHome home = settings.home(terminal.environment);
            Path backup = Homes.moveToServer(home, replace, terminal.clock.instant());
            try (Database database = JobFile.open(settings, terminal)) {
                new Acts(database.sql()).add(terminal.hand("move"), "move", home.toString());
            }
            terminal.say("move.finished", home, backup);
            return ExitStatus.FINISHED;
        }
    }
}
