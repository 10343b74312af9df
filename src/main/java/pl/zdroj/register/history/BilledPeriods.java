package pl.zdroj.register.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.MonthIndex;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Past;

/** Every revision of every closed period. Rows are only ever added. */
public record BilledPeriods(Sql sql, MonthIndex monthIndex, ExtraBills extraBills) {
    private static final String AT_STARTS =
            MonthIndex.ofAccountsOnDays("billed_period") + " and t.period_start = cast(k.part as date)";
    private static final String HEADS = "select t.account, t.period_start, t.revision, t.withdrawn, t.reach";

    /** @param extra 0 for one of the account's periods; see {@link Bill#extra} */
    public record Key(String account, LocalDate start, int revision, int extra) {
        public static Key of(Columns row) throws SQLException {
            return new Key(row.text("account"), row.date("period_start"), (int) row.number("revision"), 0);
        }

        public Key previous() {
            return new Key(account, start, revision - 1, extra);
        }

        public String filed() {
            return MonthIndex.under(start, account);
        }

        Sql.Pair period() {
            return new Sql.Pair(account, start.toString());
        }
    }

    private record Head(Key key, boolean withdrawn, LocalDate dataUsedTo) {}

    @StoredAs("state invoice")
    public record Status(BilledPeriod.State state, BilledPeriod.@Nullable Invoice invoice) {}

    /** A revision as it will be stored.
     * @param revises whether it follows an earlier one */
    @SuppressWarnings("ArrayRecordComponent")
    @StoredAs("account start revises area reach status bill extra")
    public record Packed(
            String account,
            LocalDate start,
            boolean revises,
            String area,
            LocalDate dataUsedTo,
            Status status,
            byte[] bill,
            @Nullable Integer extra) {
        public BilledPeriod unpacked() {
            return new BilledPeriod(PackedBills.unpack(bill), status.state(), status.invoice());
        }

        public static Packed of(Change change) {
            Bill bill = change.after().bill();
            return new Packed(
                    bill.account().id(),
                    bill.period().first(),
                    change.before() != null,
                    bill.account().supply().area(),
                    bill.after().dataUsedTo(),
                    new Status(change.after().state(), change.after().invoice()),
                    PackedBills.pack(bill),
                    bill.extra());
        }

        public Packed invoicedAs(BilledPeriod.Invoice invoice) {
            return new Packed(
                    account, start, revises, area, dataUsedTo, new Status(status.state(), invoice), bill, extra);
        }

        Key key(int revision) {
            return new Key(account, start, revision, requireNonNullElse(extra, 0));
        }
    }

    /** A revision with the hash of its stored content. */
    public record Added(Key key, String sha256) {}

    /** Adds the revision that each change leads to, and returns them in the same order. */
    public List<Added> add(List<Packed> bills) {
        Iterator<Added> periods = addPeriods(
                        bills.stream().filter(bill -> bill.extra() == null).toList())
                .iterator();
        return bills.stream()
                .map(bill -> bill.extra() == null ? periods.next() : extraBills.add(bill))
                .toList();
    }

    private List<Added> addPeriods(List<Packed> periods) {
        Map<Sql.Pair, Head> latest = new HashMap<>();
        sql.amongPairs(
                        periods.stream().map(period -> period.key(0).period()).toList(),
                        HEADS + AT_STARTS,
                        BilledPeriods::head)
                .forEach(head -> latest.merge(head.key().period(), head, BilledPeriods::later));
        List<Added> added = new ArrayList<>();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Packed period : periods) {
            Head head = latest.get(period.key(0).period());
            // A period that is already closed gets revision 1 again, which the primary key refuses.
            Key key = period.key(
                    head != null && (period.revises() || head.withdrawn())
                            ? head.key().revision() + 1
                            : 1);
            boolean withdrawn = period.status().state() == BilledPeriod.State.WITHDRAWN;
            String status = Json.write(period.status());
            latest.put(key.period(), new Head(key, withdrawn, period.dataUsedTo()));
            rows.add(Sql.values(
                    key.filed(),
                    key.account(),
                    key.start(),
                    key.revision(),
                    withdrawn,
                    period.area(),
                    period.dataUsedTo(),
                    status,
                    period.bill()));
            added.add(new Added(key, hash(status, period.bill())));
        }
        monthIndex.open(periods.stream().map(Packed::start).toList());
        sql.each(
                rows,
                "insert into billed_period (filed, account, period_start, revision, withdrawn, area, reach, status, content) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                row -> row);
        return added;
    }

    public boolean any() {
        return sql.number("select 1 from billed_period limit 1") + sql.number("select 1 from extra_bill limit 1") > 0;
    }

    public static String hash(String status, byte[] content) {
        return DigestUtils.sha256Hex(ArrayUtils.addAll(status.getBytes(UTF_8), content));
    }

