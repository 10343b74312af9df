package pl.zdroj.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.app.portal.PortalAccess;
import pl.zdroj.app.portal.web.WebPortal;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.settings.PortalSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Serving;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Hosts;

@Command(name = "portal")
final class PortalCommand implements Action {
    @Mixin
    JobFile job;

    @Option(names = "--port", paramLabel = "N")
    @Nullable
    Integer port;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = JobSettings.read(job.file, terminal::prefer);
        PortalSettings own = settingsOf(settings);
        try (Serving serving = new Serving();
                Wiring wiring = Wiring.forPortal(settings, terminal.environment, terminal.clock);
                WebPortal portal = new WebPortal(
                        wiring.app().customerRequests(), own, requireNonNullElse(port, own.port()), terminal.clock)) {
            Log.into(Files.createDirectories(settings.data()));
            serving.await(() -> announce(terminal, settings, portal));
        }
        return ExitStatus.FINISHED;
    }

    static PortalSettings settingsOf(JobSettings job) {
        return Optional.ofNullable(job.portal()).orElseThrow(() -> Refusal.of("portal.off", job.file()));
    }

    static void announce(Terminal terminal, JobSettings job, WebPortal portal) {
        PortalSettings own = settingsOf(job);
        if (!own.isSecure() && !Hosts.isLoopback(URI.create(own.url()).getHost())) {
            terminal.say("portal.in_clear");
        }
        if (job.delivery().email() == null || job.documents().rehearsal()) {
            terminal.say("portal.codes_only");
        }
        terminal.say("portal.listening", portal.address(), own.url());
    }

    @Command(name = "portal-code")
    static final class Code implements Action {
        @Wired
        PortalAccess portalAccess;

        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @ArgGroup(multiplicity = "1")
        Choice choice;

        static final class Choice {
            @Option(names = "--out", paramLabel = "FILE", descriptionKey = "portal-letter")
            @Nullable
            Path out;

            @Option(names = "--withdraw", descriptionKey = "portal-withdraw")
            boolean withdraw;
        }

        @Override
        public int perform(Terminal terminal) throws IOException {
            if (choice.out == null) {
                terminal.show(portalAccess.withdraw(account).carryOut(terminal.author("-")));
            } else {
                OptionValues.formatOf(choice.out, List.of("pdf"));
                // The file is opened first, or a mistyped folder would void the customer's code for nothing.
                WholeFiles.writeOne(
                        choice.out,
                        stream -> stream.write(portalAccess
                                .print(account, terminal.author("-"))
                                .content()));
                terminal.say("portal.code_printed", choice.out);
            }
            return ExitStatus.FINISHED;
        }
    }
}
