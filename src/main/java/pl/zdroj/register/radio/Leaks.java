package pl.zdroj.register.radio;

import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.metering.LeakSign;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Tells the office of the leaks that new readings and radio alarms point to. */
public record Leaks(InputRows inputRows, Inbox inbox) {
    /** Anything older is history, as in a first import. */
    private static final int FRESH_DAYS = 14;

    private static final int RECENT_DAYS = 21;

    /** Long enough for four bimonthly readings, and for a return from holiday not to look like a jump. */
    private static final int HISTORY_DAYS = 200;

    /** A leak that goes on is not reported again for so long. */
    private static final int QUIET_DAYS = 60;

    static boolean isAlarm(String alarm) {
        return alarm.matches("(?i)(?!.*(?:NO_|NOT_)).*(?:LEAK|BURST).*");
    }

    public void hear(String meter, RowContent.Notice notice, LocalDate today) {
        if (notice.leaking() != null && isFresh(notice.leaking(), today)) {
            report(meter, notice.leaking(), notice.leaking(), notice.message(), today);
        }
    }

    public void lookFor(List<StoredRow> changed, LocalDate today) {
        Set<String> meters = changed.stream()
                .filter(row -> row.content() != null && isFresh(LocalDate.parse(row.key()), today))
                .map(StoredRow::owner)
                .collect(toCollection(TreeSet::new));
        // A radio's daily readings are many, and a glance at the last few clears nearly all meters.
        readings(meters, today.minusDays(RECENT_DAYS)).forEach((meter, recent) -> {
            if (recent.size() > RECENT_DAYS / 2 && LeakSign.in(recent).isEmpty()) {
                meters.remove(meter);
            }
        });
        readings(meters, today.minusDays(HISTORY_DAYS))
                .forEach((meter, all) -> LeakSign.in(all)
                        .ifPresent(sign -> report(
                                meter,
                                all.get(0).date(),
                                all.get(all.size() - 1).date(),
                                Text.of("leak.jump", meter, sign.since(), sign.now(), sign.usual()),
                                today)));
    }

    /** Of those meters that have enough to tell, oldest first. */
    private Map<String, List<Reading>> readings(Set<String> meters, LocalDate first) {
        Map<String, List<Reading>> found = new TreeMap<>();
        inputRows
                .from(
                        InputTable.READINGS,
                        meters.stream()
                                .map(meter -> new Sql.Pair(meter, first.toString()))
                                .toList())
                .forEach((meter, rows) -> {
                    if (rows.size() >= LeakSign.FEWEST_READINGS) {
                        found.put(
                                meter,
                                rows.stream()
                                        .map(InputTable.READINGS::value)
                                        .sorted(Comparator.comparing(Reading::date))
                                        .toList());
                    }
                });
        return found;
    }

    private static boolean isFresh(LocalDate day, LocalDate today) {
        return Days.between(day, today) <= FRESH_DAYS;
    }

    /**
     * To whoever has the meter on the day. Not of a garden meter, whose use jumps every summer.
     *
     * @param since the first day that the finding rests on
     */
    private void report(String id, LocalDate since, LocalDate day, Text finding, LocalDate today) {

        List<StoredRow> placements = inputRows.meters(id);
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, StoredRow.owners(placements));
        for (StoredRow placement : placements) {
            Meter meter = InputTable.METERS.value(placement);
            Account row = Optional.ofNullable(rows.get(placement.owner()))
                    .map(own -> new AccountRows(own).on(day))
                    .orElse(null);
            if (row == null
                    || !meter.inPlaceOn(day)
                    || meter.exit(row.contract().end()).isBefore(day)) {
                continue;
            }
            LocalDate handedOver = rows.size() == 1
                    ? Days.ALWAYS
                    : Days.later(row.contract().start().minusDays(1), meter.installed());
            if (handedOver.isBefore(day)
                    && meter.role().isMainsWater()
                    && inbox.of(row.id()).stream().noneMatch(item -> isAboutTheSame(item, id, today))) {
                inbox.add(
                        InboxItem.of(
                                        row.id(),
                                        InboxItem.Topic.LEAK,
                                        today.atStartOfDay(Days.POLAND).toInstant(),
                                        "",
                                        since.isBefore(handedOver) ? Text.of("leak.high", id) : finding)
                                .about(id, null),
                        DigestUtils.sha256Hex(String.join("\n", "leak", row.id(), id, today.toString())));
            }
        }
    }

    private static boolean isAboutTheSame(InboxItem item, String meter, LocalDate today) {
        return item.kind() == InboxItem.Topic.LEAK
                && item.meter().equals(meter)
                && (item.outcome() == null || Days.between(item.day(), today) <= QUIET_DAYS);
    }
}
