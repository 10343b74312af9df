package pl.zdroj.operations.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.operations.backup.Maintenance;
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
    Maintenance maintenance;

    private static final int SHOWN_FOR_EACH_CHECK = 50;

    @Mixin
    JobFile job;

    @Option(names = "--repair")
    boolean repair;

    @Override
    public int perform(Terminal terminal) throws IOException {
        Report report = new Report(terminal);
        Maintenance.Verified verified =
                maintenance.verify(repair ? terminal.hand("verify --repair") : null, report, () -> report.repaired);
        if (report.repaired > 0) {
            terminal.say("verify.repaired", report.repaired);
        }
        verified.unfinished().ifPresent(terminal::line);
        terminal.say("verify.summary", verified.faults());
        return ExitStatus.attentionIf(verified.faults() > 0);
    }

    private static final class Report implements Verification.Listener {
        private final Terminal terminal;
        private final List<Text> faults = new ArrayList<>();
        private long repaired;

        Report(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void fault(Text fault) {
            if (faults.size() < SHOWN_FOR_EACH_CHECK) {
                faults.add(fault);
            }
        }

        @Override
        public void repaired(Path file) {
            repaired++;
        }

        @Override
        public void duplicated(Text what) {
            fault(what);
        }

        @Override
        public void checked(Text what, long count) {
            terminal.line(count == 0 ? Text.of("verify.sound", what) : Text.of("verify.faulty", what, count));
            faults.forEach(terminal::item);
            faults.clear();
        }
    }
}
