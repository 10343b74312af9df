package pl.zdroj.reports.board;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.NaturalOrder;
import pl.zdroj.rating.account.Place;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.metering.MeterUse;

/** Adds up some days' bills, as they stand after their corrections. */
final class SalesTally {
    final DayRange days;
    final Map<YearMonth, Sales> byMonth = new TreeMap<>();
    final Map<LineKind, Sales> byKind = new EnumMap<>(LineKind.class);
    final Map<String, Sales> byClass = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    final Map<String, Sales> byVillage = new TreeMap<>(NaturalOrder.TEXT);
    final Map<List<String>, Long> customers = new HashMap<>();

    /** The part of the sales that went to the gmina's own units, on internal notes. */
    Sales internal = Sales.NONE;

    long meteredBills;
    long estimatedBills;

    SalesTally(DayRange days) {
        this.days = days;
    }

    /** @param periods one account's, oldest first */
    void add(List<BilledPeriod> periods) {
        for (BilledPeriod period : periods) {
            period.charges().forEach(line -> add(period.bill(), line));
            Bill bill = period.bill();
            if (period.state() == BilledPeriod.State.BILLED
                    && days.contains(bill.period().last())
                    && !bill.usage().meters().isEmpty()) {
                meteredBills++;
                estimatedBills += bill.usage().meters().stream().anyMatch(MeterUse::isEstimated) ? 1 : 0;
            }
        }
        periods.stream()
                .filter(period -> period.state() == BilledPeriod.State.BILLED)
                .map(BilledPeriod::bill)
                .filter(bill ->
                        !bill.tariffs().isEmpty() && bill.period().overlap(days).isPresent())
                .reduce((earlier, later) -> later)
                .map(bill -> bill.tariffs().get(bill.tariffs().size() - 1))
                .ifPresent(tariff -> tariff.groups()
                        .forEach(group -> customers.merge(
                                List.of(tariff.id(), group.kind().code(), group.group()), 1L, Long::sum)));
    }

    private void add(Bill bill, Line line) {
        DayRange shared = line.days().overlap(days).orElse(null);
        if (shared == null) {
            return;
        }
        Sales sales = Sales.of(line, shared);
        if (bill.terms().note()) {
            internal = internal.plus(sales);
        }
        byKind.merge(line.kind(), sales, Sales::plus);
        byClass.merge(bill.account().supply().customerClass(), sales, Sales::plus);
        byVillage.merge(Place.of(bill.account()).city(), sales, Sales::plus);
        months(shared)
                .forEach(month -> byMonth.merge(
                        month,
                        Sales.of(
                                line,
                                new DayRange(month.atDay(1), month.atEndOfMonth())
                                        .overlap(shared)
                                        .orElseThrow()),
                        Sales::plus));
    }

    static List<YearMonth> months(DayRange days) {
        return Stream.iterate(
                        YearMonth.from(days.first()),
                        month -> !month.atDay(1).isAfter(days.last()),
                        month -> month.plusMonths(1))
                .toList();
    }

    Sales total() {
        return byKind.values().stream().reduce(Sales.NONE, Sales::plus);
    }
}
