package pl.zdroj.register.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.DoubledDays;
import pl.zdroj.rating.bill.Ties;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.register.history.OthersBilling;

/** Finds how a page of accounts is bound up with others, by payers, meters and buildings. */
public record AccountTies(
        Sql sql, InputRows inputRows, AccountLinks accountLinks, RowHolds rowHolds, OthersBilling othersBilling) {
    public Function<String, Ties> of(
            Set<String> accounts, Map<String, Meters> meters, Map<String, List<Account>> accountRows) {

        List<AccountLinks.Link> named = accountLinks.payersOf(accounts);
        Map<String, List<Account>> payerRows = inputRows.values(
                InputTable.ACCOUNTS,
                named.stream().map(AccountLinks.Link::named).toList());
        Map<String, Map<String, List<Account>>> payers = named.stream()
                .collect(groupingBy(
                        AccountLinks.Link::account,
                        toMap(AccountLinks.Link::named, link -> payerRows.getOrDefault(link.named(), List.of()))));
        Set<String> paying = accountLinks.standing(accountLinks.paidBy(accounts)).stream()
                .map(AccountLinks.Link::named)
                .collect(toSet());
        Map<String, List<DoubledDays.Placement>> elsewhere = placementsElsewhere(meters);
        Map<String, List<DoubledDays>> doubled = doubledDays(meters, accountRows, elsewhere);
        Set<String> unknown = unknownBuildings(accountRows);
        BiPredicate<String, LocalDate> longBefore = othersBilling.longBefore(accounts);
        Supplier<Map<String, Account>> firstRows = SingletonSupplier.of(() -> firstRows(accounts));
        return id -> new Ties(
                payers.getOrDefault(id, Map.of()),
                paying.contains(id),
                doubled.getOrDefault(id, List.of()),
                unknown,
                day -> longBefore.test(id, day),
                followsAnother(
                        accountRows.getOrDefault(id, List.of()), meters.getOrDefault(id, Meters.NONE), elsewhere),
                () -> Optional.ofNullable(firstRows.get().get(id)));
    }

    private Map<String, Account> firstRows(Set<String> accounts) {
        return sql
                .among(
                        accounts,
                        "select t.owner, t.old_content from" + Sql.KEYS + "join row_change t on t.owner = k.id"
                                + " where t.kind = 'accounts' and t.old_content is not null and t.new_content is not null order by t.id",
                        row -> Map.entry(row.text("owner"), Json.read(row.text("old_content"), Account.class)))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (first, later) -> first));
    }

    private Set<String> unknownBuildings(Map<String, List<Account>> accountRows) {
        Set<String> unknown = accountRows.values().stream()
                .flatMap(List::stream)
                .flatMap(row -> Stream.ofNullable(row.supply().building()))
                .filter(building -> !accountRows.containsKey(building))
                .collect(toCollection(HashSet::new));
        unknown.removeAll(inputRows.of(InputTable.ACCOUNTS, unknown).keySet());
        unknown.removeAll(rowHolds.of(unknown).keySet());
        return unknown;
    }

    private static boolean followsAnother(
            List<Account> rows, Meters meters, Map<String, List<DoubledDays.Placement>> elsewhere) {
        return !rows.isEmpty()
                && meters.logs().stream()
                        .map(MeterLog::meter)
                        .anyMatch(meter -> elsewhere.getOrDefault(meter.id(), List.of()).stream()
                                .anyMatch(other -> other.precedes(meter, rows)));
    }

    private static Map<String, List<DoubledDays>> doubledDays(
            Map<String, Meters> meters,
            Map<String, List<Account>> accountRows,
            Map<String, List<DoubledDays.Placement>> elsewhere) {
        Map<String, List<DoubledDays>> doubled = new HashMap<>();
        meters.forEach((account, own) -> {
            List<DoubledDays> days = new ArrayList<>(DoubledDays.replaced(
                    own.logs().stream().map(MeterLog::meter).toList()));
            for (MeterLog log : own.logs()) {
                List<DoubledDays.Placement> placements =
                        new ArrayList<>(elsewhere.getOrDefault(log.meter().id(), List.of()));
                placements.removeIf(other -> other.account().equals(account));
                if (!placements.isEmpty() || !log.shares().isEmpty()) {
                    DoubledDays.Placement.of(log.meter(), log.shares(), accountRows.getOrDefault(account, List.of()))
                            .ifPresent(placements::add);
                    days.addAll(DoubledDays.shared(log.meter().id(), account, placements));
                }
            }
            doubled.put(account, days);
        });
        return doubled;
    }

    /** By meter, for those that have been on more than one account. */
    private Map<String, List<DoubledDays.Placement>> placementsElsewhere(Map<String, Meters> meters) {

        List<Sql.Pair> own = new ArrayList<>();
        meters.forEach((account, its) ->
                its.logs().forEach(log -> own.add(new Sql.Pair(log.meter().id(), account))));
        Map<String, List<StoredRow>> elsewhere = inputRows.metersElsewhere(own);
        List<String> others = elsewhere.values().stream()
                .flatMap(List::stream)
                .map(StoredRow::owner)
                .toList();
        Map<String, List<Account>> accounts = inputRows.values(InputTable.ACCOUNTS, others);
        Map<String, List<Meter>> meterRows = inputRows.values(InputTable.METERS, others);
        return elsewhere.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        placed -> placed.getValue().stream()
                                .flatMap(row -> {
                                    Meter meter = InputTable.METERS.value(row);
                                    return DoubledDays.Placement.of(
                                            meter,
                                            meter.shares(meterRows.getOrDefault(row.owner(), List.of())),
                                            accounts.getOrDefault(row.owner(), List.of()))
                                            .stream();
                                })
                                .toList()));
    }
}
