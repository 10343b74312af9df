package pl.zdroj.register.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.plan.Forecast;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.request.Selection;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.register.store.InputRows;

/** Makes some edits as one change, which is refused if it would hold an account that was not held. */
public record RegisterChange(
        RulesInForce rulesInForce,
        HoldCheck holdCheck,
        InputRows inputRows,
        AccountDataLoader accountDataLoader,
        History history,
        ManualEdits manualEdits,
        AuditLog auditLog,
        Function<Rules, EverydayEdits> everydayEdits) {
    /** Holds that pass by themselves, or that the change is meant to cause. */
    private static final Set<HoldReason> PASSING = Set.of(
            HoldReason.NEEDS_CORRECTION,
            HoldReason.NAME_CHANGED,
            HoldReason.BUILDING_WAITING,
            HoldReason.PAYER_WAITING);

    /** @param ending the account that must be fit for its final bill */
    public ChangeResult make(
            ChangeAuthor by, String what, @Nullable String ending, Function<EverydayEdits, List<Edit>> plan) {
        Rules rules = rulesInForce.today();
        List<Edit> edits = plan.apply(everydayEdits.apply(rules));
        List<String> accounts =
                edits.stream().flatMap(this::accountsOf).distinct().toList();
        List<Hold> known = holds(rules, accounts);
        // At a period's end most accounts wait for a reading, which is no news to a clerk who changes a phone number.
        List<Hold> unrelated = edits.stream().allMatch(edit -> edit.kind() == InputKind.ACCOUNTS)
                ? holdCheck.awaitedReadings(accounts)
                : List.of();
        long logged = history.lastId();
        List<Text> doubts = manualEdits.apply(edits, by);
        List<Text> caused = Stream.concat(
                        holds(rules, accounts).stream().filter(hold -> !known.contains(hold)),
                        Stream.ofNullable(ending).flatMap(seller -> finalBill(rules, seller).stream()))
                .filter(hold -> !PASSING.contains(hold.reason()))
                .map(Hold::message)
                .distinct()
                .toList();
        if (!caused.isEmpty()) {
            throw new Refusal(ListUtils.union(List.of(Text.of("register.refused")), caused));
        }
        auditLog.add(by, what, String.join(" ", accounts));
        List<Text> effects = new ArrayList<>(history.inWordsSince(logged));
        for (AccountData data : accountDataLoader.of(
                accounts.stream().filter(account -> !account.equals(ending)).toList())) {
            // So that a clerk sees at once if an account is in the wrong months.
            Forecast.nextPeriod(data, rules)
                    .ifPresent(period -> effects.add(Text.of("register.next_period", data.id(), period.days())));
        }
        return ChangeResult.of(effects, accounts.toArray(String[]::new))
                .warning(doubts)
                .warning(holdCheck.refresh(accounts, unrelated));
    }

    private Stream<String> accountsOf(Edit edit) {
        String meter = edit.cells().getOrDefault("meter", "");
        return edit.kind() == InputKind.READINGS && edit.cells().containsKey("status")
                ? inputRows.accountsWith(List.of(meter)).stream()
                : Stream.ofNullable(edit.cells().get("account")).filter(account -> !account.isEmpty());
    }

    /** Also those that a rejected row hides. */
    private List<Hold> holds(Rules rules, List<String> accounts) {
        return accountDataLoader.of(accounts).stream()
                .flatMap(data -> Forecast.holds(data.withoutRejectedRows(), rules).stream())
                .toList();
    }

    public Optional<Hold> finalBill(Rules rules, String account) {

        return Optional.ofNullable(
                new Planner(rules, new RunRequest.Billing(new Selection(List.of(), List.of(account))))
                        .plan(accountDataLoader.of(account))
                        .hold());
    }
}
