package pl.zdroj.rating;

import java.util.ArrayList;
import java.util.List;
import pl.zdroj.account.Hold;

/** The holds that an account's next invoice will meet whatever readings are still to come. */
public final class Forecast {
    private Forecast() {}

    public static List<Hold> holds(Dossier dossier, Rules rules) {
        List<Hold> holds = new ArrayList<>();
        new BillingSchedule(dossier, rules)
                .after(dossier.past().standing())
                .map(BillingSchedule.Next::period)
                .filter(period -> dossier.rejectedRows().isEmpty())
                .ifPresent(period -> {
                    RowFaults.doubledWater(dossier, period).ifPresent(holds::add);
                    new PeriodRater(dossier, rules)
                            .periodPrices(period)
                            .obstacle()
                            .or(() -> RowFaults.mistypedStart(
                                    dossier, period, rules.today().date()))
                            .ifPresent(holds::add);
                    holds.addAll(dossier.meters()
                            .faultsAhead(period, dossier.past().standing().meters(), rules.today()));
                });
        return holds;
    }
}
