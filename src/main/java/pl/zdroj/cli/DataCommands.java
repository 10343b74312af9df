package pl.zdroj.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.audit.ChainCheck;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Backups;
import pl.zdroj.store.DataHome;
import pl.zdroj.store.Database;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Homes;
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

        @Override
        public int perform(Terminal terminal) throws IOException {
            JobSettings settings = job.read(terminal);
            Path usual = Backups.nameFor(settings.home(terminal.environment), "backup", terminal.clock.instant());
            Path file = out == null ? usual : place(out, usual);
            try (Database database = JobFile.openExisting(settings, terminal)) {
                Backups.write(database, file);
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
        Reason reason;

        @Override
        public int perform(Terminal terminal) throws IOException {
            JobSettings settings = job.read(terminal);
            Hand hand = reason.of(terminal);
            Backups.restore(file, settings.home(terminal.environment), replace, hand.when())
                    .ifPresent(old -> terminal.say("restore.kept", old));
            try (Database database = JobFile.open(settings, terminal)) {
                new Acts(database.sql()).add(hand, "restore", file.toString());
                List<Text> later = new ChainCheck(database.sql(), settings.output()).strangeSeals();
                later.forEach(terminal::item);
                terminal.say(later.isEmpty() ? "restore.done" : "restore.behind");
                return ExitStatus.attentionIf(!later.isEmpty());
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
