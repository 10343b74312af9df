package pl.zdroj.simulation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.model.Person;
import pl.zdroj.simulation.model.Prices;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/**
 * Rule 2. Every m³, day of service and charge is billed exactly once, to whoever lived there and at its day's price; or
 * is on a list that a clerk sees; or was given up by a logged decision.
 */
public final class WaterIsBilledOnce implements Rule {
    /** A period from reading to reading may end so long after its months are up. */
    private static final int LATEST_VISIT = 31;

    private final Set<String> seen = new HashSet<>();
    private final Map<Person, Set<String>> names = new HashMap<>();
    private final Map<List<Object>, NavigableSet<LocalDate>> readWhenBilled = new HashMap<>();

    @Override
    public int number() {
        return 2;
    }

    @Override
    public void check(Scene scene) {
        Invoices invoices = new Invoices(scene.books);
        scene.town.contracts.forEach(
                one -> names.computeIfAbsent(one.person, any -> new HashSet<>()).add(one.person.name));
        scene.town.houses.forEach(house -> house.allMeters().forEach(meter -> requireReadings(scene, meter)));
        invoices.all().stream()
                .filter(invoice -> seen.add(invoice.number()))
                .forEach(invoice -> requireRightWhenIssued(scene, invoice));
        for (Contract contract : scene.town.contracts) {
            NavigableSet<LocalDate> read = readWhenBilled.computeIfAbsent(
                    List.of(contract, invoices.billedTo(contract)), any -> Readings.days(scene.books, contract.house));
            List<String> faults = new Billed(scene, invoices, contract, read).faults();
            Broken.unless(
                    faults.isEmpty() || Holds.of(scene.books).asksAbout(contract),
                    2,
                    "%s is billed to %s, and no list asks a clerk about this: %s",
                    contract,
                    invoices.billedTo(contract),
                    faults);
        }
        requireCancelledOnesListed(scene, invoices);
    }

    private static void requireReadings(Scene scene, Meter meter) {
        NavigableMap<LocalDate, BigDecimal> stored = Readings.of(scene.books, meter);
        assertThat(stored.keySet()).as("the days of the readings of %s", meter).containsAll(meter.read);
        stored.forEach((day, value) -> assertThat(value)
                .as("the reading of %s on %s", meter, day)
                .isEqualByComparingTo(meter.dial(day).add(meter.misread.getOrDefault(day, BigDecimal.ZERO))));
    }

    /** No later hold excuses these. */
    private void requireRightWhenIssued(Scene scene, Invoices.Invoice invoice) {
        Contract buyer = scene.town.contract(invoice.buyer());
        assertThat(invoice.name()).as("the name on %s", invoice.number()).isIn(names.get(buyer.person));
        if (!invoice.corrected()) {
            for (Invoices.Line line : invoice.lines()) {
                Broken.unless(
                        Billed.prices(scene, line).allMatch(price -> price.compareTo(line.price()) == 0),
                        2,
                        "%s has a price that was not that of its days: %s",
                        invoice.number(),
                        line);
                Map.Entry<LocalDate, String> pin =
                        scene.town.contract(line.account()).pins.floorEntry(line.from());
                Broken.unless(
                        !line.kind().equals("water_fee")
                                || pin == null
                                || pin.getValue().equals(line.group()),
                        2,
                        "%s is not in the group %s: %s",
                        invoice.number(),
                        pin,
                        line);
            }
        }
    }

    private static void requireCancelledOnesListed(Scene scene, Invoices invoices) {
        for (Invoices.Invoice invoice : invoices.all()) {
            if (invoice.cancelled()) {
                Csv row = scene.books.export("cancelled").where("number", invoice.number());
                assertThat(row.sum("water_m3"))
                        .as("the water that %s has left unbilled", invoice.number())
                        .isEqualByComparingTo(Invoices.sum(invoice.lines().stream()
                                .filter(line -> line.kind().equals("water"))));
                boolean open = row.only("given_up").isEmpty();
                Broken.unless(
                        open || !(row.only("who").isEmpty() || row.only("why").isEmpty()),
                        2,
                        "Nobody answers for giving up %s",
                        invoice.number());
                assertThat(scene.books
                                .page("/holds/cancelled")
                                .texts("section#" + (open ? "undecided" : "given_up") + " td"))
                        .as("the list of cancelled invoices")
                        .contains(invoice.number());
            }
        }
    }

    /** Just after a run that was for them. */
    public static void requireNothingDue(Scene scene, Predicate<Contract> covered) {
        Invoices invoices = new Invoices(scene.books);
        for (Contract contract : scene.town.contracts.stream().filter(covered).toList()) {
            LocalDate billedTo = invoices.billedTo(contract);
            House house = contract.house;
            LocalDate due = ObjectUtils.min(
                    contract.last,
                    house.kind == House.Kind.BY_VISITS
                            ? billedTo.plusMonths(house.cycle).plusDays(LATEST_VISIT)
                            : house.periodOf(billedTo.plusDays(1)).atEndOfMonth());
            boolean done = billedTo.equals(contract.last)
                    ? invoices.items(contract, Prices.SEAL).intValue() == contract.seals.size()
                    : !due.isBefore(scene.today);
            Broken.unless(
                    done || Holds.of(scene.books).isListed(contract),
                    2,
                    "The run has billed %s only to %s, and has not listed it",
                    contract,
                    billedTo);
        }
    }
}
