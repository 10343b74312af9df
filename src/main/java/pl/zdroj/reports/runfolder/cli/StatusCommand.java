package pl.zdroj.reports.runfolder.cli;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.cli.OutboxCommand;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.UtilityStatus;

@Command(name = "status")
public final class StatusCommand implements Action {
    @Wired
    UtilityStatus status;

    @Wired
    OutboxService outboxService;

    private static final int RUNS = 5;

    @Mixin
    JobFile job;

    @Option(names = "--json")
    boolean json;

    @Override
    public int perform(Terminal terminal) throws IOException {
        Overview overview = status.overview(RUNS);
        Optional<Text> certificate = outboxService.certificateEnd().map(CertificateEnd::message);
        if (json) {
            Map<String, Object> data = asData(overview, terminal.language());
            certificate.ifPresent(warning -> data.put("certificate_warning", warning.in(terminal.language())));
            terminal.line(Json.write(data));
        } else {
            show(overview, terminal);
            certificate.ifPresent(terminal::line);
        }
        return ExitStatus.FINISHED;
    }

    private Optional<String> continuation(Overview overview) {
        return overview.runs().stream()
                .filter(run -> run.state() == Overview.State.FAILED || run.state() == Overview.State.INTERRUPTED)
                .findFirst()
                .map(run -> "zdroj restart " + Terminal.typed(job.file));
    }

    private void show(Overview overview, Terminal terminal) {
        List<List<Object>> rows =
                new ArrayList<>(List.of(SummaryView.headers("run", "kind", "state", "documents", "gross")));
        overview.runs()
                .forEach(run -> rows.add(List.of(
                        run.run().folder(),
                        Text.of("action." + run.run().request().action().code()),
                        Text.of("run_state." + run.state().code()),
                        run.issued().documents(),
                        run.issued().gross())));
        terminal.table(rows);
        overview.runs().stream()
                .findFirst()
                .filter(last -> !last.steps().isEmpty())
                .ifPresent(last -> {
                    terminal.say("status.steps", last.run().folder());
                    terminal.table(last.steps().stream()
                            .map(step -> List.<Object>of(
                                    Text.of("stage." + step.name()),
                                    Text.of("step_state." + step.status()),
                                    step.seconds(),
                                    "s"))
                            .toList());
                    Optional.ofNullable(last.run().failure()).ifPresent(cause -> terminal.say("status.cause", cause));
                });
        continuation(overview).ifPresent(command -> terminal.say("status.continue", command));
        SummaryView.holds("summary.held", overview.holds(), terminal);
        terminal.say("summary.suspense", overview.suspense());
        overview.undecided().forEach(unbilled -> terminal.line(unbilled.message()));
        OutboxCommand.counts(overview.outbox(), terminal);
        overview.ksefDeadline().ifPresent(terminal::line);
    }

    private Map<String, Object> asData(Overview overview, Language language) {
        Map<String, Object> data = new TreeMap<>(Map.of(
                "runs",
                        overview.runs().stream()
                                .map(run -> asData(run, language))
                                .toList(),
                "holds",
                        new TreeMap<>(overview.holds().entrySet().stream()
                                .collect(toMap(hold -> hold.getKey().code(), Map.Entry::getValue))),
                "outbox",
                        overview.outbox().stream()
                                .map(count -> new TreeMap<>(Map.of(
                                        "channel",
                                        count.channel().code(),
                                        "state",
                                        count.state().code(),
                                        "documents",
                                        count.items())))
                                .toList(),
                "suspense", overview.suspense()));
        if (!overview.undecided().isEmpty()) {
            data.put(
                    "cancelled",
                    overview.undecided().stream().map(Cancellation::number).toList());
        }
        continuation(overview).ifPresent(command -> data.put("continue", command));
        overview.ksefDeadline().ifPresent(warning -> data.put("ksef_warning", warning.in(language)));
        return data;
    }

    private static Map<String, Object> asData(Overview.RunState run, Language language) {
        Map<String, Object> data = new TreeMap<>(Map.of(
                "id",
                run.run().id(),
                "date",
                run.run().date(),
                "folder",
                run.run().folder(),
                "kind",
                run.run().request().action().code(),
                "state",
                run.state().code(),
                "documents",
                run.issued().documents(),
                "gross",
                run.issued().gross(),
                "steps",
                run.steps()));
        Optional.ofNullable(run.run().failure()).ifPresent(cause -> data.put("cause", cause.in(language)));
        return data;
    }
}
