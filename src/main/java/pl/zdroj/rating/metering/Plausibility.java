package pl.zdroj.rating.metering;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;

/** Catches a misread dial or a burst pipe before it reaches an invoice. */
final class Plausibility {
    private static final Volume ALWAYS_PLAUSIBLE = new Volume(BigDecimal.valueOf(100));
    private static final int TIMES_USUAL = 10;
    private static final int HOUSEHOLD_M3_IN_30_DAYS = 500;
    private static final int OTHERS_M3_IN_30_DAYS = 5000;

    private Plausibility() {}

    static Optional<Hold> doubt(MeterUse use, Account account, Supplier<PastConsumption> history) {
        List<Stretch> measured =
                use.stretches().stream().filter(Stretch::isMeasured).toList();
        Volume volume = Volume.sum(measured, Stretch::volume);
        if (use.role() == MeterRole.DEDUCTION || volume.compareTo(ALWAYS_PLAUSIBLE) <= 0) {
            return Optional.empty();
        }
        Reading last = requireNonNull(measured.get(measured.size() - 1).reading());
        if (last.isVouchedFor()) {
            return Optional.empty();
        }
        DayRange days = use.days().orElseThrow();
        Optional<Ratio> usual = history.get()
                .upTo(use.opening().day())
                .whole()
                .map(PastConsumption.Average::perDay)
                .filter(rate -> rate.exceeds(Ratio.ZERO));
        int monthlyLimit = account.supply().isHousehold() ? HOUSEHOLD_M3_IN_30_DAYS : OTHERS_M3_IN_30_DAYS;
        Ratio dailyLimit = usual.map(rate -> rate.times(TIMES_USUAL)).orElse(Ratio.of(monthlyLimit, 30));
        if (!volume.share(1, days.length()).exceeds(dailyLimit)) {
            return Optional.empty();
        }
        Text yardstick = usual.map(rate -> Text.of("hold.implausible.usual", Volume.rounded(rate.times(days.length()))))
                .orElseGet(() -> Text.of("hold.implausible.no_history", monthlyLimit));
        return Optional.of(Hold.of(
                HoldReason.IMPLAUSIBLE_USAGE, "hold.implausible", use.meter(), volume, days, yardstick, last.date()));
    }
}
