package pl.zdroj.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pl.zdroj.rating.Bill;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.rating.Change;
import pl.zdroj.values.Days;
import pl.zdroj.values.Sha256;

/** Every revision of every closed period. Rows are only ever added. */
public final class BilledPeriods {
    private static final String AT_STARTS =
            " from" + Sql.PAIRS + "join billed_period p on p.account = k.id and p.period_start = cast(k.part as date)";

    private final Sql sql;

    public BilledPeriods(Sql sql) {
        this.sql = sql;
    }

    public record Key(String account, LocalDate start, int revision) {
        public static Key of(Columns row) throws SQLException {
            return new Key(row.text("account"), row.date("period_start"), (int) row.number("revision"));
        }

        public Key previous() {
            return new Key(account, start, revision - 1);
        }

        Sql.Pair period() {
            return new Sql.Pair(account, start.toString());
        }
    }

    private record Head(Key key, boolean withdrawn, LocalDate reach) {}

    /** A revision with the hash of its stored content. */
    public record Added(Key key, String sha256) {}

    /** Adds the revision that each change leads to, and returns them in the same order. */
    public List<Added> add(List<Change> changes) {
        Map<Sql.Pair, Head> latest = new HashMap<>();
        List<Sql.Pair> periods =
                changes.stream().map(change -> key(change, 0).period()).toList();
        sql.amongPairs(
                        periods,
                        "select p.account, p.period_start, p.revision, p.withdrawn, p.reach" + AT_STARTS,
                        BilledPeriods::head)
                .forEach(head -> latest.merge(head.key().period(), head, BilledPeriods::later));
        Map<Key, BilledPeriod> added = new LinkedHashMap<>();
        for (Change change : changes) {
            Head head = latest.get(key(change, 0).period());
            // A period that is already closed gets revision 1 again, which the primary key refuses.
            boolean revises = head != null && (change.before() != null || head.withdrawn());
            Key key = key(change, revises ? requireNonNull(head).key().revision() + 1 : 1);
            latest.put(key.period(), new Head(key, isWithdrawn(change.after()), Days.ALWAYS));
            added.put(key, change.after());
        }
        Map<Key, byte[]> contents = added.entrySet().parallelStream()
                .collect(toMap(Map.Entry::getKey, entry -> Json.pack(entry.getValue())));
        sql.each(
                added.entrySet(),
                "insert into billed_period (account, period_start, revision, withdrawn, area, reach, content) values (?, ?, ?, ?, ?, ?, ?)",
                entry -> {
                    Key key = entry.getKey();
                    Bill bill = entry.getValue().bill();
                    return Sql.values(
                            key.account(),
                            key.start(),
                            key.revision(),
                            isWithdrawn(entry.getValue()),
                            bill.account().area(),
                            bill.after().reach(),
                            contents.get(key));
                });
        return added.keySet().stream()
                .map(key -> new Added(key, Sha256.hex(requireNonNull(contents.get(key)))))
                .toList();
    }

    /** The given revisions, where they exist. */
    public Map<Key, BilledPeriod> at(Collection<Key> keys) {
        Set<Key> wanted = Set.copyOf(keys);
        return packed(keys).entrySet().parallelStream()
                .filter(revision -> wanted.contains(revision.getKey()))
                .collect(toMap(Map.Entry::getKey, revision -> Json.unpack(revision.getValue(), BilledPeriod.class)));
    }

    /** For each account, the period that starts on the given day, as it stands now. */
    Map<String, BilledPeriod> current(Map<String, LocalDate> starts) {
        Map<Key, byte[]> revisions = packed(starts.entrySet().stream()
                .map(start -> new Key(start.getKey(), start.getValue(), 0))
                .toList());
        Map<String, BilledPeriod> current = new HashMap<>();
        revisions.forEach((key, content) -> {
            if (!revisions.containsKey(new Key(key.account(), key.start(), key.revision() + 1))) {
                current.put(key.account(), Json.unpack(content, BilledPeriod.class));
            }
        });
        return current;
    }

    /** Each account's periods as they stand now, oldest first. */
    public Map<String, List<BilledPeriod>> standing(Collection<String> accounts) {
        Map<Sql.Pair, Head> latest = new HashMap<>();
        sql.among(
                        accounts,
                        "select p.account, p.period_start, p.revision, p.withdrawn, p.reach from" + Sql.KEYS
                                + "join billed_period p on p.account = k.id",
                        BilledPeriods::head)
                .forEach(head -> latest.merge(head.key().period(), head, BilledPeriods::later));
        return at(latest.values().stream()
                        .filter(head -> !head.withdrawn())
                        .map(Head::key)
                        .toList())
                .values()
                .stream()
                .sorted(Comparator.comparing(period -> period.bill().period().first()))
                .collect(groupingBy(period -> period.bill().account().id()));
    }

    /** See {@link Past.Archive}. */
    public List<BilledPeriod> reaching(String account, LocalDate day) {
        Map<LocalDate, Head> latest = new TreeMap<>();
        sql.list(
                        "select account, period_start, revision, withdrawn, reach from billed_period where account = ?",
                        BilledPeriods::head,
                        account)
                .forEach(head -> latest.merge(head.key().start(), head, BilledPeriods::later));
        List<Head> standing =
                latest.values().stream().filter(head -> !head.withdrawn()).toList();
        long unaffected =
                standing.stream().takeWhile(head -> head.reach().isBefore(day)).count();
        List<Key> keys = standing.stream()
                .skip(Math.max(0, unaffected - 1))
                .map(Head::key)
                .toList();
        Map<Key, BilledPeriod> periods = at(keys);
        return keys.stream().map(key -> requireNonNull(periods.get(key))).toList();
    }

    private Map<Key, byte[]> packed(Collection<Key> periods) {
        Map<Key, byte[]> packed = new HashMap<>();
        sql.amongPairs(
                        periods.stream().map(Key::period).toList(),
                        "select p.account, p.period_start, p.revision, p.content" + AT_STARTS,
                        row -> Map.entry(Key.of(row), row.bytes("content")))
                .forEach(revision -> packed.put(revision.getKey(), revision.getValue()));
        return packed;
    }

    private static Key key(Change change, int revision) {
        Bill bill = change.after().bill();
        return new Key(bill.account().id(), bill.period().first(), revision);
    }

    private static boolean isWithdrawn(BilledPeriod period) {
        return period.state() == BilledPeriod.State.WITHDRAWN;
    }

    private static Head later(Head one, Head other) {
        return one.key().revision() > other.key().revision() ? one : other;
    }

    private static Head head(Columns row) throws SQLException {
        return new Head(Key.of(row), row.flag("withdrawn"), row.date("reach"));
    }
}
