package pl.zdroj.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.console.WebConsole;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.values.Hosts;

@Command(name = "serve")
final class ServeCommand implements Action {
    @Mixin
    JobFile job;

    @Option(names = "--port", paramLabel = "N")
    @Nullable
    Integer port;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        Log.into(Files.createDirectories(settings.data()));
        CountDownLatch stopping = new CountDownLatch(1);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        try (WebConsole console = new WebConsole(
                settings,
                requireNonNullElse(port, settings.console().port()),
                terminal.language(),
                terminal.environment,
                terminal.clock)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                stopping.countDown();
                closed.join();
            }));
            if (settings.console().certificate() == null
                    && !Hosts.isLoopback(settings.console().address())) {
                terminal.say("console.in_clear");
            }
            terminal.say("console.listening", console.address());
            stopping.await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            closed.complete(null);
        }
        return ExitStatus.FINISHED;
    }
}
