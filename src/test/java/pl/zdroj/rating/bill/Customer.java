package pl.zdroj.rating.bill;

import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.number;
import static pl.zdroj.testing.Figures.reading;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.testing.AccountDraft;

/** What {@link Books} hold of one account: its data, its bills, and what the last run made of it. */
final class Customer {
    final String id;
    final List<AccountDraft> rows = new ArrayList<>(List.of(new AccountDraft()));
    final Map<String, Meter> meters = new LinkedHashMap<>();
    final List<Unmetered> unmetered = new ArrayList<>();
    final List<Sample> samples = new ArrayList<>();
    final Map<String, BigDecimal> limits = new HashMap<>();
    final List<Charge> charges = new ArrayList<>();
    final List<OldLine> oldLines = new ArrayList<>();
    final List<Text> rejectedRows = new ArrayList<>();
    final List<DoubledDays> doubledDays = new ArrayList<>();
    final List<Change> posted = new ArrayList<>();
    Plan plan;

    private final Books books;
    private final Map<String, NavigableMap<LocalDate, MeterLog.Entry>> readings = new HashMap<>();
    private final NavigableMap<LocalDate, BilledPeriod> periods = new TreeMap<>();
    private final NavigableMap<Integer, BilledPeriod> extraBills = new TreeMap<>();
    private final Set<String> billedOneOffs = new HashSet<>();
    private LocalDate staleSince;

    Customer(String id, Books books) {
        this.id = id;
        this.books = books;
    }

    /** Changes its first row. */
    Customer with(Consumer<AccountDraft> change) {
        change.accept(rows.get(0));
        return changedSince("01-01");
    }

    Customer from(String validFrom, Consumer<AccountDraft> settings) {
        AccountDraft row = new AccountDraft();
        row.validFrom = validFrom;
        settings.accept(row);
        rows.add(row);
        return changedSince(validFrom);
    }

    /** As an import marks an account whose billed data it has changed. */
    Customer changedSince(String first) {
        staleSince = posted.isEmpty() ? null : Days.earlier(day(first), staleSince);
        return this;
    }

    Customer meter(String meter, MeterRole role, String installed, String removed, String... states) {
        meters.put(meter, new Meter(meter, role, day(installed), day(removed), null, null, null, null, null, null));
        return readOn(meter, states);
    }

    /** On its main meter, which has long been in place. */
    Customer read(String... states) {
        return meters.containsKey("M") ? readOn("M", states) : meter("M", MeterRole.MAIN, "2020-01-01", null, states);
    }

    Customer readOn(String meter, String... states) {
        NavigableMap<LocalDate, MeterLog.Entry> log = readings.computeIfAbsent(meter, key -> new TreeMap<>());
        for (String state : states) {
            Reading next = reading(state);
            MeterLog.Entry old = log.get(next.date());
            log.put(next.date(), new MeterLog.Entry(next, old == null ? books.nextImport() : old.firstImport()));
            if (old != null) {
                changedSince(next.date().toString());
            }
        }
        return this;
    }

    Customer withdraw(String date) {
        readings.get("M").remove(day(date));
        return changedSince(date);
    }

    Customer norm(String norm, String units, DayRange counted, Services services) {
        unmetered.add(new Unmetered(norm, number(units), counted, services, false, null));
        return changedSince(counted.first().toString());
    }

    Customer charge(String charge, String item, String quantity, String first) {
        charges.removeIf(old -> old.id().equals(charge));
        charges.add(new Charge(charge, id, item, number(quantity), new DayRange(day(first), Days.NEVER), null, null));
        return changedSince(first);
    }

    List<Account> accounts() {
        return rows.stream().map(row -> row.as(id)).toList();
    }

    AccountData data(List<AccountData> flats, Map<String, List<Account>> payers, boolean isPayer) {
        List<MeterLog> logs = meters.values().stream()
                .map(meter ->
                        new MeterLog(meter, List.copyOf(readings.get(meter.id()).values())))
                .toList();
        List<BilledPeriod> past = List.copyOf(periods.values());
        List<BilledPeriod> extras = List.copyOf(extraBills.values());
        return new AccountData(
                id,
                accounts(),
                new Meters(logs),
                unmetered,
                samples,
                limits,
                rejectedRows,
                new Past(past.isEmpty() ? null : past.get(past.size() - 1), staleSince, first -> reaching(first, past)),
                flats,
                new Ties(payers, isPayer, doubledDays, Set.of(), day -> false, false, Optional::empty),
                new Charges(
                        charges,
                        Set.copyOf(billedOneOffs),
                        () -> extras,
                        () -> OldInvoice.of(id, oldLines),
                        charge -> false));
    }

    private static List<BilledPeriod> reaching(LocalDate first, List<BilledPeriod> past) {
        long earlier = past.stream()
                .filter(period -> period.bill().after().dataUsedTo().isBefore(first))
                .count();
        return past.subList((int) Math.max(0, earlier - 1), past.size());
    }

    /** @param numbers gives the number of a bill's invoice */
    void post(Plan carriedOut, LocalDate date, Function<Bill, String> numbers) {
        plan = carriedOut;
        staleSince = plan.staleSince();
        for (Change change : plan.changes()) {
            Bill bill = change.after().bill();
            BilledPeriod after = change.needsInvoice()
                    ? change.after()
                            .invoicedAs(new BilledPeriod.Invoice(
                                    numbers.apply(bill), date, bill.buyer().buyer(), false))
                    : change.after();
            BilledPeriod stored = Json.unpack(Json.pack(after), BilledPeriod.class);
            if (!change.isOfAPeriod()) {
                extraBills.put(bill.extra(), stored);
            } else if (after.state() == BilledPeriod.State.WITHDRAWN) {
                periods.remove(bill.period().first());
            } else {
                periods.put(bill.period().first(), stored);
            }
            change.placeOneOffs(billedOneOffs);
            posted.add(change);
        }
    }

    /** The last that the last run made or revised. */
    Bill bill() {
        return plan.changes().get(plan.changes().size() - 1).after().bill();
    }

    /** The last run's lines of these kinds, or of all, each such as {@code 01-01..02-28 10 = 50.00}. */
    List<String> lines(LineKind... kinds) {
        return documents()
                .flatMap(change -> change.lines().stream())
                .filter(line -> kinds.length == 0 || List.of(kinds).contains(line.kind()))
                .map(line -> (line.days().first() + ".." + line.days().last()).replace("2026-", "") + " "
                        + line.quantity().stripTrailingZeros().toPlainString() + " = "
                        + line.net().zloty())
                .toList();
    }

    /** Of each of the last run's documents. */
    List<String> gross() {
        return documents()
                .map(change -> change.totals().gross().zloty().toString())
                .toList();
    }

    private Stream<Change> documents() {
        return plan.changes().stream().filter(change -> change.needsInvoice() || change.needsCorrection());
    }

    /** Its reason and its words, or empty. */
    String hold() {
        return plan.hold() == null ? "" : worded(plan.hold());
    }

    static String worded(Hold hold) {
        return hold.reason().code() + ": " + hold.message().english();
    }

    List<String> warnings() {
        return plan.warnings().stream()
                .map(warning -> warning.message().english())
                .toList();
    }
}
