package pl.zdroj.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.zdroj.account.Account;
import pl.zdroj.account.Address;
import pl.zdroj.account.Buyer;
import pl.zdroj.account.Contact;
import pl.zdroj.account.Delivery;
import pl.zdroj.account.Hold;
import pl.zdroj.account.ReadingMode;
import pl.zdroj.account.Services;
import pl.zdroj.metering.Meter;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.MeterRole;
import pl.zdroj.metering.Meters;
import pl.zdroj.metering.Reading;
import pl.zdroj.metering.Sight;
import pl.zdroj.store.Json;
import pl.zdroj.tariff.EstimateMethod;
import pl.zdroj.tariff.Group;
import pl.zdroj.tariff.Price;
import pl.zdroj.tariff.Service;
import pl.zdroj.tariff.Tariff;
import pl.zdroj.tariff.Tariffs;
import pl.zdroj.values.Days;
import pl.zdroj.values.Volume;

/** One account and its books in memory, so that thousands of runs take a second. The meter is read once a day at most. */
final class Books {
    static final LocalDate START = LocalDate.of(2026, 1, 1);

    private final Account account;
    private final NavigableMap<LocalDate, MeterLog.Entry> readings = new TreeMap<>();
    private final NavigableMap<LocalDate, BilledPeriod> periods = new TreeMap<>();
    private final List<Change> posted = new ArrayList<>();
    private Tariffs tariffs = tariffs("5.87");
    private LocalDate staleSince;
    private long imports = 1;

    Books(int cycle) {
        account = new Account(
                "1",
                null,
                new Buyer(new Address("n", "s", "p", "c"), null),
                false,
                new Contact(Delivery.PAPER, null, null),
                null,
                "town",
                "household",
                Services.BOTH,
                ReadingMode.MANUAL,
                cycle,
                null,
                START,
                null,
                null,
                Map.of(),
                Map.of());
    }

    /** Prices change on 17 April and VAT on 10 August. */
    private static Tariffs tariffs(String firstPrice) {
        NavigableMap<Integer, Price> prices = new TreeMap<>(Map.of(
                1,
                new Price(new BigDecimal(firstPrice), new BigDecimal("10.10")),
                13,
                new Price(new BigDecimal("6.47"), new BigDecimal("10.03"))));
        LocalDate from = LocalDate.of(2025, 4, 17);
        return new Tariffs(List.of(new Tariff(
                "t",
                "town",
                "t",
                null,
                from,
                36,
                new TreeMap<>(Map.of(from, BigDecimal.valueOf(8), LocalDate.of(2026, 8, 10), BigDecimal.valueOf(5))),
                14,
                Tariff.FeePer.PERIOD,
                List.of(EstimateMethod.values()),
                List.of(),
                List.of(
                        new Group("W", Service.WATER, Map.of(), prices),
                        new Group("S", Service.SEWAGE, Map.of(), prices)),
                List.of(),
                List.of())));
    }

    void read(LocalDate day, long litres) {
        MeterLog.Entry old = readings.get(day);
        Reading reading = new Reading(day, new Volume(BigDecimal.valueOf(litres, 3)), Reading.Status.CONFIRMED, null);
        readings.put(day, new MeterLog.Entry(reading, old == null ? imports : old.firstImport()));
        staleSince = old == null ? staleSince : Days.earlier(day, staleSince);
    }

    void price(String firstPrice) {
        tariffs = tariffs(firstPrice);
        staleSince = START;
    }

    Hold run(LocalDate date) {
        return carryOut(Mandate.BILL, date);
    }

    Hold correct(LocalDate date) {
        return carryOut(new Mandate(Mandate.Action.CORRECT, null, null, "reason"), date);
    }

    private Hold carryOut(Mandate mandate, LocalDate date) {
        Meters meters = new Meters(List.of(new MeterLog(
                new Meter("M", MeterRole.MAIN, START.minusYears(2), null, null, null),
                List.copyOf(readings.values()))));
        Past past = new Past(
                periods.isEmpty() ? null : periods.lastEntry().getValue(),
                staleSince,
                day -> List.copyOf(periods.values()));
        Dossier dossier =
                new Dossier("1", List.of(account), meters, List.of(), List.of(), Map.of(), List.of(), past, List.of());
        Plan plan = new Planner(new Rules(tariffs, Map.of(), new Sight(date, imports++)), mandate).plan(dossier);
        for (Change change : plan.changes()) {
            BilledPeriod after = change.needsInvoice()
                    ? change.after()
                            .invoicedAs(new BilledPeriod.Invoice("FV/" + posted.size(), date, account.buyer(), false))
                    : change.after();
            periods.put(after.bill().period().first(), Json.unpack(Json.pack(after), BilledPeriod.class));
            posted.add(change);
        }
        staleSince = plan.staleSince();
        return plan.hold();
    }

    BigDecimal waterBilled() {
        return posted.stream()
                .flatMap(change -> change.lines().stream())
                .filter(line -> line.kind() == LineKind.WATER)
                .map(Line::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What each period's documents add up to: net, VAT, and the quantity at each price. */
    Map<String, BigDecimal> sums() {
        Map<String, BigDecimal> sums = new TreeMap<>();
        for (Change change : posted) {
            LocalDate period = change.after().bill().period().first();
            sums.merge(period + " net", change.totals().net().zloty(), BigDecimal::add);
            sums.merge(period + " vat", change.totals().vat().zloty(), BigDecimal::add);
            change.lines()
                    .forEach(line -> sums.merge(
                            period + " " + line.kind() + " " + line.unitPrice() + " " + line.vatRate(),
                            line.quantity(),
                            BigDecimal::add));
        }
        sums.values().removeIf(sum -> sum.signum() == 0);
        return sums;
    }
}
