package pl.zdroj.runs.changes;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.rating.bill.Plan;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Holds;
import pl.zdroj.reports.customer.Customers;
import pl.zdroj.runs.jobs.RunLauncher;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Service;

/** The accounts that cannot be billed, and what can be done about each. */
public final class HoldService {
    /** They wait for a clerk's answer, whether or not a period is due. */
    private static final Set<HoldReason> LISTED_AT_ONCE = Set.of(HoldReason.NEEDS_CORRECTION, HoldReason.NAME_CHANGED);

    private final Office office;

    public HoldService(Office office) {
        this.office = office;
    }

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
        return office.rows(sql -> Pages.flat(Pages.mapped(
                Pages.<String, Holds.Held>of(
                        "", after -> new Holds(sql).after(after, Sql.PAGE / 4), Holds.Held::account),
                page -> {
                    Map<String, Account> accounts = office.rowsToday(
                            sql, page.stream().map(Holds.Held::account).toList());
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
        return office.turns.read(sql -> new Cancellations(sql).all());
    }

    public Optional<Cancellation> cancellationOf(String number) throws IOException {
        return office.turns.read(sql -> new Cancellations(sql).of(number));
    }

    /** The rows that hold an account, which may be all that there is of it. */
    public List<RejectedRow> rejectedRowsOf(String id) throws IOException {
        return office.turns.read(sql ->
                rejectedRows(sql, new AccountDataLoader(sql).of(List.of(id)).get(0)));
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
        return office.turns.read(sql -> {
            new AccountStates(sql).require(id);
            LocalDate date = office.workingDate(sql);
            AccountData dossier = new AccountDataLoader(sql).of(List.of(id)).get(0);
            if (dossier.rows().isEmpty()) {
                return Optional.empty();
            }
            Optional<Plan> plan = planOf(sql, id, date);
            Optional<Hold> hold = plan.map(Plan::hold);
            List<Change> corrections = hold.filter(held -> held.reason() == HoldReason.NEEDS_CORRECTION)
                            .isPresent()
                    ? corrections(sql, id, date)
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
        });
    }

    private static List<Change> corrections(Sql sql, String id, LocalDate date) {
        return RunLauncher.outlook(sql, new Mandate(Mandate.Action.CORRECT, id, null, ""), date)
                .map(Plan::changes)
                .orElse(List.of())
                .stream()
                .filter(Change::needsCorrection)
                .toList();
    }

    private static Optional<Plan> planOf(Sql sql, String id, LocalDate date) {
        return RunLauncher.outlook(sql, new Mandate(Mandate.Action.BILL, id, null, ""), date);
    }

    private static List<GroupChoice> groups(Sql sql, AccountData dossier, LocalDate date) {
        Runs runs = new Runs(sql);
        Account row = Customers.nextRow(dossier).orElseGet(() -> new AccountRows(dossier.rows()).on(date));
        return runs.last()
                .flatMap(run -> runs.tariffs(run).on(row.area(), date))
                .map(tariff -> row.services().each().stream()
                        .map(service -> new GroupChoice(
                                service,
                                row.pins().getOrDefault(service, ""),
                                Customers.billedGroup(dossier, service)
                                        .map(AppliedTariff.Choice::group)
                                        .orElse(""),
                                tariff.groups().stream()
                                        .filter(group -> group.service() == service && !group.isMeterFee())
                                        .toList()))
                        .toList())
                .orElse(List.of());
    }

    /** The holds that a run would find because a reading has not come yet. */
    public static List<Hold> awaitedReadings(Office office, Sql sql, Collection<String> accounts) {
        LocalDate date = office.workingDate(sql);
        return new AccountStates(sql)
                .of(accounts).keySet().stream()
                        .flatMap(account -> planOf(sql, account, date).map(Plan::hold).stream())
                        .filter(hold -> hold.reason() == HoldReason.READING_MISSING)
                        .toList();
    }

    /** After a change by hand: brings the work list up to date for the accounts, and says what still stands in their way. */
    public static List<Text> refresh(Office office, Sql sql, Collection<String> accounts) {
        return refresh(office, sql, accounts, List.of());
    }

    /** @param unrelated holds that the change has nothing to do with, and that go unmentioned */
    public static List<Text> refresh(Office office, Sql sql, Collection<String> accounts, List<Hold> unrelated) {
        LocalDate date = office.workingDate(sql);
        Holds holds = new Holds(sql);
        Map<String, Hold> listed = holds.of(accounts);
        List<Text> remaining = new ArrayList<>();
        for (String account : new TreeSet<>(new AccountStates(sql).of(accounts).keySet())) {
            Optional<Hold> hold = planOf(sql, account, date).map(Plan::hold);
            if (listed.containsKey(account)
                    || hold.filter(held -> LISTED_AT_ONCE.contains(held.reason()))
                            .isPresent()) {
                holds.replace(List.of(account), id -> id, id -> hold.orElse(null), old -> true);
            }
            hold.filter(held -> !unrelated.contains(held))
                    .ifPresent(held -> remaining.add(Text.of(
                            listed.containsKey(account) ? "hold.remains" : "hold.coming",
                            office.named(sql, account),
                            held.message())));
        }
        return remaining;
    }
}
