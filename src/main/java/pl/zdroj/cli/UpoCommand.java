package pl.zdroj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl.zdroj.account.Delivery;
import pl.zdroj.delivery.ReceiptImport;
import pl.zdroj.delivery.SendLog;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;

@Command(name = "upo")
final class UpoCommand implements Action {
    @Mixin
    JobFile job;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", descriptionKey = "upo-file")
    List<Path> files;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        SendLog log = new SendLog(terminal::item);
        long refused = 0;
        try (Database database = JobFile.openExisting(settings, terminal)) {
            for (Path file : files) {
                refused += new ReceiptImport(
                                database.sql(), settings.dispatch(terminal.environment, terminal.clock), log)
                        .read(file, terminal.hand("UPO"));
            }
        }
        terminal.say("upo.done", log.sent(Delivery.KSEF), refused);
        return ExitStatus.attentionIf(refused > 0);
    }
}
