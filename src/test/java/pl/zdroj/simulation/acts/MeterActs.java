package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Pipes burst, and meters break, are exchanged and are added. */
public final class MeterActs {
    private MeterActs() {}

    @Act(
            weight = 2,
            then = {"customerPhonesInAReading", "rebateIsGranted", "houseIsShutUp"})
    static void pipeBursts(Scene scene) {
        Register.living(
                        scene,
                        one -> isWorking(one.house) && one.house.flow.lastKey().isBefore(scene.today))
                .ifPresent(customer -> {
                    House house = customer.house;
                    int usual = house.flow.firstEntry().getValue();
                    int leak = scene.oneIn(2) ? 900 : 9000;
                    LocalDate mended = scene.today.plusDays(scene.between(10, 45));
                    scene.tell("A pipe at %s will lose %d litres a day until %s.", house, leak, mended);
                    house.flow.put(scene.today.plusDays(1), usual + leak);
                    house.flow.put(mended, usual);
                });
    }

    private static boolean isWorking(House house) {
        return house.isMetered() && !house.meter().isStuck();
    }

    /** Its days are estimated for good, so only where an estimate is exact is the meter left in place. */
    @Act(
            weight = 3,
            then = {"meterIsExchanged", "routeIsWalkedAgain", "houseIsSold"})
    static void meterIsFoundStuck(Scene scene) {
        Register.living(
                        scene,
                        one -> isWorking(one.house)
                                && one.house.isReadRightly()
                                && ReadingActs.isToRead(scene, one.house.meter()))
                .ifPresent(customer -> {
                    House house = customer.house;
                    Meter meter = house.meter();
                    LocalDate stopped = ObjectUtils.max(
                            Readings.days(scene.books, meter).last(), scene.today.minusDays(scene.between(1, 20)));
                    scene.tell("The meter of %s is found to have stood still since %s.", customer, stopped);
                    boolean estimable = hasHistory(scene, house);
                    if (!estimable || !house.flats.isEmpty() || scene.oneIn(4)) {
                        exchange(
                                scene,
                                customer,
                                scene.today,
                                meter.dial(stopped),
                                !estimable || scene.oneIn(2) ? State.AGREED : State.FAULTY);
                    } else {
                        scene.staff
                                .submit(ReadingActs.onCard(scene, customer, meter, scene.today, meter.dial(stopped))
                                        .with("status", "faulty"))
                                .required();
                        meter.readOn(scene.today);
                    }
                    meter.turnedUntil = stopped;
                });
    }

    @Act(
            weight = 3,
            then = {"houseIsSold", "accountIsBilled", "houseIsShutUp"})
    static void meterIsExchanged(Scene scene) {
        Predicate<Contract> possible = one -> one.house.isMetered()
                && one.house.isReadRightly()
                && one.house.meter().fitted().isBefore(scene.today);
        Register.living(scene, possible.and(one -> one.house.meter().isStuck()))
                .or(() -> Register.living(scene, possible))
                .ifPresent(customer -> {
                    Meter meter = customer.house.meter();
                    LocalDate day = meter.isStuck()
                            ? scene.today
                            : ObjectUtils.min(
                                    scene.today,
                                    ObjectUtils.max(
                                            Readings.days(scene.books, meter)
                                                    .last()
                                                    .plusDays(1),
                                            ContractActs.datedFrom(scene, customer, -scene.between(0, 15))));
                    exchange(scene, customer, day, meter.dial(day), State.AS_READ);
                });
    }

    /** An estimate needs three whole months of a meter that worked. */
    private static boolean hasHistory(Scene scene, House house) {
        return house.meters.get(0).fitted().isBefore(Town.FIRST_DAY)
                && house.unevenness() == 0
                && house.meters.stream()
                        .noneMatch(meter -> meter.isStuck()
                                || scene.books
                                        .register("readings")
                                        .where("meter", meter.id())
                                        .show("status")
                                        .contains("agreed"));
    }

    private enum State {
        AS_READ,
        FAULTY,
        AGREED
    }

    private static void exchange(Scene scene, Contract customer, LocalDate day, BigDecimal last, State state) {
        House house = customer.house;
        Meter old = house.meter();
        String next = scene.town.newMeterId();
        BigDecimal first = BigDecimal.valueOf(scene.between(0, 1));
        BigDecimal agreed = house.drawn(Readings.days(scene.books, old).lower(day), day);
        scene.tell(
                "The meter of %s is exchanged for %s on %s%s.",
                customer,
                next,
                day,
                state == State.AGREED ? ", with %s m³ agreed for its last days".formatted(agreed) : "");
        if (scene.atTerminal()) {
            Object[] broken = state == State.AS_READ
                    ? new Object[0]
                    : new Object[] {state == State.FAULTY ? "--faulty" : "--quantity=" + agreed};
            scene.staff
                    .command(
                            "meter exchange",
                            ArrayUtils.addAll(
                                    broken,
                                    "--meter",
                                    old,
                                    "--date",
                                    day,
                                    "--reading",
                                    last,
                                    "--new",
                                    next,
                                    "--new-reading",
                                    first))
                    .required();
        } else {
            Page page =
                    Register.tab(scene, customer, "contract").follow("a[href^=/accounts/exchange][href*=" + old + "]");
            scene.staff
                    .submit(Register.filled(
                            page.form("/accounts/exchange"),
                            "exchanged",
                            day,
                            "last_value",
                            last,
                            "meter",
                            next,
                            "first_value",
                            first,
                            "meter_state",
                            state == State.FAULTY ? "faulty" : "",
                            "agreed_use",
                            state == State.AGREED ? agreed : ""))
                    .required();
        }
        old.readOn(day);
        house.fit(next, day, first);
    }

    @Act(
            weight = 1,
            then = {"houseIsSold", "houseIsShutUp"})
    static void gardenMeterIsFitted(Scene scene) {
        Register.living(
                        scene,
                        one -> one.house.kind == House.Kind.PLAIN
                                && one.house.garden.isEmpty()
                                && one.house.sewerFrom.equals(LocalDate.MIN))
                .ifPresent(customer -> {
                    String id = scene.town.newMeterId();
                    scene.tell("%s gets the garden meter %s.", customer, id);
                    Register.add(
                                    scene,
                                    customer,
                                    "contract",
                                    "meters",
                                    "meter",
                                    id,
                                    "role",
                                    "deduction",
                                    "installed",
                                    scene.today,
                                    "value",
                                    0)
                            .required();
                    customer.house.fitInGarden(id, scene.today);
                });
    }
}
