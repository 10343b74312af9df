package pl.zdroj.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.files.Folders;

/**
 * Bills the demo in a temporary folder. The launchers run this once after an installation, while Java records the classes that
 * it loads in an archive, from which every later command starts faster.
 */
final class WarmUp {
    private WarmUp() {}

    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path folder = Files.createTempDirectory("zdroj");
        String job = folder.resolve("job.yaml").toString();
        int status = Stream.of(
                        List.of("--help"),
                        List.of("init", folder.toString(), "--demo"),
                        List.of("run", job, "--date", "2026-11-16"),
                        List.of("run", job, "--date", "2026-11-17"),
                        List.of("status", job),
                        List.of("explain", job, "--number", "FV/2026/1"),
                        List.of("export", "balances", job))
                .mapToInt(command -> Zdroj.execute(Terminal.ofSystem(), command.toArray(String[]::new)))
                .max()
                .orElseThrow();
        Folders.delete(folder);
        System.exit(status);
    }
}
