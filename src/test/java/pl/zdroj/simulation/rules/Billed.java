package pl.zdroj.simulation.rules;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Prices;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.story.Scene;

/** One contract's invoices, against the truth about the days that they have reached. */
final class Billed {
    /** A reading so near a period's end may close it. */
    private static final int NEAR = 10;

    private static final BigDecimal LITRE = new BigDecimal("0.001");
    private static final int NORM = 3;

    private final Scene scene;
    private final Invoices invoices;
    private final Contract contract;
    private final House house;
    private final LocalDate billedTo;
    private final NavigableSet<LocalDate> readThen;
    private final List<String> faults = new ArrayList<>();

    /** @param readThen the days of the readings that the office had when it billed that far */
    Billed(Scene scene, Invoices invoices, Contract contract, NavigableSet<LocalDate> readThen) {
        this.scene = scene;
        this.invoices = invoices;
        this.contract = contract;
        this.house = contract.house;
        this.billedTo = invoices.billedTo(contract);
        this.readThen = readThen;
    }

    List<String> faults() {
        days();
        if (house.isMetered()) {
            meteredWater();
            sewage();
        } else {
            BigDecimal norm = overDays(
                    day -> NORM * house.cycle * house.persons.floorEntry(day).getValue());
            BigDecimal rounding = times(LITRE, invoices.of(contract).size());
            expect("m³ of water", billed("water"), norm, rounding);
            expect("m³ of sewage", billed("sewage"), norm, rounding);
        }
        charges();
        invoices.all().stream().filter(invoice -> !invoice.cancelled()).forEach(this::prices);
        return faults;
    }

    private void days() {
        // Visits come early or late, and a period between two of them is charged whole.
        BigDecimal slack = house.kind == House.Kind.BY_VISITS ? times(house.shareOf(billedTo), NEAR + 2) : LITRE;
        expect("periods of water fee", billed("water_fee"), overDays(day -> 1), slack);
        expect(
                "periods of sewage fee",
                billed("sewage_fee"),
                overDays(day -> day.isBefore(house.sewerFrom) ? 0 : 1),
                slack);
        for (Contract buyer : Stream.of(contract, scene.town.firm()).distinct().toList()) {
            expect(
                    "periods on the invoices of " + buyer,
                    sum(invoices.all().stream()
                            .filter(invoice -> invoice.buyer().equals(buyer.account))
                            .map(invoice -> invoice.quantity(contract, "water_fee"))),
                    overDays(day ->
                            contract.payerOn(ObjectUtils.min(house.periodOf(day).atEndOfMonth(), contract.last))
                                            == buyer
                                    ? 1
                                    : 0),
                    slack);
        }
        List<LocalDate> days = invoices.of(contract).stream()
                .filter(invoice -> !invoice.corrected())
                .flatMap(invoice -> invoice.lines(contract, "water_fee"))
                .flatMap(line -> line.from().datesUntil(line.to().plusDays(1)))
                .toList();
        if (Set.copyOf(days).size() < days.size()) {
            faults.add("some days twice");
        }
    }

    /** It is right to a reading near the last day; or, with none, to that day itself, as nearly as an estimate can be. */
    private void meteredWater() {
        BigDecimal billed = billed("water").add(flats());
        if (billedTo.isBefore(contract.first)) {
            expect("m³ of water", billed, BigDecimal.ZERO, BigDecimal.ZERO);
            return;
        }
        Set<LocalDate> closing =
                billedTo.equals(contract.last) ? Set.of(billedTo) : near(Readings.days(scene.books, house));
        if (closing.stream()
                .noneMatch(day -> !day.isBefore(contract.opened()) && isWithin(LITRE, billed, toldTo(day)))) {
            boolean estimated = !billedTo.equals(contract.last) && Collections.disjoint(closing, near(readThen));
            expect("m³ of water", billed, toldTo(billedTo), estimated ? guessing(billedTo) : LITRE);
        }
    }

    private Set<LocalDate> near(NavigableSet<LocalDate> days) {
        return days.subSet(billedTo.minusDays(NEAR), true, billedTo.plusDays(NEAR), true);
    }

    private BigDecimal toldTo(LocalDate day) {
        return house.drawn(contract.opened(), day).add(slipOn(day)).subtract(slipOn(contract.opened()));
    }

    private BigDecimal slipOn(LocalDate day) {
        return sum(house.meters.stream()
                .flatMap(meter -> Stream.ofNullable(meter.misread.get(day)))
                .filter(error -> error.abs().compareTo(House.WILD) < 0));
    }

    /** How far off the water through that day can be, when it is worked out from other days'. */
    private BigDecimal guessing(LocalDate day) {
        LocalDate known = readThen.headSet(day, true).descendingSet().stream()
                .filter(Readings.days(scene.books, house)::contains)
                .findFirst()
                .orElse(day.minusYears(1));
        long days = ChronoUnit.DAYS.between(known, day);
        return times(LITRE, 1 + house.unevenness() * days).add(times(house.slips, 2 + days / 30));
    }