    /** The given revisions, where they exist. */
    private Map<Key, BilledPeriod> at(Collection<Key> keys) {
        Set<Key> wanted = Set.copyOf(keys);
        return packed(keys).entrySet().parallelStream()
                .filter(revision -> wanted.contains(revision.getKey()))
                .collect(
                        toMap(Map.Entry::getKey, revision -> revision.getValue().get()));
    }

    /** For each account, the period that starts on the given day, as it stands now. */
    Map<String, BilledPeriod> current(Map<String, LocalDate> starts) {
        Map<Key, Supplier<BilledPeriod>> revisions = packed(starts.entrySet().stream()
                .map(start -> new Key(start.getKey(), start.getValue(), 0, 0))
                .toList());
        Map<String, BilledPeriod> current = new HashMap<>();
        revisions.forEach((key, content) -> {
            if (!revisions.containsKey(new Key(key.account(), key.start(), key.revision() + 1, 0))) {
                current.put(key.account(), content.get());
            }
        });
        return current;
    }

    /** Each account's periods as they stand now, oldest first. */
    public Map<String, List<BilledPeriod>> standing(Collection<String> accounts) {
        return at(standingHeads(accounts).stream().map(Head::key).toList()).values().stream()
                .sorted(Comparator.comparing(period -> period.bill().period().first()))
                .collect(groupingBy(period -> period.bill().account().id()));
    }

    /** See {@link Past.Archive}. */
    List<BilledPeriod> reaching(String account, LocalDate day) {
        List<Head> standing = standingHeads(List.of(account));
        long unaffected = standing.stream()
                .takeWhile(head -> head.dataUsedTo().isBefore(day))
                .count();
        List<Key> keys = standing.stream()
                .skip(Math.max(0, unaffected - 1))
                .map(Head::key)
                .toList();
        Map<Key, BilledPeriod> periods = at(keys);
        return keys.stream().map(key -> requireNonNull(periods.get(key))).toList();
    }

    /** The latest revision of each period that is not withdrawn, oldest first. */
    private List<Head> standingHeads(Collection<String> accounts) {
        Map<Sql.Pair, Head> latest = new HashMap<>();
        sql.among(accounts, HEADS + MonthIndex.ofAccounts("billed_period"), BilledPeriods::head)
                .forEach(head -> latest.merge(head.key().period(), head, BilledPeriods::later));
        return latest.values().stream()
                .filter(head -> !head.withdrawn())
                .sorted(Comparator.comparing(head -> head.key().start()))
                .toList();
    }

    /** Those of the accounts with a bill in the area that used data of the day or later. */
    public List<String> reachingIn(String area, LocalDate day, Collection<String> accounts) {
        // Compared here, since whether a server's lower() knows Polish letters depends on its locale.
        return sql
                .among(
                        accounts,
                        "select distinct t.account, t.area" + MonthIndex.ofAccounts("billed_period")
                                + " where t.reach >= ?",
                        row -> Map.entry(row.text("account"), row.text("area")),
                        day)
                .stream()
                .filter(billed -> billed.getValue().equalsIgnoreCase(area))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    /** Every revision of the periods, each unpacked only when asked for. */
    public Map<Key, Supplier<BilledPeriod>> packed(Collection<Key> periods) {
        return revisions(periods, row -> unpacking(row.text("status"), row.bytes("content")));
    }

    /** Each one's hash, as {@link #add} gave it if nothing has changed. */
    public Map<Key, String> hashes(Collection<Key> bills) {
        return revisions(bills, row -> hash(row.text("status"), row.bytes("content")));
    }

    /** An account's extra bills as they stand now, oldest first. */
    public List<BilledPeriod> extras(String account) {
        return extraBills.standing(
                account,
                row -> unpacking(row.text("status"), row.bytes("content")).get());
    }

    private <T> Map<Key, T> revisions(Collection<Key> bills, Sql.Mapper<T> content) {
        Map<Key, T> found = extraBills.revisions(
                bills.stream().filter(key -> key.extra() > 0).toList(), content);
        sql.amongPairs(
                        bills.stream()
                                .filter(key -> key.extra() == 0)
                                .map(Key::period)
                                .toList(),
                        "select t.*" + AT_STARTS,
                        row -> Map.entry(Key.of(row), content.map(row)))
                .forEach(revision -> found.put(revision.getKey(), revision.getValue()));
        return found;
    }

    private static Supplier<BilledPeriod> unpacking(String stored, byte[] content) {
        return () -> {
            Status status = Json.read(stored, Status.class);
            return new BilledPeriod(PackedBills.unpack(content), status.state(), status.invoice());
        };
    }

    private static Head later(Head one, Head other) {
        return one.key().revision() > other.key().revision() ? one : other;
    }

    private static Head head(Columns row) throws SQLException {
        return new Head(Key.of(row), row.flag("withdrawn"), row.date("reach"));
    }
}
