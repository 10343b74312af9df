package pl.zdroj.reports.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Tariffs;

/** Prices the bills of a draft tariff's area again, an account at a time, by the code that billed them. */
final class Repricing {
    private final BilledAccounts billed;
    private final String area;
    private final DayRange days;
    private final List<Planner> planners;

    /** @param bills the issued one first, and then one for each tariff tried */
    record Period(List<Bill> bills) {
        Bill issued() {
            return bills.get(0);
        }
    }

    /** @param periods none if it is held */
    record Result(Account row, List<Bill> issued, List<Period> periods, Optional<Hold> hold) {}

    Repricing(BilledAccounts billed, Rules rules, String area, List<Tariffs> tried, DayRange days) {
        this.billed = billed;
        this.area = area;
        this.days = days;
        this.planners = tried.stream()
                .map(tariffs -> new Planner(
                        new Rules(tariffs, rules.norms(), rules.today(), rules.office()), RunRequest.Billing.ALL))
                .toList();
    }

    /** Of the accounts that have a period ending on one of the days. They are worked out anew each time they are gone through. */
    Iterable<Result> accounts() {
        return Pages.flat(Pages.mapped(
                billed.pages(),
                page -> page.stream()
                        .filter(account -> !account.data().rows().isEmpty())
                        .flatMap(account -> of(account.data(), account.periods()).stream())
                        .toList()));
    }

    private Optional<Result> of(AccountData data, List<BilledPeriod> history) {
        List<Integer> wanted = IntStream.range(0, history.size())
                .filter(i -> counts(history.get(i)))
                .boxed()
                .toList();
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        List<Bill> issued = wanted.stream().map(i -> history.get(i).bill()).toList();
        Outcome<List<Period>> again = Outcome.each(
                wanted,
                i -> again(
                        data,
                        history.get(i).bill(),
                        i == 0 ? CarryOver.NEW : history.get(i - 1).bill().after()));
        return Optional.of(new Result(
                issued.get(issued.size() - 1).account(), issued, again.result().orElse(List.of()), again.obstacle()));
    }

    private boolean counts(BilledPeriod period) {
        Bill bill = period.bill();
        return period.state() == BilledPeriod.State.BILLED
                && days.contains(bill.period().last())
                && bill.account().supply().area().equalsIgnoreCase(area)
                && !bill.tariffs().isEmpty();
    }

    private Outcome<Period> again(AccountData data, Bill issued, CarryOver before) {
        return Outcome.each(planners, planner -> planner.repriced(data, issued, before))
                .map(bills -> new Period(ListUtils.union(List.of(issued), bills)));
    }

    /** The bill's lines that a tariff prices, which leaves out items. */
    static List<Line> lines(Bill bill) {
        return bill.chargedLines().stream()
                .filter(line -> line.kind() != LineKind.ITEM)
                .toList();
    }
}
