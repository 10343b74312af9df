package pl.zdroj.delivery.outbox.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.RemedyService;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.TerminalProgress;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

@Command(name = "outbox")
public final class OutboxCommand implements Action {
    @Wired
    OutboxService outboxService;

    @Wired
    RemedyService remedyService;

    @Mixin
    JobFile job;

    @Option(names = "--number", paramLabel = "N")
    @Nullable
    String number;

    @Option(names = "--resend")
    boolean resend;

    @Option(names = "--sent")
    boolean sent;

    @Option(names = "--paper")
    boolean paper;

    @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
    String reason = "";

    @Override
    public int perform(Terminal terminal) throws IOException {
        long remedies =
                Stream.of(resend, sent, paper).filter(Boolean::booleanValue).count();
        if (remedies > 1) {
            throw Refusal.of("cli.one_of", "--resend, --sent, --paper");
        } else if (remedies == 1 && number == null) {
            throw Refusal.of("cli.missing_argument", "--number N");
        }
        if (number == null) {
            overview(terminal);
            return ExitStatus.FINISHED;
        } else if (remedies == 1) {
            Remedies.Remedy remedy =
                    resend ? Remedies.Remedy.RESEND : sent ? Remedies.Remedy.SENT : Remedies.Remedy.PAPER;
            remedyService
                    .remedy(remedy, number, terminal.author(reason), new TerminalProgress(terminal))
                    .warnings()
                    .forEach(terminal::complain);
        }
        outboxService.itemsOf(number).forEach(item -> show(item, terminal));
        return ExitStatus.FINISHED;
    }

    private void overview(Terminal terminal) throws IOException {
        OutboxService.Summary summary = outboxService.summary();
        counts(summary.counts(), terminal);
        summary.ksefDeadline().ifPresent(terminal::line);
        outboxService.troubled().to(items -> items.forEach(item -> show(item, terminal)));
    }

    public static void counts(List<Outbox.Count> counts, Terminal terminal) {
        terminal.say(
                "outbox.open", counts.stream().mapToLong(Outbox.Count::items).sum());
        List<List<Object>> rows = new ArrayList<>();
        counts.forEach(count -> rows.add(
                List.of(count.items(), count.channel().label(), count.state().label())));
        terminal.table(rows);
    }

    private static void show(OutboxEntry item, Terminal terminal) {
        terminal.line(Stream.<@Nullable Object>of(
                        item.number(),
                        item.channel().label(),
                        item.state().label(),
                        item.since(),
                        item.batch(),
                        item.late() ? Text.of("outbox.late") : null,
                        item.message())
                .filter(Objects::nonNull)
                .map(terminal.language()::format)
                .filter(part -> !part.isEmpty())
                .collect(joining(" · ")));
    }
}
