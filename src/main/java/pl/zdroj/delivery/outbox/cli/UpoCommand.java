package pl.zdroj.delivery.outbox.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl.zdroj.delivery.ksef.ReceiptImport;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;

@Command(name = "upo")
public final class UpoCommand implements Action {
    @Wired
    ReceiptImport receiptImport;

    @Mixin
    JobFile job;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", descriptionKey = "upo-file")
    List<Path> files;

    @Override
    public int perform(Terminal terminal) throws IOException {
        ReceiptImport.Receipts receipts = receiptImport.read(files, terminal.author("UPO"), terminal::item);
        terminal.say("upo.done", receipts.numbered(), receipts.refused());
        return ExitStatus.attentionIf(receipts.refused() > 0);
    }
}
