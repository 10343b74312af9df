package pl.zdroj.app.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import pl.zdroj.app.inbox.cli.InboxCommand;
import pl.zdroj.delivery.outbox.cli.OutboxCommand;
import pl.zdroj.delivery.outbox.cli.SendCommand;
import pl.zdroj.delivery.outbox.cli.UpoCommand;
import pl.zdroj.invoicing.explain.cli.ExplainCommand;
import pl.zdroj.operations.backup.cli.DataCommands;
import pl.zdroj.operations.movingin.cli.MovingCommands;
import pl.zdroj.operations.verify.cli.VerifyCommand;
import pl.zdroj.platform.change.CommandAttempt;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.Failures;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.table.TypedValues;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Release;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.adjustments.cli.EntryCommands;
import pl.zdroj.receivables.cash.cli.CashCommand;
import pl.zdroj.receivables.payments.cli.PaymentCommand;
import pl.zdroj.receivables.refunds.cli.RefundsCommand;
import pl.zdroj.reports.board.cli.BoardCommands;
import pl.zdroj.reports.customer.cli.QuoteCommand;
import pl.zdroj.reports.exports.cli.ExportCommand;
import pl.zdroj.reports.runfolder.cli.StatusCommand;
import pl.zdroj.runs.changes.cli.CustomerCommand;
import pl.zdroj.runs.changes.cli.MeterCommand;
import pl.zdroj.runs.jobs.cli.CheckCommand;
import pl.zdroj.runs.jobs.cli.ClosingCommands;
import pl.zdroj.runs.jobs.cli.CorrectCommand;
import pl.zdroj.runs.jobs.cli.DebtLetterCommand;
import pl.zdroj.runs.jobs.cli.ImportCommand;
import pl.zdroj.runs.jobs.cli.InvoiceCommand;
import pl.zdroj.runs.jobs.cli.LetterCommand;
import pl.zdroj.runs.jobs.cli.RestartCommand;
import pl.zdroj.runs.jobs.cli.RunCommand;
import pl.zdroj.runs.workers.cli.WorkerCommand;
import pl.zdroj.tariffs.cli.TariffCommand;

/** The program's entry point. */
@Command(
        name = "zdroj",
        versionProvider = Zdroj.Version.class,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Zdroj {
    static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            CheckCommand.class,
            MovingCommands.Propose.class,
            MovingCommands.Takeover.class,
            ImportCommand.class,
            MovingCommands.Undo.class,
            CustomerCommand.class,
            MeterCommand.class,
            RunCommand.class,
            InvoiceCommand.class,
            SendCommand.class,
            OutboxCommand.class,
            UpoCommand.class,
            CorrectCommand.class,
            ExplainCommand.class,
            InboxCommand.class,
            PaymentCommand.class,
            CashCommand.class,
            EntryCommands.Refund.class,
            RefundsCommand.class,
            EntryCommands.WriteOff.class,
            EntryCommands.Reverse.class,
            LetterCommand.InterestNotes.class,
            LetterCommand.Reminders.class,
            DebtLetterCommand.class,
            ClosingCommands.ClaimSubsidy.class,
            ClosingCommands.ConfirmBalances.class,
            ClosingCommands.Reconcile.class,
            EntryCommands.Close.class,
            ExportCommand.class,
            BoardCommands.Report.class,
            BoardCommands.Simulate.class,
            StatusCommand.class,
            RestartCommand.class,
            VerifyCommand.class,
            DataCommands.Backup.class,
            DataCommands.Restore.class,
            DataCommands.Recover.class,
            DataCommands.Move.class,
            ServeCommand.class,
            PortalCommand.class,
            PortalCommand.Code.class,
            UserCommand.class,
            WorkerCommand.class,
            QuoteCommand.class,
            TariffCommand.class,
            GenerateCommand.class);
    private static final String LANGUAGE = "--language";

    @Option(names = LANGUAGE, paramLabel = "pl|en", scope = ScopeType.INHERIT, descriptionKey = "language")
    @Nullable
    String language;

    private Zdroj() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Or picocli would search every library for Groovy.
        System.setProperty("picocli.disable.closures", "true");
        System.exit(execute(Terminal.ofSystem(), arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int execute(Terminal terminal, String... arguments) {
        try {
            chooseLanguage(terminal, arguments);
            return dispatch(terminal, commandLine(terminal, arguments).parseArgs(arguments));
        } catch (ParameterException wrongCall) {
            return Failures.wrongCall(terminal, wrongCall);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return Failures.report(terminal, failure);
        } finally {
            terminal.out.flush();
            Log.close();
        }
    }

    private static int dispatch(Terminal terminal, CommandLine.ParseResult parsed) throws IOException {
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitStatus.FINISHED;
        }
        List<CommandLine> path = parsed.asCommandLineList();
        CommandLine last = path.get(path.size() - 1);
        if (last.getCommand() instanceof Action action) {
            Log.silence();
            try (CommandAttempt attempt = new CommandAttempt(parsed.originalArgs())) {
                terminal.attempt = attempt;
                int status = JobCommands.perform(action, last.getCommandSpec(), terminal);
                if (status == ExitStatus.FINISHED || status == ExitStatus.NEEDS_ATTENTION) {
                    attempt.answered();
                }
                return status;
            }
        }
        last.usage(terminal.err);
        return ExitStatus.REFUSED;
    }

    /** Before the arguments are parsed, since the help and the parser's complaints need it. */
    private static void chooseLanguage(Terminal terminal, String... arguments) {
        for (int i = 0; i < arguments.length; i++) {
            boolean apart = arguments[i].equals(LANGUAGE) && i + 1 < arguments.length;
            if (apart || arguments[i].startsWith(LANGUAGE + "=")) {
                String tag = apart ? arguments[i + 1] : arguments[i].substring(LANGUAGE.length() + 1);
                terminal.insistOn(Stream.of(Language.values())
                        .filter(known -> known.tag().equalsIgnoreCase(tag))
                        .findFirst()
                        .orElseThrow(
                                () -> Refusal.of("place.file", LANGUAGE, Text.of("cell.not_one_of", tag, "pl, en"))));
            }
        }
    }

    /** Describing every command to picocli takes longer than many of them run. Of those not named, the name is enough. */
    private static void addCommands(CommandLine line, List<String> arguments) {
        boolean leads =
                !arguments.isEmpty() && COMMANDS.stream().map(Zdroj::name).anyMatch(arguments.get(0)::equals);
        for (Class<?> command : COMMANDS) {
            if (leads ? name(command).equals(arguments.get(0)) : arguments.contains(name(command))) {
                line.addSubcommand(command);
            } else if (!leads) {
                line.addSubcommand(name(command), CommandLine.Model.CommandSpec.create());
            }
        }
    }

    private static String name(Class<?> command) {
        return command.getAnnotation(Command.class).name();
    }

    private static CommandLine commandLine(Terminal terminal, String... arguments) throws IOException {
        CommandLine line = new CommandLine(new Zdroj());
        addCommands(line, List.of(arguments));
        line.setOut(terminal.out)
                .setErr(terminal.err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .registerConverter(Path.class, Zdroj::path);
        TypedValues.READERS.keySet().forEach(type -> register(line, type));
        return line.setResourceBundle(new PropertyResourceBundle(new StringReader(
                Resources.text("/text/help_" + terminal.language().tag() + ".properties"))));
    }

    private static <T> void register(CommandLine line, Class<T> type) {
        line.registerConverter(type, text -> TypedValues.read(type, text));
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException unspellable) {
            throw Refusal.of("cli.bad_path", text);
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Zdrój " + Release.VERSION};
        }
    }
}
