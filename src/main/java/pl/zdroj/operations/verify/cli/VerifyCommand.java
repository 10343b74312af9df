package pl.zdroj.operations.verify.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.operations.verify.Verification;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;

@Command(name = "verify")
public final class VerifyCommand implements Action {
    @Wired
    Verification verification;

    @Mixin
    JobFile job;

    @Option(names = "--repair")
    boolean repair;

    @Override
    public int perform(Terminal terminal) throws IOException {
        Verification.Verified verified =
                verification.verify(repair ? terminal.author("verify --repair") : null, (what, faults, first) -> {
                    terminal.line(faults == 0 ? Text.of("verify.sound", what) : Text.of("verify.faulty", what, faults));
                    first.forEach(terminal::item);
                });
        if (verified.repaired() > 0) {
            terminal.say("verify.repaired", verified.repaired());
        }
        verified.unfinished().ifPresent(terminal::line);
        terminal.say("verify.summary", verified.faults());
        return ExitStatus.attentionIf(verified.faults() > 0);
    }
}
