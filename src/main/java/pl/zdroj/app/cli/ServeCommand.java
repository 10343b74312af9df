package pl.zdroj.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.app.portal.web.WebPortal;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.settings.PortalSettings;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.platform.cli.Serving;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.values.Hosts;

@Command(name = "serve")
final class ServeCommand implements Action {
    @Mixin
    JobFile job;

    @Option(names = "--port", paramLabel = "N")
    @Nullable
    Integer port;

    @Option(names = "--with-portal")
    boolean withPortal;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = JobSettings.read(job.file, terminal::prefer);
        Log.into(Files.createDirectories(settings.data()));
        PortalSettings forCustomers = withPortal ? PortalCommand.settingsOf(settings) : null;
        try (Serving serving = new Serving();
                WebConsole console = new WebConsole(
                        settings,
                        requireNonNullElse(port, settings.console().port()),
                        terminal.language(),
                        terminal.environment,
                        terminal.clock);
                WebPortal portal = forCustomers == null
                        ? null
                        : new WebPortal(
                                console.customerRequests(), forCustomers, forCustomers.port(), terminal.clock)) {
            serving.await(() -> {
                if (settings.console().certificate() == null
                        && !Hosts.isLoopback(settings.console().address())) {
                    terminal.say("console.in_clear");
                }
                if (portal != null) {
                    PortalCommand.announce(terminal, settings, portal);
                }
                terminal.say("console.listening", console.address());
            });
        }
        return ExitStatus.FINISHED;
    }
}
