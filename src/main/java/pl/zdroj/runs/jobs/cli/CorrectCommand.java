package pl.zdroj.runs.jobs.cli;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.table.TypedValues;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;

@Command(name = "correct")
public final class CorrectCommand extends StartsARun {

    @Option(names = "--account", paramLabel = "ID")
    @Nullable
    String account;

    @Option(names = "--all")
    boolean all;

    @Option(names = "--number", paramLabel = "N")
    @Nullable
    String number;

    @Option(names = "--buyer")
    boolean buyer;

    @Option(names = "--cancel")
    boolean cancel;

    @Option(names = "--reissue")
    boolean reissue;

    @Option(names = "--bill-again")
    boolean billAgain;

    @Option(names = "--give-up")
    boolean giveUp;

    @Option(names = "--quantity", paramLabel = "LINE=QUANTITY")
    List<String> quantities = new ArrayList<>();

    @Option(names = "--reason", paramLabel = "TEXT", required = true)
    String reason;

    @Option(names = "--cause", paramLabel = "error|later")
    String cause = CorrectionCause.ERROR.code();

    @Override
    RunRequest request(Terminal terminal) {
        RunAction action = action();
        String why = terminal.author(reason).why();
        CorrectionCause because = OptionValues.keyword("--cause", cause, CorrectionCause.class);
        return switch (action) {
            case CORRECT -> RunRequest.Correction.of(account, why, because);
            case CORRECT_BUYER -> new Amendment.BuyerCorrection(account, number, why, because);
            case CORRECT_OLD ->
                new Amendment.OldQuantities(null, requireNonNull(number), quantitiesByLine(), why, because);
            default -> new Amendment.Cancelling(action, null, requireNonNull(number), why, because);
        };
    }

    private Map<String, BigDecimal> quantitiesByLine() {
        Map<String, BigDecimal> byLine = new TreeMap<>();
        for (String given : quantities) {
            String line = StringUtils.substringBefore(given, "=");
            if (byLine.put(line, TypedValues.quantity(StringUtils.substringAfter(given, "="))) != null) {
                throw Refusal.of("correct.quantity_twice", line);
            }
        }
        return byLine;
    }

    private RunAction action() {
        if (count(account != null, all, number != null) != 1) {
            throw Refusal.of("cli.one_of", "--account, --all, --number");
        } else if (!quantities.isEmpty()) {
            if (number == null || count(buyer, cancels(), reissue) > 0) {
                throw Refusal.of("correct.quantity_needs_number");
            }
            return RunAction.CORRECT_OLD;
        }
        return ofOwnInvoices();
    }

    private boolean cancels() {
        return cancel || billAgain || giveUp;
    }

    private RunAction ofOwnInvoices() {
        long actions = count(buyer, cancels(), reissue);
        if (actions > 1 || (number != null && actions == 0)) {
            throw Refusal.of("correct.number_needs_action");
        } else if (number == null && (cancels() || reissue || (buyer && all))) {
            throw Refusal.of("correct.action_needs_number");
        }
        return buyer
                ? RunAction.CORRECT_BUYER
                : cancels() ? cancelling() : reissue ? RunAction.REISSUE : RunAction.CORRECT;
    }

    private RunAction cancelling() {
        if (billAgain && giveUp) {
            throw Refusal.of("cli.one_of", "--bill-again, --give-up");
        }
        return billAgain ? RunAction.REBILL : giveUp ? RunAction.GIVE_UP : RunAction.CANCEL;
    }

    private static long count(Boolean... given) {
        return Stream.of(given).filter(Boolean::booleanValue).count();
    }
}