    /** What the flats have been billed comes off their building's. */
    private BigDecimal flats() {
        return sum(house.flats.stream()
                .flatMap(flat -> scene.town.contractsAt(flat).stream())
                .flatMap(flat -> invoices.of(flat).stream()
                        .filter(invoice -> invoice.lastDay(flat)
                                .filter(day -> !day.isBefore(contract.first) && !day.isAfter(billedTo))
                                .isPresent())
                        .map(invoice -> invoice.quantity(flat, "water"))));
    }

    private void sewage() {
        BigDecimal billed = billed("sewage");
        if (house.sewerFrom.isAfter(billedTo)) {
            expect("m³ of sewage", billed, BigDecimal.ZERO, BigDecimal.ZERO);
            return;
        }
        boolean joined = house.sewerFrom.isAfter(contract.first);
        LocalDate eve = joined ? house.sewerFrom.minusDays(1) : contract.opened();
        BigDecimal rebates = sum(contract.rebates.headMap(billedTo, true).values().stream());
        BigDecimal drained =
                billed("water").subtract(house.drawn(contract.opened(), eve)).subtract(rebates);
        BigDecimal slack = joined ? guessing(eve) : LITRE;
        if (gardenUses()
                .noneMatch(garden ->
                        isWithin(slack, billed, drained.subtract(garden).max(BigDecimal.ZERO)))) {
            faults.add("%s m³ of sewage, for %s m³ less the garden's".formatted(billed, drained));
        }
    }

    /** Only what its meter was seen to show comes off, and at the contract's end all of that. */
    private Stream<BigDecimal> gardenUses() {
        return house.garden
                .filter(meter -> !meter.fitted().isAfter(billedTo) && !billedTo.isBefore(contract.first))
                .map(meter -> {
                    LocalDate opened = ObjectUtils.max(contract.opened(), meter.fitted());
                    return Readings.days(scene.books, meter)
                            .subSet(opened, true, billedTo.plusDays(NEAR), true)
                            .stream()
                            .filter(day -> !billedTo.equals(contract.last)
                                    || day.equals(billedTo)
                                    || !meter.read.contains(billedTo))
                            .map(day -> meter.dial(day).subtract(meter.dial(opened)));
                })
                .orElse(Stream.of(BigDecimal.ZERO));
    }

    private void charges() {
        expect(
                "m² months of rain",
                invoices.items(contract, Prices.RAIN),
                overDays(day -> house.cycle * house.roof.floorEntry(day).getValue()),
                times(LITRE, 10));
        int sealed = invoices.items(contract, Prices.SEAL).intValue();
        if (sealed > contract.seals.size()
                || sealed
                        < contract.seals.values().stream()
                                .filter(billedTo::isAfter)
                                .count()) {
            faults.add("%d seals, for those of %s".formatted(sealed, contract.seals.values()));
        }
    }

    /** A correction's line spans the days both before and after it, so its price need only be that of one of them. */
    private void prices(Invoices.Invoice invoice) {
        invoice.lines().stream()
                .filter(line -> line.account().equals(contract.account))
                .collect(groupingBy(line -> List.of(
                        line.kind(), line.group(), line.unit(), line.price().stripTrailingZeros())))
                .values()
                .stream()
                .filter(lines -> Invoices.sum(lines.stream()).signum() != 0)
                .forEach(lines -> {
                    List<Boolean> right = lines.stream()
                            .flatMap(line -> prices(scene, line).map(price -> price.compareTo(line.price()) == 0))
                            .toList();
                    if (right.contains(false) && !(invoice.corrected() && right.contains(true))) {
                        faults.add("a wrong price on %s: %s".formatted(invoice.number(), lines));
                    }
                });
    }

    /** Those of the line's days. Fees have none here. */
    static Stream<BigDecimal> prices(Scene scene, Invoices.Line line) {
        Prices prices = scene.part(Prices.class);
        LocalDate first = scene.town.contract(line.account()).first;
        return line.kind().endsWith("fee")
                ? Stream.empty()
                : line.from()
                        .datesUntil(line.to().plusDays(1))
                        .map(day -> line.kind().equals("item")
                                ? prices.items.get(line.unit()).floorEntry(day).getValue()
                                : prices.of(line.group(), ObjectUtils.max(day, first)))
                        .distinct();
    }

    /** In whole periods. */
    private BigDecimal overDays(ToIntFunction<LocalDate> weight) {
        return sum(contract.first
                .datesUntil(billedTo.plusDays(1))
                .map(day -> times(house.shareOf(day), weight.applyAsInt(day))));
    }

    private BigDecimal billed(String kind) {
        return Invoices.sum(invoices.lines(contract, kind));
    }

    private void expect(String what, BigDecimal billed, BigDecimal truth, BigDecimal slack) {
        if (!isWithin(slack, billed, truth)) {
            faults.add("%.3f %s, and not %.3f".formatted(billed, what, truth));
        }
    }

    private static boolean isWithin(BigDecimal slack, BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(slack) <= 0;
    }

    private static BigDecimal times(BigDecimal amount, long count) {
        return amount.multiply(BigDecimal.valueOf(count));
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
