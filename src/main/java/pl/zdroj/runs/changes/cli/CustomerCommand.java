package pl.zdroj.runs.changes.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.Failures;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.edits.cli.CellOptions;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.customer.Erasure;
import pl.zdroj.reports.customer.Privacy;
import pl.zdroj.reports.runfolder.cli.SummaryView;
import pl.zdroj.runs.changes.CustomerChanges;

@Command(
        name = "customer",
        subcommands = {
            CustomerCommand.Add.class,
            CustomerCommand.Edit.class,
            CustomerCommand.Rename.class,
            CustomerCommand.Transfer.class,
            CustomerCommand.Data.class,
            CustomerCommand.Erase.class
        })
public final class CustomerCommand {
    /** A command about one account's row. */
    abstract static class OfAccount implements Action {
        @Wired
        RowEdits rowEdits;

        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--set", paramLabel = "COLUMN=VALUE", descriptionKey = "set-account")
        Map<String, String> typed = new LinkedHashMap<>();

        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
        String reason = "-";

        Map<String, String> cells(String id) {
            Map<String, String> cells = CellOptions.of(InputKind.ACCOUNTS, typed, rowEdits.factColumns());
            cells.put("account", id);
            return cells;
        }
    }

    @Command(name = "add")
    static final class Add extends OfAccount {
        @Wired
        CustomerChanges customerChanges;

        @Option(names = "--start", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate start;

        @Option(names = "--like", paramLabel = "ID")
        @Nullable
        String like;

        @Option(names = "--meter", paramLabel = "ID")
        @Nullable
        String meter;

        @Option(names = "--reading", paramLabel = "M3")
        @Nullable
        BigDecimal reading;

        @Option(names = "--set-meter", paramLabel = "COLUMN=VALUE", descriptionKey = "set-meter")
        Map<String, String> meterCells = new LinkedHashMap<>();

        @Override
        public int perform(Terminal terminal) throws IOException {
            if ((meter == null) != (reading == null) || (meter == null && !meterCells.isEmpty())) {
                throw Refusal.of("cli.missing_argument", meter == null ? "--meter ID" : "--reading M3");
            }
            Map<String, String> cells = cells(account);
            cells.put("start", start.toString());
            EverydayEdits.NewMeter first = meter == null
                    ? null
                    : new EverydayEdits.NewMeter(
                            meter, requireNonNull(reading), CellOptions.of(InputKind.METERS, meterCells, Set.of()));
            terminal.show(customerChanges.addCustomer(cells, like, first).carryOut(terminal.author(reason)));
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "edit")
    static final class Edit extends OfAccount {
        @Wired
        CustomerChanges customerChanges;

        @Override
        public int perform(Terminal terminal) throws IOException {
            if (typed.isEmpty()) {
                throw Refusal.of("cli.missing_argument", "--set COLUMN=VALUE");
            }
            terminal.show(
                    customerChanges.edit(InputKind.ACCOUNTS, cells(account)).carryOut(terminal.author(reason)));
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "rename")
    static final class Rename implements Action {
        @Wired
        CustomerChanges customerChanges;

        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
        String reason = "-";

        @Override
        public int perform(Terminal terminal) throws IOException {
            terminal.show(customerChanges.confirmNewName(account).carryOut(terminal.author(reason)));
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "transfer")
    static final class Transfer extends OfAccount {
        @Wired
        CustomerChanges customerChanges;

        @Option(names = "--to", paramLabel = "ID", required = true)
        String buyer;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", required = true)
        LocalDate day;

        @Option(names = "--reading", paramLabel = "[METER=]M3")
        List<String> readings = new ArrayList<>();

        @Override
        public int perform(Terminal terminal) throws IOException {
            Map<String, BigDecimal> values = new TreeMap<>();
            readings.forEach(text -> values.put(
                    text.substring(0, Math.max(0, text.lastIndexOf('='))),
                    Numbers.parse(text.substring(text.lastIndexOf('=') + 1))
                            .orElseThrow(
                                    () -> Refusal.of("place.file", "--reading", Text.of("cell.not_a_number", text)))));
            List<ChangeResult> recorded = new ArrayList<>();
            try {
                customerChanges.changeOwner(
                        new CustomerChanges.Sale(account, day, cells(buyer), values),
                        terminal.author(reason),
                        Progress.SILENT,
                        done -> {
                            recorded.add(done);
                            terminal.show(done);
                        },
                        new SummaryView(terminal)::show);
                return ExitStatus.FINISHED;
            } catch (Refusal refusal) {
                if (recorded.isEmpty()) {
                    throw refusal;
                }
                Failures.report(terminal, refusal);
                terminal.complain(Text.of("owner.not_billed", account));
                return ExitStatus.FAILED;
            }
        }
    }

    @Command(name = "data")
    static final class Data implements Action {
        @Wired
        Privacy privacy;

        @Mixin
        JobFile job;

        @Option(names = "--account", paramLabel = "ID", required = true, descriptionKey = "account")
        String account;

        @Option(names = "--out", paramLabel = "FILE.zip", required = true)
        Path out;

        @Override
        public int perform(Terminal terminal) throws IOException {
            List<Text> remarks = new ArrayList<>();
            OptionValues.formatOf(out, List.of("zip"));
            WholeFiles.writeOne(
                    out,
                    stream -> privacy.disclose(account, terminal.language(), stream, terminal.author("-"))
                            .ifPresent(remarks::add));
            terminal.say("privacy.written", account, out);
            remarks.forEach(terminal::complain);
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "erase")
    static final class Erase implements Action {
        @Wired
        Erasure erasure;

        @Mixin
        JobFile job;

        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "reason")
        @Nullable
        String reason;

        @Option(names = "--dry-run")
        boolean dryRun;

        @Override
        public int perform(Terminal terminal) throws IOException {
            ChangeAuthor by = dryRun
                    ? null
                    : terminal.author(Optional.ofNullable(reason)
                            .orElseThrow(() -> Refusal.of("cli.missing_argument", "--reason TEXT")));
            terminal.show(erasure.eraseExpired(by, terminal::line));
            return ExitStatus.FINISHED;
        }
    }
}
