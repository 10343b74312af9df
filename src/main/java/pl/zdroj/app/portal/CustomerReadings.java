package pl.zdroj.app.portal;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.ExpectedReading;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.edits.ManualReadings;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.Runs;
import pl.zdroj.reports.customer.OwnData;

/** Checks and enters the readings that customers give. */
public record CustomerReadings(Runs runs, ManualReadings manualReadings, HoldCheck holdCheck) {
    /** For a meter with no history: several times a household's m³ a day. */
    private static final int MOST_A_DAY = 2;

    boolean canBeEntered() {
        return runs.unfinished().isEmpty();
    }

    void enter(OwnData own, String meter, Reading reading, ChangeAuthor by) {
        manualReadings.enter(meter, reading, by);
        holdCheck.refresh(List.of(own.row.id()));
    }

    /** Low use is odd too, since a customer gains by it. */
    static Optional<Text> doubt(OwnData own, MeterLog log, Reading given) {
        ExpectedReading expected = own.expected(log).orElse(null);
        if (expected == null) {
            return Optional.of(Text.of("odd.first"));
        }
        Reading last = expected.last();
        BigDecimal most = requireNonNullElse(
                expected.most(),
                last.value().m3().add(BigDecimal.valueOf(MOST_A_DAY * Days.between(last.date(), given.date()))));
        if (log.entries().stream().anyMatch(entry -> !entry.reading().date().isBefore(given.date()))) {
            return Optional.of(Text.of("odd.second"));
        } else if (given.value().compareTo(last.value()) < 0) {
            return Optional.of(Text.of("odd.lower"));
        } else if (given.value().m3().compareTo(most) > 0) {
            return Optional.of(Text.of("odd.high"));
        }
        return Optional.of(Text.of("odd.low")).filter(low -> given.value().m3().compareTo(expected.least()) < 0);
    }
}
