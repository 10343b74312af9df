package pl.zdroj.rating;

import java.time.LocalDate;
import java.util.Optional;
import pl.zdroj.account.AccountRows;
import pl.zdroj.account.BillingPeriod;

/** Which period an account is billed for next, and from which day a run bills it. No other code decides either. */
final class BillingSchedule {
    private final Dossier dossier;
    private final LocalDate today;

    BillingSchedule(Dossier dossier, Rules rules) {
        this.dossier = dossier;
        this.today = rules.today().date();
    }

    /** @param dueOn the first run date on which it is due. Until then no run looks at the account, unless its data changes. */
    record Next(BillingPeriod period, LocalDate dueOn) {}

    /** None once the account has been billed to its end. */
    Optional<Next> after(Standing standing) {
        return dossier.rows().isEmpty()
                ? Optional.empty()
                : new AccountRows(dossier.rows())
                        .periodAfter(standing.billedTo())
                        .map(period -> new Next(period, dueOn(period.lastDay())));
    }

    /** The next period, if today's run is to bill it. */
    Optional<BillingPeriod> due(Standing standing) {
        return after(standing).filter(next -> !next.dueOn().isAfter(today)).map(Next::period);
    }

    /** Whether a period that ended on the day could be billed today. */
    boolean isOver(LocalDate lastDay) {
        return !dueOn(lastDay).isAfter(today);
    }

    private static LocalDate dueOn(LocalDate lastDay) {
        return lastDay.plusDays(1);
    }
}
