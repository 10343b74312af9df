package pl.zdroj.receivables.interest.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ConfirmOption;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.receivables.interest.InterestRateService;

/** Shows the central bank's reference rate, confirms it, or enters a new one. */
@Command(name = "rate")
public final class RateCommand implements Action {
    @Wired
    InterestRateService interestRateService;

    @Mixin
    JobFile job;

    @Option(names = "--unchanged")
    boolean unchanged;

    @Option(names = "--percent", paramLabel = "N")
    @Nullable
    BigDecimal percent;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD")
    @Nullable
    LocalDate from;

    @Option(names = "--through", paramLabel = "YYYY-MM-DD")
    @Nullable
    LocalDate through;

    @Mixin
    ConfirmOption confirm;

    @Override
    public int perform(Terminal terminal) throws IOException {
        if (unchanged && (percent != null || from != null)) {
            throw Refusal.of("rate.both_or_neither");
        } else if (unchanged || percent != null || from != null || through != null) {
            terminal.show(confirm.answer(
                            interestRateService.confirm(percent, from, requireNonNullElse(through, terminal.today())))
                    .carryOut(terminal.author("debt rate")));
        } else {
            interestRateService.known().forEach(terminal::line);
        }
        return ExitStatus.FINISHED;
    }
}
