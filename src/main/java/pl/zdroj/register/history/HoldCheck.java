package pl.zdroj.register.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.Holds;

/** Works out what stands in the way of billing some accounts, without a run. */
public record HoldCheck(
        Runs runs,
        AccountDataLoader accountDataLoader,
        AccountLinks accountLinks,
        AccountStates accountStates,
        Holds holds,
        RulesInForce rules,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts) {
    /** They wait for a clerk's answer, whether or not a period is due. */
    private static final Set<HoldReason> LISTED_AT_ONCE = Set.of(HoldReason.NEEDS_CORRECTION, HoldReason.NAME_CHANGED);

    /** What a run would do about the account, with the data as it is now and the last run's tariffs. */
    public Optional<Plan> planOf(String account, RunRequest request, LocalDate date) {
        return runs.last().map(last -> {
            Planner planner = new Planner(rules.after(last, date), request);
            List<AccountData> accounts = accountDataLoader.of(Stream.concat(
                            Stream.of(account),
                            accountLinks.payerGroups(List.of(account)).getOrDefault(account, Set.of()).stream()
                                    .sorted())
                    .distinct()
                    .toList());
            return ProgramFaults.plans(planner, accounts).get(0);
        });
    }

    public Optional<Plan> planOf(String account, LocalDate date) {
        return planOf(account, RunRequest.Billing.ALL, date);
    }

    /** The holds that a run would find because a reading has not come yet. */
    public List<Hold> awaitedReadings(Collection<String> accounts) {
        LocalDate date = workingDate.get();
        return accountStates.of(accounts).keySet().stream()
                .flatMap(account -> planOf(account, date).map(Plan::hold).stream())
                .filter(hold -> hold.reason() == HoldReason.READING_MISSING)
                .toList();
    }

    /** After a change by hand: brings the work list up to date for the accounts, and says what still stands in their way. */
    public List<Text> refresh(Collection<String> accounts) {
        return refresh(accounts, List.of());
    }

    /** @param unrelated holds that the change has nothing to do with, and that go unmentioned */
    public List<Text> refresh(Collection<String> accounts, List<Hold> unrelated) {
        LocalDate date = workingDate.get();

        Map<String, Hold> listed = holds.of(accounts);
        List<Text> remaining = new ArrayList<>();
        for (String account : new TreeSet<>(accountStates.of(accounts).keySet())) {
            Optional<Hold> hold = planOf(account, date).map(Plan::hold);
            if (listed.containsKey(account)
                    || hold.filter(held -> LISTED_AT_ONCE.contains(held.reason()))
                            .isPresent()) {
                holds.replace(List.of(account), id -> id, id -> hold.orElse(null), old -> true);
            }
            hold.filter(held -> !unrelated.contains(held))
                    .ifPresent(held -> remaining.add(Text.of(
                            listed.containsKey(account) ? "hold.remains" : "hold.coming",
                            currentAccounts.named(account),
                            held.message())));
        }
        refreshThoseWaitingFor(accounts, date);
        return remaining;
    }

    /** A building is listed while it waits for a flat, and a payer's accounts while they wait for one another. */
    private void refreshThoseWaitingFor(Collection<String> accounts, LocalDate date) {
        AccountLinks links = accountLinks;
        Map<String, Set<String>> payerGroups = links.payerGroups(accounts);
        Set<Set<String>> groups = new HashSet<>(payerGroups.values());
        links.namedBy(accounts).stream()
                .filter(link -> !payerGroups.containsKey(link.named()))
                .forEach(link -> groups.add(Set.of(link.named())));

        for (Set<String> group : groups) {
            Set<String> waiting = new HashSet<>(holds.of(group).keySet());
            accounts.forEach(waiting::remove);
            if (!waiting.isEmpty()) {
                Planner planner = new Planner(rules.after(runs.last().orElseThrow(), date), RunRequest.Billing.ALL);
                List<Plan> plans = ProgramFaults.plans(
                        planner, accountDataLoader.of(group.stream().sorted().toList()));
                holds.replace(
                        plans.stream()
                                .filter(plan -> waiting.contains(plan.account()))
                                .toList(),
                        Plan::account,
                        Plan::hold,
                        old -> true);
            }
        }
    }
}
