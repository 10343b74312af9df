package pl.zdroj.app.inbox.cli;

import java.io.IOException;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.app.inbox.LeakWarnings;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.refunds.cli.RefundsCommand;

/** What customers, readers and radios have told the office. */
@Command(
        name = "inbox",
        subcommands = {
            InboxCommand.Show.class,
            InboxCommand.Accept.class,
            InboxCommand.Close.class,
            InboxCommand.MailLeaks.class
        })
public final class InboxCommand {
    static final class Chosen {
        @Wired
        InboxService inboxService;

        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--item", paramLabel = "N", required = true, descriptionKey = "inbox-item")
        int serial;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, descriptionKey = "inbox-reason")
        String reason;

        int act(Terminal terminal, Function<InboxService, Proposal> action) throws IOException {
            terminal.show(action.apply(inboxService).carryOut(terminal.author(reason)));
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "list")
    static final class Show implements Action {
        @Wired
        InboxService inboxService;

        @Mixin
        JobFile job;

        @Override
        public int perform(Terminal terminal) throws IOException {
            inboxService
                    .waiting()
                    .to(items -> items.forEach(item -> {
                        terminal.line(Text.of(
                                "inbox.line",
                                item.account(),
                                Integer.toString(item.serial()),
                                item.kind().label(),
                                item.day(),
                                item.text()));
                        item.doubt().ifPresent(terminal::item);
                        item.deadline().ifPresent(day -> terminal.item(Text.of("inbox.line_deadline", day)));
                    }));
            terminal.say(
                    "inbox.count",
                    inboxService.tally().waiting().values().stream()
                            .mapToLong(Long::longValue)
                            .sum());
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "accept")
    static final class Accept implements Action {
        @Mixin
        Chosen item;

        @Mixin
        RefundsCommand.WishOptions wish;

        @Override
        public int perform(Terminal terminal) throws IOException {

            return item.act(terminal, inbox -> inbox.accept(item.account, item.serial, wish.read()));
        }
    }

    @Command(name = "close")
    static final class Close implements Action {
        @Mixin
        Chosen item;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return item.act(terminal, inbox -> inbox.close(item.account, item.serial));
        }
    }

    @Command(name = "mail-leaks")
    static final class MailLeaks implements Action {
        @Wired
        LeakWarnings leakWarnings;

        @Mixin
        JobFile job;

        @Override
        public int perform(Terminal terminal) throws IOException {
            LeakWarnings.Tally tally = leakWarnings.mailAll(terminal.author("-"), terminal::line, terminal::complain);
            terminal.say("leak.count", tally.mailed(), tally.left());
            return ExitStatus.attentionIf(tally.left() > 0);
        }
    }
}
