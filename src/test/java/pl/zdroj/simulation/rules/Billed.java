package pl.zdroj.simulation.rules;

import java.util.ArrayList;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.office.Invoices;
import java.util.List;
import java.time.LocalDate;
import java.util.NavigableSet;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Prices;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.story.Scene;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import static java.util.stream.Collectors.groupingBy;

/** One contract's invoices, against the truth about the days that they have reached. */
final class Billed {
    /** A reading so near a period's end may close it. */
    private static final int NEAR = 10;

    private static final double LITRE = 0.0011;
    private static final double NORM = 3.0;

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
            double norm = overDays(day -> NORM * house.cycle * house.persons.floorEntry(day).getValue());
            expect("m³ of water", billed("water"), norm, rounding());
            expect("m³ of sewage", billed("sewage"), norm - rebates(), rounding());
        }
        charges();
        invoices.all().stream().filter(invoice -> !invoice.cancelled()).forEach(this::prices);
        return faults;
    }

    private void days() {
        // Visits come early or late, and a period between two of them is charged whole.
        double slack = house.kind == House.Kind.BY_VISITS ? (NEAR + 2) * house.shareOf(billedTo) : 0.0001;
        expect("periods of water fee", billed("water_fee"), overDays(day -> 1), slack);
        expect("periods of sewage fee", billed("sewage_fee"), overDays(day -> day.isBefore(house.sewerFrom) ? 0 : 1), slack);
        for (Contract buyer : scene.town.contracts) {
            double billed = invoices.all().stream().filter(invoice -> invoice.buyer().equals(buyer.account))
                    .mapToDouble(invoice -> invoice.quantity(contract, "water_fee").doubleValue()).sum();
            expect("periods on the invoices of " + buyer, billed,
                    overDays(day -> contract.payerOn(ObjectUtils.min(house.periodOf(day).atEndOfMonth(), contract.last)) == buyer ? 1 : 0), slack);
        }
        List<LocalDate> days = invoices.of(contract).stream().filter(invoice -> !invoice.corrected())
                .flatMap(invoice -> invoice.lines(contract, "water_fee"))
                .flatMap(line -> line.from().datesUntil(line.to().plusDays(1))).toList();
        expect("days a second time", days.size() - Set.copyOf(days).size(), 0, 0);
    }

    /** It is right to a reading near the last day; or, with none, to that day itself, as nearly as an estimate can be. */
    private void meteredWater() {
        double billed = billed("water") + flats();
        if (billedTo.isBefore(contract.first)) {
            expect("m³ of water", billed, 0, 0);
            return;
        }
        Set<LocalDate> closing = billedTo.equals(contract.last) ? Set.of(billedTo) : near(Readings.days(scene.books, house));
        if (closing.stream().noneMatch(day -> !day.isBefore(contract.opened()) && Math.abs(billed - toldTo(day)) <= rounding())) {
            boolean estimated = !billedTo.equals(contract.last) && Collections.disjoint(closing, near(readThen));
            expect("m³ of water", billed, toldTo(billedTo), rounding() + (estimated ? guessing(billedTo) : 0));
        }
    }

    private Set<LocalDate> near(NavigableSet<LocalDate> days) {
        return days.subSet(billedTo.minusDays(NEAR), true, billedTo.plusDays(NEAR), true);
    }

    private double toldTo(LocalDate day) {
        return house.drawn(contract.opened(), day).doubleValue() + slipOn(day) - slipOn(contract.opened());
    }

    private double slipOn(LocalDate day) {
        return house.meters.stream().flatMap(meter -> Stream.ofNullable(meter.misread.get(day)))
                .filter(error -> error.abs().compareTo(House.WILD) < 0).mapToDouble(BigDecimal::doubleValue).sum();
    }

    /** How far off the water through that day can be, when it is worked out from other days'. */
    private double guessing(LocalDate day) {
        LocalDate known = readThen.headSet(day, true).descendingSet().stream()
                .filter(Readings.days(scene.books, house)::contains).findFirst().orElse(day.minusYears(1));
        long days = ChronoUnit.DAYS.between(known, day);
        return house.unevenness() * days / 1000.0 + house.slips.doubleValue() * (1 + days / 30.0);
    }

    /** What the flats have been billed comes off their building's. */
    private double flats() {
        return house.flats.stream().flatMap(flat -> scene.town.contractsAt(flat).stream())
                .mapToDouble(flat -> invoices.of(flat).stream()
                        .filter(invoice -> invoice.lastDay(flat).filter(day -> !day.isBefore(contract.first) && !day.isAfter(billedTo)).isPresent())
                        .mapToDouble(invoice -> invoice.quantity(flat, "water").doubleValue()).sum())
                .sum();
    }

    private void sewage() {
        if (house.sewerFrom.isAfter(billedTo)) {
            expect("m³ of sewage", billed("sewage"), 0, 0);
            return;
        }
        boolean joined = house.sewerFrom.isAfter(contract.first);
        LocalDate eve = joined ? house.sewerFrom.minusDays(1) : contract.opened();
        double drained = Math.max(0, billed("water") - house.drawn(contract.opened(), eve).doubleValue() - rebates());
        double slack = rounding() + (joined ? guessing(eve) : 0);
        if (gardenUses().noneMatch(garden -> Math.abs(billed("sewage") - Math.max(0, drained - garden)) <= slack)) {
            faults.add("%.3f m³ of sewage, for %.3f m³ less the garden's".formatted(billed("sewage"), drained));
        }
    }

    /** Only what its meter was seen to show comes off: to the last reading that there was, or one near the last day. */
    private DoubleStream gardenUses() {
        return house.garden.filter(meter -> !meter.fitted().isAfter(billedTo) && !billedTo.isBefore(contract.first))
                .map(meter -> {
                    LocalDate opened = ObjectUtils.max(contract.opened(), meter.fitted());
                    return Readings.days(scene.books, meter).subSet(opened, true, billedTo.plusDays(NEAR), true).stream()
                            .filter(day -> !billedTo.equals(contract.last) || day.equals(billedTo) || !meter.read.contains(billedTo))
                            .mapToDouble(day -> meter.dial(day).subtract(meter.dial(opened)).doubleValue());
                })
                .orElse(DoubleStream.of(0));
    }

    private double rebates() {
        return contract.rebates.entrySet().stream().filter(rebate -> !rebate.getKey().isAfter(billedTo))
                .mapToDouble(rebate -> rebate.getValue().doubleValue()).sum();
    }

    private void charges() {
        expect("m² months of rain", invoices.items(contract, Prices.RAIN).doubleValue(), overDays(day -> house.cycle * house.roof.floorEntry(day).getValue()), 0.01);
        int sealed = invoices.items(contract, Prices.SEAL).intValue();
        if (sealed > contract.seals.size() || sealed < contract.seals.values().stream().filter(billedTo::isAfter).count()) {
            faults.add("%d seals, for those of %s".formatted(sealed, contract.seals.values()));
        }
    }

    

    /** A correction's line spans the days both before and after it, so its price need only be that of one of them. */
    private void prices(Invoices.Invoice invoice) {
        invoice.lines().stream().filter(line -> line.account().equals(contract.account))
                .collect(groupingBy(line -> List.of(line.kind(), line.group(), line.unit(), line.price().stripTrailingZeros())))
                .values().stream()
                .filter(lines -> Invoices.sum(lines.stream()).signum() != 0)
                .forEach(lines -> {
                    List<Boolean> right = lines.stream().flatMap(line -> prices(scene, line).map(price -> price.compareTo(line.price()) == 0)).toList();
                    if (right.contains(false) && !(invoice.corrected() && right.contains(true))) {
                        faults.add("a wrong price on %s: %s".formatted(invoice.number(), lines));
                    }
                });
    }

    /** Those of the line's days. Fees have none here. */
    static Stream<BigDecimal> prices(Scene scene, Invoices.Line line) {
        Prices prices = scene.part(Prices.class);
        LocalDate first = scene.town.contract(line.account()).first;
        return line.kind().endsWith("fee") ? Stream.empty() : line.from().datesUntil(line.to().plusDays(1))
                .map(day -> line.kind().equals("item")
                        ? prices.items.get(line.unit()).floorEntry(day).getValue()
                        : prices.of(line.group(), ObjectUtils.max(day, first)))
                .distinct();
    }

    /** In whole periods. */
    private double overDays(ToDoubleFunction<LocalDate> weight) {
        return contract.first.datesUntil(billedTo.plusDays(1)).mapToDouble(day -> weight.applyAsDouble(day) * house.shareOf(day)).sum();
    }

    private double billed(String kind) {
        return Invoices.sum(invoices.lines(contract, kind)).doubleValue();
    }

    private double rounding() {
        return house.isMetered() ? LITRE : LITRE * invoices.of(contract).size();
    }

    private void expect(String what, double billed, double truth, double slack) {
        if (Math.abs(billed - truth) > slack) {
            faults.add("%.3f %s, and not %.3f".formatted(billed, what, truth));
        }
    }
}
