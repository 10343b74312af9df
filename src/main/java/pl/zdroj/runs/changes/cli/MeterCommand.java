package pl.zdroj.runs.changes.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.LastReading;
import pl.zdroj.register.edits.cli.CellOptions;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.runs.changes.CustomerChanges;

@Command(
        name = "meter",
        subcommands = {MeterCommand.Exchange.class, MeterCommand.Edit.class})
public final class MeterCommand {
    /** A command about one meter. */
    abstract static class OfMeter implements Action {
        @Mixin
        JobFile job;

        @Option(names = "--meter", paramLabel = "ID", required = true, descriptionKey = "meter-id")
        String meter;

        @Option(names = "--set", paramLabel = "COLUMN=VALUE", descriptionKey = "set-meter")
        Map<String, String> typed = new LinkedHashMap<>();

        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
        String reason = "-";
    }

    @Command(name = "exchange")
    static final class Exchange extends OfMeter {
        @Wired
        CustomerChanges customerChanges;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate day;

        @Option(names = "--reading", paramLabel = "M3", required = true)
        BigDecimal lastReading;

        @Option(names = "--faulty", negatable = true)
        @Nullable
        Boolean faulty;

        @Option(names = "--quantity", paramLabel = "M3")
        @Nullable
        BigDecimal agreed;

        @Option(names = "--new", paramLabel = "ID", required = true)
        String next;

        @Option(names = "--new-reading", paramLabel = "M3")
        BigDecimal firstReading = BigDecimal.ZERO;

        @Override
        public int perform(Terminal terminal) throws IOException {
            terminal.show(customerChanges
                    .exchangeMeter(
                            meter,
                            day,
                            new LastReading(lastReading, faulty, agreed),
                            new EverydayEdits.NewMeter(
                                    next, firstReading, CellOptions.of(InputKind.METERS, typed, Set.of())))
                    .carryOut(terminal.author(reason)));
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "edit")
    static final class Edit extends OfMeter {
        @Wired
        CustomerChanges customerChanges;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Override
        public int perform(Terminal terminal) throws IOException {
            if (typed.isEmpty()) {
                throw Refusal.of("cli.missing_argument", "--set COLUMN=VALUE");
            }
            Map<String, String> cells = CellOptions.of(InputKind.METERS, typed, Set.of());
            cells.putAll(Map.of("account", account, "meter", meter));
            terminal.show(customerChanges.edit(InputKind.METERS, cells).carryOut(terminal.author(reason)));
            return ExitStatus.FINISHED;
        }
    }
}
