package pl.zdroj.operations.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.Position;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.store.AccountStates;

/** Each account's periods follow one another, and each meter opens where it last closed. */
public record PeriodCheck(AccountStates states, BilledPeriods billedPeriods) implements Check {
    /** An account's whole history is read at once, so few are. */
    private static final int ACCOUNTS_AT_A_TIME = 50;

    @Override
    public void run(Consumer<Text> faults) {

        for (List<String> accounts :
                Pages.flat(Pages.mapped(states.all(), page -> ListUtils.partition(page, ACCOUNTS_AT_A_TIME)))) {
            Map<String, List<BilledPeriod>> histories = billedPeriods.standing(accounts);
            new TreeMap<>(states.of(accounts)).forEach((account, state) -> {
                List<Bill> bills = histories.getOrDefault(account, List.of()).stream()
                        .map(BilledPeriod::bill)
                        .toList();
                follow(account, bills, faults);
                if (!Objects.equals(
                        state.lastPeriod(),
                        bills.isEmpty()
                                ? null
                                : bills.get(bills.size() - 1).period().first())) {
                    faults.accept(Text.of("verify.marker", account));
                }
            });
        }
    }

    private static void follow(String account, List<Bill> bills, Consumer<Text> faults) {
        Map<String, Position> closed = new HashMap<>();
        DayRange previous = null;
        for (Bill bill : bills) {
            if (previous != null && !bill.period().dayBefore().equals(previous.last())) {
                faults.accept(Text.of("verify.period_gap", account, previous, bill.period()));
            }
            previous = bill.period();
            for (MeterUse use : bill.usage().meters()) {
                Position last = closed.put(use.meter(), use.closing());
                if (last != null
                        && (!last.day().equals(use.opening().day())
                                || !last.state().equals(use.opening().state()))) {
                    faults.accept(Text.of(
                            "verify.meter_gap",
                            account,
                            use.meter(),
                            last.state(),
                            last.day(),
                            use.opening().state(),
                            use.opening().day()));
                }
            }
        }
    }
}
