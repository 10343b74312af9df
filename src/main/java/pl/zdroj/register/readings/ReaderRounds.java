package pl.zdroj.register.readings;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.edits.ManualReadings;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;

/** A reader's walk along their routes, and what they bring back from it. */
public record ReaderRounds(
        Books books,
        WorkingDate workingDate,
        Runs runs,
        Inbox inbox,
        AccountDataLoader accountDataLoader,
        HoldCheck holdCheck,
        RouteReadings routeReadings,
        ManualReadings manualReadings) {
    /** A phone keeps them all, so that it needs no signal. */
    private static final int MOST_ACCOUNTS = 3000;

    private static final int OLDEST_DAYS = 60;

    /**
     * What a reader found at one meter.
     *
     * @param token the phone's, by which the same visit is known when it is sent again
     * @param secondsAgo which is right even if the phone's clock is not
     * @param value none if the meter was not read
     */
    public record Visit(
            String token,
            String account,
            String meter,
            long secondsAgo,
            @Nullable Volume value,
            boolean nobodyHome,
            boolean brokenSeal) {}

    /** In walking order, route by route. */
    public List<RouteReadings.Stop> stops(List<String> routes) throws IOException {
        List<RouteReadings.Stop> stops = new ArrayList<>();
        for (String route : routes) {
            RouteReadings.Sheet sheet = routeReadings.sheet(route, workingDate.get(), 0, MOST_ACCOUNTS);
            if (sheet.more()) {
                throw Refusal.of("reader.too_long", route, MOST_ACCOUNTS);
            }
            stops.addAll(sheet.stops());
        }
        return stops;
    }

    /**
     * Returns why each visit that cannot be taken cannot, by its token. The others are stored, now or earlier.
     *
     * @throws Refusal if nothing can be stored now
     */
    public Map<String, Text> take(List<Visit> visits, List<String> routes, ChangeAuthor reader) throws IOException {
        Map<String, Text> refused = new LinkedHashMap<>();
        books.propose(by -> {
                    runs.requireNoneUnfinished();
                    for (Visit visit : visits) {
                        if (inbox.withToken(key(visit, "")).isEmpty()) {
                            take(visit, routes, by).ifPresent(why -> refused.put(visit.token(), why));
                        }
                    }
                    return ChangeResult.of(List.of());
                })
                .carryOut(reader);
        return refused;
    }

    private Optional<Text> take(Visit visit, List<String> routes, ChangeAuthor by) {
        if (visit.secondsAgo() > Duration.ofDays(OLDEST_DAYS).toSeconds()) {
            return Optional.of(Text.of("reader.too_old", OLDEST_DAYS));
        }
        Instant when = by.when().minusSeconds(Math.max(0, visit.secondsAgo()));
        LocalDate day = workingDate.get().minusDays(Days.between(LocalDate.ofInstant(when, Days.POLAND), by.day()));
        AccountData data = accountDataLoader.of(visit.account());
        boolean onRoute = !data.rows().isEmpty()
                && routes.stream()
                        .anyMatch(route -> route.equalsIgnoreCase(
                                new AccountRows(data.rows()).on(day).arranged().route()));
        Optional<MeterLog> log = onRoute
                ? RouteStop.toRead(data, day)
                        .filter(known -> known.meter().id().equals(visit.meter()))
                        .findFirst()
                : Optional.empty();
        if (log.isEmpty()) {
            return Optional.of(Text.of("reader.not_on_route"));
        }

        InboxItem first = visit.value() != null
                ? reading(
                        visit.account(), log.get(), new Reading(day, visit.value(), Reading.Status.OK, null, null), by)
                : note(visit, visit.nobodyHome() ? InboxItem.Topic.NOBODY_HOME : InboxItem.Topic.BROKEN_SEAL, when, by);
        inbox.add(first, key(visit, ""));
        if (visit.brokenSeal() && first.kind() != InboxItem.Topic.BROKEN_SEAL) {
            inbox.add(note(visit, InboxItem.Topic.BROKEN_SEAL, when, by), key(visit, "seal"));
        }
        return Optional.empty();
    }

    /** One that goes back, or would replace somebody else's, waits for a clerk. A reader may mend their own. */
    private InboxItem reading(String account, MeterLog log, Reading reading, ChangeAuthor by) {
        String meter = log.meter().id();
        List<Reading> known =
                log.entries().stream().map(MeterLog.Entry::reading).toList();
        List<InboxItem> own = inbox.of(account).stream()
                .filter(item -> item.sender().equals(by.who()) && item.meter().equals(meter))
                .toList();
        Optional<Text> doubt = Optional.empty();
        if (known.stream()
                .anyMatch(other -> other.date().equals(reading.date())
                        && !other.equals(reading)
                        && own.stream().noneMatch(item -> other.equals(item.reading())))) {
            doubt = Optional.of(Text.of("odd.second"));
        } else if (known.stream()
                .filter(other -> other.date().isBefore(reading.date()))
                .reduce((earlier, later) -> later)
                .filter(last -> log.meter().shownBetween(last, reading).isEmpty())
                .isPresent()) {
            doubt = Optional.of(Text.of("odd.lower"));
        }
        own.stream()
                .filter(item -> item.outcome() == null
                        && (item.kind() == InboxItem.Topic.NOBODY_HOME
                                || (item.reading() != null
                                        && item.reading().date().equals(reading.date()))))
                .forEach(item -> inbox.close(item, by, Text.of("inbox.read_since")));
        InboxItem item = InboxItem.of(
                        account,
                        InboxItem.Topic.READING,
                        by.when(),
                        by.who(),
                        Text.of("inbox.given", meter, reading.value(), doubt.orElse(Text.plain(""))))
                .giving(reading, log);
        if (doubt.isPresent()) {
            return item;
        }
        manualReadings.enter(meter, reading, by);
        holdCheck.refresh(List.of(account));
        return item.closed(by.when(), by.who(), Text.of("inbox.taken"));
    }

    private static InboxItem note(Visit visit, InboxItem.Topic kind, Instant when, ChangeAuthor by) {
        return InboxItem.of(visit.account(), kind, when, by.who(), Text.of("inbox.noted", visit.meter(), by.who()))
                .about(visit.meter(), null);
    }

    private static String key(Visit visit, String part) {
        return DigestUtils.sha256Hex(String.join("\n", "reader", visit.token(), part));
    }
}
