package pl.zdroj.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.app.starter.StarterFiles;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.Terminal;

@Command(name = "init")
final class InitCommand implements Action {
    @Parameters(paramLabel = "FOLDER", descriptionKey = "new-folder")
    Path folder;

    @Option(names = "--demo")
    boolean demo;

    @Override
    public int perform(Terminal terminal) throws IOException {
        (demo ? StarterFiles.demo() : StarterFiles.templates(terminal.language())).writeTo(folder);
        terminal.say(demo ? "init.demo_done" : "init.done", folder, jobIn(folder));
        return ExitStatus.FINISHED;
    }

    /** As it would be typed. */
    static String jobIn(Path folder) {
        return Terminal.typed(folder.resolve("job.yaml"));
    }
}
