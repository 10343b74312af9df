package pl.zdroj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.audit.Verification;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Database;
import pl.zdroj.store.Runs;
import pl.zdroj.text.Text;

@Command(name = "verify")
final class VerifyCommand implements Action {
    private static final int SHOWN_FOR_EACH_CHECK = 50;

    @Mixin
    JobFile job;

    @Option(names = "--repair")
    boolean repair;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        try (Database database = JobFile.openExisting(settings, terminal)) {
            Report report = new Report(terminal);
            long faults = new Verification(database.sql(), settings.output(), settings.csv(), repair, terminal.today())
                    .run(report);
            if (report.repaired > 0) {
                new Acts(database.sql())
                        .add(terminal.hand("verify --repair"), "repair", Long.toString(report.repaired));
                terminal.say("verify.repaired", report.repaired);
            }
            new Runs(database.sql()).unfinished().ifPresent(run -> terminal.say("run.unfinished", run.date()));
            terminal.say("verify.summary", faults);
            return ExitStatus.attentionIf(faults > 0);
        }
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
