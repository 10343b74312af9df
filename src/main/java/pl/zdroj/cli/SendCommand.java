package pl.zdroj.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.account.Delivery;
import pl.zdroj.delivery.Dispatch;
import pl.zdroj.delivery.SendLog;
import pl.zdroj.intake.Import;
import pl.zdroj.outbox.Item;
import pl.zdroj.outbox.Outbox;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.Sql;

@Command(name = "send")
final class SendCommand implements Action {
    @Mixin
    JobFile job;

    @Option(names = "--dry-run")
    boolean dryRun;

    @Option(names = "--strict")
    boolean strict;

    @Override
    public int perform(Terminal terminal) throws IOException {
        JobSettings settings = job.read(terminal);
        try (Database database = JobFile.openExisting(settings, terminal)) {
            return send(database.sql(), settings, terminal, dryRun, strict);
        }
    }

    static int send(Sql sql, JobSettings settings, Terminal terminal, boolean dryRun, boolean strict)
            throws IOException {
        Dispatch dispatch = new Dispatch(sql, settings.dispatch(terminal.environment, terminal.clock));
        SendLog log = new SendLog(terminal::item);
        boolean rehearsal = dispatch.isRehearsal();
        terminal.say(rehearsal ? "send.rehearsal" : dryRun ? "send.dry_run" : "send.title");
        if (Import.hasUnreadAccounts(sql, settings.input())) {
            terminal.say("send.unread_accounts");
        }
        if (rehearsal || dryRun) {
            dispatch.preview(log);
        } else {
            dispatch.send(log);
        }
        terminal.line(log.total(rehearsal || dryRun ? "send.would_total" : "send.total"));
        if (log.late() > 0) {
            terminal.say("send.late", log.late());
        }
        Outbox outbox = new Outbox(sql);
        nameUnconfigured(dispatch, outbox, terminal);
        long troubled = outbox.troubled();
        if (troubled > 0) {
            terminal.say("send.troubled", troubled);
        }
        outbox.ksefDeadline(terminal.today()).ifPresent(terminal::line);
        // A scheduler keeps the errors and throws the rest away.
        log.failure().filter(failure -> !terminal.interactive).ifPresent(terminal::complain);
        return log.failure().isPresent()
                ? ExitStatus.FAILED
                : ExitStatus.attentionIf(strict && troubled + log.late() > 0);
    }

    private static void nameUnconfigured(Dispatch dispatch, Outbox outbox, Terminal terminal) {
        for (Delivery channel : Delivery.values()) {
            long waiting = outbox.count(channel, Item.State.WAITING);
            if (!dispatch.isConfigured(channel) && waiting > 0) {
                terminal.say("send.unconfigured." + channel.code(), waiting);
            }
        }
    }
}
