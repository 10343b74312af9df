package pl.zdroj.delivery.outbox.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.SendOutlook;
import pl.zdroj.delivery.outbox.Sending;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;

@Command(name = "send")
public final class SendCommand implements Action {
    @Wired
    Sending sending;

    @Mixin
    JobFile job;

    @Option(names = "--dry-run")
    boolean dryRun;

    @Option(names = "--strict")
    boolean strict;

    @Override
    public int perform(Terminal terminal) throws IOException {
        return send(sending, terminal, dryRun, strict);
    }

    public static int send(Sending sending, Terminal terminal, boolean dryRun, boolean strict) throws IOException {
        Progress notes = new Progress() {
            @Override
            public void note(Text message) {
                terminal.item(message);
            }
        };
        boolean rehearsal = sending.outlook().isRehearsal();
        terminal.say(rehearsal ? "send.rehearsal" : dryRun ? "send.dry_run" : "send.title");
        SendOutlook.Result result =
                rehearsal || dryRun ? sending.preview(notes) : sending.send(null, OutboxService.PATIENCE, notes);
        SendLog log = result.log();
        terminal.line(log.total(result.sent() ? "send.total" : "send.would_total"));
        if (log.late() > 0) {
            terminal.say("send.late", log.late());
        }
        result.unconfigured()
                .forEach((channel, waiting) -> terminal.say("send.unconfigured." + channel.code(), waiting));
        if (result.troubled() > 0) {
            terminal.say("send.troubled", result.troubled());
        }
        result.ksefDeadline().ifPresent(terminal::line);
        // A scheduler keeps the errors and throws the rest away.
        log.failure().filter(failure -> !terminal.interactive).ifPresent(terminal::complain);
        return log.failure().isPresent()
                ? ExitStatus.FAILED
                : ExitStatus.attentionIf(strict && result.troubled() + log.late() + log.lateForKsef() > 0);
    }
}
