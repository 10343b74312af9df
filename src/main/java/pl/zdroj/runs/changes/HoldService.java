package pl.zdroj.runs.changes;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Plan;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.Holds;
import pl.zdroj.reports.customer.Customers;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Service;

/** The accounts that cannot be billed, and what can be done about each. */
public record HoldService(Sql sql, WorkingDate workingDate, CurrentAccounts currentAccounts, HoldCheck holdCheck) {

    public record Held(String account, String name, Hold hold) {}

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
            List<Customers.MeterReadings> meters,
            List<GroupChoice> groups,
            List<DayRange> billed) {}

    public Rows<Held> held() {
        return sql.rows(() -> Pages.flat(Pages.mapped(
                Pages.<String, Holds.Held>of(
                        "", after -> new Holds(sql).after(after, Sql.PAGE / 4), Holds.Held::account),
                page -> {
                    Map<String, Account> accounts = currentAccounts.rows(
                            page.stream().map(Holds.Held::account).toList());
                    return page.stream()
                            .map(held -> new Held(
                                    held.account(),
                                    Optional.ofNullable(accounts.get(held.account()))
                                            .map(row -> row.buyer().address().name())
                                            .orElse(""),
                                    held.hold()))
                            .toList();
                })));
    }

    /** What cancelled invoices have left unbilled, given up or not. */
    public List<Cancellation> cancellations() throws IOException {
        return new Cancellations(sql).all();
    }

    /** The rows that hold an account, which may be all that there is of it. */
    public List<RejectedRow> rejectedRowsOf(String id) throws IOException {
        return rejectedRows(sql, new AccountDataLoader(sql).of(List.of(id)).get(0));
    }

    private static List<RejectedRow> rejectedRows(Sql sql, AccountData dossier) {
        return dossier.rejectedRows().isEmpty()
                ? List.of()
                : IterableUtils.toList(IterableUtils.filteredIterable(
                        new RejectedRows(sql).waiting(),
                        row -> dossier.rejectedRows().contains(row.placed())));
    }

    /** None for an account whose only row was rejected. */
    public Optional<Outlook> outlook(String id) throws IOException {

        new AccountStates(sql).require(id);
        LocalDate date = workingDate.get();
        AccountData dossier = new AccountDataLoader(sql).of(List.of(id)).get(0);
        if (dossier.rows().isEmpty()) {
            return Optional.empty();
        }
        Optional<Plan> plan = holdCheck.planOf(id, date);
        Optional<Hold> hold = plan.map(Plan::hold);
        List<Change> corrections = hold.filter(held -> held.reason() == HoldReason.NEEDS_CORRECTION)
                        .isPresent()
                ? corrections(id, date)
                : List.of();
        List<DayRange> billed = dossier.past().archive().reaching(Days.ALWAYS).stream()
                .map(period -> period.bill().period())
                .sorted(Comparator.comparing(DayRange::first).reversed())
                .toList();
        return Optional.of(new Outlook(
                new AccountRows(dossier.rows()).on(date),
                date,
                hold,
                plan.stream()
                        .flatMap(found -> found.changes().stream())
                        .filter(Change::needsInvoice)
                        .toList(),
                corrections,
                rejectedRows(sql, dossier),
                Customers.meters(dossier),
                groups(sql, dossier, date),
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

    private static List<GroupChoice> groups(Sql sql, AccountData dossier, LocalDate date) {
        Runs runs = new Runs(sql);
        Account row = dossier.nextRow().orElseGet(() -> new AccountRows(dossier.rows()).on(date));
        return runs.last()
                .flatMap(run -> runs.tariffs(run).on(row.supply().area(), date))
                .map(tariff -> row.supply().services().each().stream()
                        .map(service -> new GroupChoice(
                                service,
                                row.supply().pins().getOrDefault(service, ""),
                                Customers.billedGroup(dossier, service)
                                        .map(AppliedTariff.Choice::group)
                                        .orElse(""),
                                tariff.groups().stream()
                                        .filter(group -> group.service() == service && !group.isMeterFee())
                                        .toList()))
                        .toList())
                .orElse(List.of());
    }
}
