package pl.zdroj.runs.changes;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.WaitingRows;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.MeterReadings;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Service;

/** Why an account cannot be billed, and what can be done about it. */
public record HoldService(
        WorkingDate workingDate,
        Runs runs,
        AccountStates states,
        AccountDataLoader loader,
        WaitingRows rejected,
        HoldCheck holdCheck) {

    /**
     * @param pinned empty if there is no pin
     * @param billedAs the group on its last invoice, if any
     */
    public record GroupChoice(Service service, String pinned, String billedAs, List<Group> groups) {}

    /**
     * What a run would do about an account today.
     *
     * @param ready the bills that it would issue, which come before any period that is held
     * @param rejected the rows that hold it
     * @param billed its periods so far, the newest first
     */
    public record Outlook(
            Account account,
            LocalDate date,
            Optional<Hold> hold,
            List<Change> ready,
            List<Change> corrections,
            List<RejectedRow> rejected,
            List<MeterReadings> meters,
            List<GroupChoice> groups,
            List<DayRange> billed) {}

    /** The rows that hold an account, which may be all that there is of it. */
    public List<RejectedRow> rejectedRowsOf(String id) {
        return rejectedRows(loader.of(List.of(id)).get(0));
    }

    private List<RejectedRow> rejectedRows(AccountData data) {
        return data.rejectedRows().isEmpty()
                ? List.of()
                : IterableUtils.toList(IterableUtils.filteredIterable(
                        rejected.all(), row -> data.rejectedRows().contains(row.placed())));
    }

    /** None for an account whose only row was rejected. */
    public Optional<Outlook> outlook(String id) {

        states.require(id);
        LocalDate date = workingDate.get();
        AccountData data = loader.of(List.of(id)).get(0);
        if (data.rows().isEmpty()) {
            return Optional.empty();
        }
        Optional<Plan> plan = holdCheck.planOf(id, date);
        Optional<Hold> hold = plan.map(Plan::hold);
        List<Change> corrections = hold.filter(held -> held.reason() == HoldReason.NEEDS_CORRECTION)
                        .isPresent()
                ? corrections(id, date)
                : List.of();
        List<DayRange> billed = data.past().archive().reaching(Days.ALWAYS).stream()
                .map(period -> period.bill().period())
                .sorted(Comparator.comparing(DayRange::first).reversed())
                .toList();
        return Optional.of(new Outlook(
                new AccountRows(data.rows()).on(date),
                date,
                hold,
                plan.stream()
                        .flatMap(found -> found.changes().stream())
                        .filter(Change::needsInvoice)
                        .toList(),
                corrections,
                rejectedRows(data),
                MeterReadings.of(data),
                groups(data, date),
                billed));
    }

    private List<Change> corrections(String id, LocalDate date) {
        return holdCheck
                .planOf(id, RunRequest.Correction.of(id, "", CorrectionCause.ERROR), date)
                .map(Plan::changes)
                .orElse(List.of())
                .stream()
                .filter(Change::needsCorrection)
                .toList();
    }

    private List<GroupChoice> groups(AccountData data, LocalDate date) {

        Account row = data.nextRow().orElseGet(() -> new AccountRows(data.rows()).on(date));
        return runs.last()
                .flatMap(run -> runs.tariffs(run).on(row.supply().area(), date))
                .map(tariff -> row.supply().services().each().stream()
                        .map(service -> new GroupChoice(
                                service,
                                row.supply().pins().getOrDefault(service, ""),
                                CustomerCards.billedGroup(data, service)
                                        .map(AppliedTariff.Choice::group)
                                        .orElse(""),
                                tariff.groups().stream()
                                        .filter(group -> group.service() == service && !group.isMeterFee())
                                        .toList()))
                        .toList())
                .orElse(List.of());
    }
}
