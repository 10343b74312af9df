package pl.zdroj.register.readings;

import static java.util.stream.Collectors.toMap;

import com.google.common.collect.MinMaxPriorityQueue;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.NaturalOrder;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.edits.DataEntry;
import pl.zdroj.register.edits.ManualReadings;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.store.AccountIndex;

/** A route's readings, typed down a list in the order in which it was walked. */
public record RouteReadings(
        WorkingDate workingDate,
        AccountIndex accountIndex,
        AccountDataLoader accountDataLoader,
        DataEntry dataEntry,
        ManualReadings manualReadings) {

    /** @param name empty for the accounts that are on none */
    public record Route(String name, long accounts) {}

    /** @param entered the meter's reading of that day, if it has one */
    public record Stop(RouteStop stop, Optional<Reading> entered) {}

    public record Sheet(List<Stop> stops, boolean more) {}

    /**
     * @param value none to withdraw the day's reading
     * @param replaces whether the clerk has seen the reading that the meter has for that day, if it has one
     * @param checked whether the clerk has looked at it again, and says that it is right however odd
     */
    public record Typed(
            String account, String meter, @Nullable Volume value, boolean replaces, boolean checked) {}

    public List<Route> routes() throws IOException {
        Map<String, Long> counts = new HashMap<>();
        accountIndex.search(
                workingDate.get(),
                "",
                accounts -> accounts.forEach(account -> counts.merge(account.route(), 1L, Long::sum)));

        return counts.keySet().stream()
                .sorted(NaturalOrder.TEXT)
                .map(name -> new Route(name, counts.getOrDefault(name, 0L)))
                .toList();
    }

    /** The meters of so many of the route's accounts, after the first few. */
    public Sheet sheet(String route, LocalDate day, int skipped, int accounts) throws IOException {

        Comparator<AccountIndex.Listed> order =
                Comparator.comparing(AccountIndex.Listed::place).thenComparing(AccountIndex.Listed::id);
        Queue<AccountIndex.Listed> walk = MinMaxPriorityQueue.orderedBy(order)
                .maximumSize(skipped + accounts + 1)
                .create();
        accountIndex.onRoute(workingDate.get(), route, all -> all.forEach(walk::add));
        List<String> ids = walk.stream()
                .sorted(order)
                .skip(skipped)
                .map(AccountIndex.Listed::id)
                .toList();
        Set<String> listed = new HashSet<>();
        return new Sheet(
                accountDataLoader.of(ids.stream().limit(accounts).toList()).stream()
                        .flatMap(data -> stops(data, day))
                        .filter(stop -> listed.add(stop.stop().meter().id()))
                        .toList(),
                ids.size() > accounts);
    }

    private static Stream<Stop> stops(AccountData data, LocalDate day) {
        return RouteStop.toRead(data, day)
                .sorted(Comparator.comparing(log -> log.meter().role()))
                .map(log -> {
                    Optional<Reading> entered = log.readingOn(day);
                    return new Stop(
                            RouteStop.of(
                                    new AccountRows(data.rows()).on(day),
                                    log,
                                    entered.isPresent() ? day.minusDays(1) : day),
                            entered);
                });
    }

    /** @throws Refusal with each reading that is odd and has not been checked; none is stored then */
    public Proposal record(LocalDate day, List<Typed> readings) {
        return dataEntry.ofMeters(readings.stream().map(Typed::meter).toList(), by -> {
            Map<String, Stop> stops =
                    accountDataLoader
                            .of(readings.stream().map(Typed::account).distinct().toList())
                            .stream()
                            .filter(data -> !data.rows().isEmpty())
                            .flatMap(data -> stops(data, day))
                            .collect(toMap(stop -> stop.stop().meter().id(), stop -> stop, (first, second) -> first));
            List<Text> queries = new ArrayList<>();
            for (Typed typed : readings) {
                Stop stop = Optional.ofNullable(stops.get(typed.meter()))
                        .orElseThrow(() -> Refusal.of("exchange.not_in_place", typed.meter(), day));
                Volume value = typed.value();
                Optional<Volume> saved = stop.entered().map(Reading::value);
                if (value == null) {
                    saved.ifPresent(emptied -> manualReadings.withdraw(typed.meter(), day, by));
                } else if (saved.filter(value::equals).isEmpty()) {
                    if (saved.isPresent() && !typed.replaces()) {
                        throw Refusal.of("route.has_reading", typed.meter(), day, saved.get());
                    }
                    Optional<Text> query = query(stop.stop(), value);
                    query.filter(odd -> !typed.checked()).ifPresent(queries::add);
                    manualReadings.enter(
                            typed.meter(),
                            new Reading(
                                    day,
                                    value,
                                    query.isPresent() ? Reading.Status.CONFIRMED : Reading.Status.OK,
                                    null,
                                    null),
                            by);
                }
            }
            if (!queries.isEmpty()) {
                throw new Refusal(ListUtils.union(List.of(Text.of("route.queried")), queries));
            }
        });
    }

    private static Optional<Text> query(RouteStop stop, Volume typed) {
        BigDecimal value = typed.m3();
        return Optional.ofNullable(stop.expected())
                .filter(expected -> value.compareTo(expected.least()) < 0
                        || (expected.most() != null && value.compareTo(expected.most()) > 0))
                .map(expected -> Text.of(
                        "route.odd",
                        stop.meter().id(),
                        stop.name(),
                        typed,
                        expected.last().value()));
    }
}
