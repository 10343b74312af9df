package pl.zdroj.register.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Charges;
import pl.zdroj.rating.bill.Past;
import pl.zdroj.rating.bill.Sample;
import pl.zdroj.rating.bill.Ties;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.AccountTies;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.FlatLinks;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.RowHolds;
import pl.zdroj.register.store.StoredRow;

/** Gathers all that is known about a page of accounts, with one query for each table. */
public record AccountDataLoader(
        InputRows inputRows,
        AccountStates accountStates,
        BilledPeriods billedPeriods,
        RowHolds rowHolds,
        FlatLinks flatLinks,
        AccountTies accountTies,
        ChargeLinks chargeLinks) {

    public AccountData of(String account) {
        return of(List.of(account)).get(0);
    }

    /** In the order asked for, each building with its flats. */
    public List<AccountData> of(List<String> accounts) {
        Map<String, List<String>> flats = new HashMap<>();
        Set<String> everyone = new LinkedHashSet<>(accounts);
        for (List<String> level = accounts; !level.isEmpty(); ) {
            Map<String, List<String>> found = flatLinks.flatsOf(level);
            flats.putAll(found);
            level = found.values().stream()
                    .flatMap(List::stream)
                    .filter(everyone::add)
                    .toList();
        }
        Map<String, AccountData> alone = alone(everyone);
        return accounts.stream()
                .map(account -> withFlats(account, alone, flats, new HashSet<>()))
                .toList();
    }

    /** @param above the buildings on the way here, which stops two accounts that name each other from looping */
    private static AccountData withFlats(
            String account, Map<String, AccountData> alone, Map<String, List<String>> flats, Set<String> above) {
        above.add(account);
        List<AccountData> own = flats.getOrDefault(account, List.of()).stream()
                .filter(flat -> !above.contains(flat))
                .map(flat -> withFlats(flat, alone, flats, above))
                .toList();
        above.remove(account);
        return requireNonNull(alone.get(account)).withFlats(own);
    }

    private Map<String, AccountData> alone(Set<String> accounts) {
        Map<String, List<Account>> accountRows = inputRows.values(InputTable.ACCOUNTS, accounts);
        Map<String, Past> pasts = pasts(accounts);
        Map<String, Meters> meters = meters(accounts, pasts);
        Map<String, List<Unmetered>> unmetered = inputRows.values(InputTable.UNMETERED, accounts);
        Map<String, List<Sample>> samples = inputRows.values(InputTable.SAMPLES, accounts);
        Map<String, List<StoredRow>> limits = inputRows.of(InputTable.LIMITS, samples.keySet());
        Map<String, List<Text>> rejected = rowHolds.of(accounts);
        Function<String, Ties> ties = accountTies.of(accounts, meters, accountRows);
        Function<String, Charges> charges = chargeLinks.charges(accounts);
        return accounts.stream()
                .collect(toMap(
                        id -> id,
                        id -> new AccountData(
                                id,
                                accountRows.getOrDefault(id, List.of()),
                                meters.getOrDefault(id, Meters.NONE),
                                unmetered.getOrDefault(id, List.of()),
                                samples.getOrDefault(id, List.of()),
                                limits.getOrDefault(id, List.of()).stream()
                                        .collect(toMap(StoredRow::key, InputTable.LIMITS::value)),
                                rejected.getOrDefault(id, List.of()),
                                pasts.getOrDefault(id, Past.NONE),
                                List.of(),
                                ties.apply(id),
                                charges.apply(id))));
    }

    private Map<String, Meters> meters(Set<String> accounts, Map<String, Past> pasts) {
        Map<String, List<Meter>> meters = inputRows.values(InputTable.METERS, accounts);
        // A meter can have been on several accounts, which have billed it to different days.
        Map<String, LocalDate> since = new LinkedHashMap<>();
        accounts.forEach(account -> meters.getOrDefault(account, List.of())
                .forEach(meter -> since.merge(
                        meter.id(), pasts.getOrDefault(account, Past.NONE).needsReadingsSince(meter), Days::earlier)));
        Map<String, List<StoredRow>> recent = inputRows.from(
                InputTable.READINGS,
                since.entrySet().stream()
                        .map(first ->
                                new Sql.Pair(first.getKey(), first.getValue().toString()))
                        .toList());
        BiFunction<Meter, List<Meter>, MeterLog> log = (meter, accountsRows) -> new MeterLog(
                meter,
                requireNonNull(since.get(meter.id())),
                entries(meter, recent),
                SingletonSupplier.of(() -> entries(meter, inputRows.of(InputTable.READINGS, List.of(meter.id())))),
                meter.shares(accountsRows));
        return meters.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        own -> new Meters(own.getValue().stream()
                                .filter(meter -> meter.shareFrom() == null)
                                .map(meter -> log.apply(meter, own.getValue()))
                                .toList())));
    }

    private static List<MeterLog.Entry> entries(Meter meter, Map<String, List<StoredRow>> readings) {
        return readings.getOrDefault(meter.id(), List.of()).stream()
                .map(row -> new MeterLog.Entry(InputTable.READINGS.value(row), row.firstImport()))
                .toList();
    }

    private Map<String, Past> pasts(Set<String> accounts) {
        Collection<AccountStates.State> known = accountStates.of(accounts).values();
        Map<String, LocalDate> starts = new HashMap<>();
        known.forEach(state ->
                Optional.ofNullable(state.lastPeriod()).ifPresent(start -> starts.put(state.account(), start)));
        Map<String, BilledPeriod> latest = billedPeriods.current(starts);
        return known.stream()
                .collect(toMap(
                        AccountStates.State::account,
                        state -> new Past(
                                latest.get(state.account()),
                                state.staleSince(),
                                day -> billedPeriods.reaching(state.account(), day))));
    }
}
