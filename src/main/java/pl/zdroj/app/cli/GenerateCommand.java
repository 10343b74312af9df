package pl.zdroj.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.app.starter.InventedUtility;
import pl.zdroj.app.starter.StarterFiles;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.files.TariffFolders;

@Command(name = "generate")
final class GenerateCommand implements Action {
    private static final int MOST_ACCOUNTS = 9_999_999;
    private static final int MOST_PERIODS = 60;

    @Parameters(paramLabel = "FOLDER", descriptionKey = "new-folder")
    Path folder;

    @Option(names = "--accounts", paramLabel = "N")
    int accounts = 1000;

    @Option(names = "--seed", paramLabel = "N")
    long seed = 1;

    @Option(names = "--periods", paramLabel = "N")
    int periods = 1;

    @Override
    public int perform(Terminal terminal) throws IOException {
        requireUpTo("--accounts", accounts, MOST_ACCOUNTS);
        requireUpTo("--periods", periods, MOST_PERIODS);
        if (Files.exists(folder.resolve("input"))) {
            throw Refusal.of("init.taken", folder, "input");
        }
        StarterFiles.withoutInput(terminal.language()).writeTo(folder);
        new InventedUtility(accounts, seed, periods)
                .writeTo(folder, TariffFolders.read(folder.resolve("tariffs")).tariffs());
        terminal.say("init.demo_done", folder, InitCommand.jobIn(folder));
        return ExitStatus.FINISHED;
    }

    private static void requireUpTo(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw Refusal.of("place.file", option, Text.of("cell.not_whole", value, 1, most));
        }
    }
}
