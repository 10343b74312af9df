package pl.zdroj.reports.board;

import java.util.List;
import java.util.Map;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.store.AccountStates;

/** Every account with all that it has been billed, a page at a time. They are read anew each time they are gone through. */
public record BilledAccounts(AccountStates accountStates, AccountDataLoader loader, BilledPeriods billedPeriods) {
    /** @param periods as they stand after their corrections, oldest first */
    record Billed(AccountData data, List<BilledPeriod> periods) {}

    Iterable<List<Billed>> pages() {
        return Pages.mapped(accountStates.all(), page -> {
            Map<String, List<BilledPeriod>> periods = billedPeriods.standing(page);
            return loader.of(page).stream()
                    .map(data -> new Billed(data, periods.getOrDefault(data.id(), List.of())))
                    .toList();
        });
    }
}
