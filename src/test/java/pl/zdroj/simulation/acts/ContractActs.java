package pl.zdroj.simulation.acts;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Person;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** People move in, sell up and leave, and their contracts change. */
public final class ContractActs {
    private static final int MOST_HOUSES = 13;
    private static final int MOST_EMPTY = 2;

    private ContractActs() {}

    @Act(
            weight = 2,
            then = {"houseIsShutUp", "houseIsSold", "payerChanges"})
    static void newCustomer(Scene scene) {
        Town town = scene.town;
        if (town.houses.size() == MOST_HOUSES) {
            return;
        }
        LocalDate start = ObjectUtils.max(scene.today.minusDays(scene.between(0, 1) * 20L), Town.FIRST_DAY.plusDays(1));
        if (start.isAfter(scene.today)) {
            return;
        }
        Contract neighbour = town.contracts.get(1);
        House house = town.build(2, House.Kind.PLAIN, start);
        Contract contract = town.sign(town.newcomer(), house, start);
        scene.tell("%s moves into %s on %s.", contract, house, start);
        Object[] cells = {
            "name",
            contract.person.name,
            "email",
            contract.person.email,
            "street",
            house.street,
            "route",
            house.route,
            "cycle_ends",
            2
        };
        (scene.atTerminal()
                        ? scene.staff.command(
                                "customer add",
                                ArrayUtils.addAll(
                                        Register.set(cells),
                                        "--account",
                                        contract.account,
                                        "--start",
                                        start,
                                        "--like",
                                        neighbour.account,
                                        "--meter",
                                        house.meter(),
                                        "--reading",
                                        house.dial(start)))
                        : scene.staff.submit(Register.filled(
                                scene.staff
                                        .open("/accounts/new", "like", neighbour.account)
                                        .form("/accounts/new"),
                                ArrayUtils.addAll(
                                        cells,
                                        "account",
                                        contract.account,
                                        "start",
                                        start,
                                        "meter",
                                        house.meter(),
                                        "value",
                                        house.dial(start)))))
                .required();
    }

    @Act(
            weight = 4,
            then = {"accountIsBilled", "pipeBursts", "billingRun", "clerkAnswersAHold"})
    static void houseIsSold(Scene scene) {
        Register.living(scene, one -> canSell(scene, one)).ifPresent(seller -> {
            LocalDate day = lastDay(scene, seller, scene.oneIn(2) ? 0 : scene.between(1, 70));
            sell(scene, seller, scene.town.newcomer(), day);
        });
    }

    static boolean canSell(Scene scene, Contract seller) {
        return seller != scene.town.firm()
                && seller.house.isReadRightly()
                && !Holds.of(scene.books).hasRejectedRow(seller)
                && (seller.house.kind != House.Kind.BUILDING
                        || !lastDay(scene, seller, 0).isBefore(earliestLastDay(scene, seller)));
    }

    /** So many days ago, or as near to that as it can be. A building goes on a period's last day. */
    static LocalDate lastDay(Scene scene, Contract contract, int daysAgo) {
        House house = contract.house;
        return house.kind == House.Kind.BUILDING
                ? house.periodOf(scene.today).minusMonths(house.cycle).atEndOfMonth()
                : ObjectUtils.min(
                        scene.today, ObjectUtils.max(scene.today.minusDays(daysAgo), earliestLastDay(scene, contract)));
    }

    /** The meters of that day must be the ones that can be read now, and no agreed quantity may be cut in two. */
    private static LocalDate earliestLastDay(Scene scene, Contract contract) {
        return Stream.concat(
                        Stream.of(
                                contract.first,
                                new Invoices(scene.books)
                                        .cancelledTo(contract.house, scene.town)
                                        .plusDays(11)),
                        contract.house.metersInPlace().stream()
                                .map(meter -> meter.isStuck() ? scene.today : meter.fitted()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    static void sell(Scene scene, Contract seller, Person buyer, LocalDate day) {
        House house = seller.house;
        String account = scene.town.nextAccount();
        scene.tell("%s has sold %s to %s (%s), and its last day there is %s.", seller, house, buyer, account, day);

        Object[] cells = {"name", buyer.name, "email", buyer.email};
        if (scene.atTerminal()) {
            Object[] readings = house.metersInPlace().stream()
                    .map(meter -> "--reading=" + meter + "=" + meter.dial(day))
                    .toArray();
            scene.staff
                    .command(
                            "customer transfer",
                            ArrayUtils.addAll(
                                    ArrayUtils.addAll(Register.set(cells), readings),
                                    "--account",
                                    seller.account,
                                    "--to",
                                    account,
                                    "--date",
                                    day))
                    .required();
        } else {
            Form form = Register.filled(
                    scene.staff.open("/accounts/sale", "id", seller.account).form("/accounts/sale"),
                    ArrayUtils.addAll(cells, "account", account, "sold", day));
            house.metersInPlace().forEach(meter -> form.with("cell.reading " + meter, meter.dial(day)));
            scene.staff.submit(form).required();
        }
        seller.last = day;
        seller.stranger = Optional.empty();
        house.metersInPlace().forEach(meter -> meter.readOn(day));
        scene.town.sign(buyer, house, day.plusDays(1));
    }

    @Act(
            weight = 1,
            then = {"accountIsBilled", "clerkAnswersAHold"})
    static void contractEnds(Scene scene) {
        if (scene.town.houses.stream()
                        .filter(house -> scene.town.latestAt(house).hasEnded())
                        .count()
                == MOST_EMPTY) {
            return;
        }
        Register.living(scene, one -> one.house.flats.isEmpty() && canSell(scene, one))
                .ifPresent(contract -> {
                    LocalDate day = lastDay(scene, contract, scene.oneIn(2) ? 0 : scene.between(1, 50));
                    scene.tell("%s has left %s empty since %s.", contract, contract.house, day);
                    Register.changeAccount(scene, contract, "end", day).required();
                    contract.last = day;
                    if (!scene.oneIn(3)) {
                        contract.house.metersInPlace().stream()
                                .filter(meter ->
                                        !Readings.days(scene.books, meter).contains(day))
                                .forEach(meter -> ReadingActs.enter(scene, contract, meter, day, "ok"));
                    }
                });
    }

    @Act(
            weight = 2,
            then = {"houseIsSold", "clerkAnswersAHold", "billingRun"})
    static void houseJoinsTheSewer(Scene scene) {
        Register.living(scene, one -> one.house.sewerFrom.equals(LocalDate.MAX)).ifPresent(contract -> {
            LocalDate day = datedFrom(scene, contract, scene.between(-40, 20));
            scene.tell("%s is on the sewer from %s.", contract, day);
            Register.changeAccount(scene, contract, "valid_from", day, "services", "both")
                    .required();
            contract.house.sewerFrom = day;
        });
    }

    /** That many days from today, unless the contract or a cancelled invoice is in the way. */
    static LocalDate datedFrom(Scene scene, Contract contract, int days) {
        return ObjectUtils.max(
                scene.today.plusDays(days),
                contract.first.plusDays(1),
                new Invoices(scene.books)
                        .cancelledTo(contract.house, scene.town)
                        .plusDays(11));
    }

    @Act(
            weight = 2,
            then = {"billingRun", "clerkAnswersAHold", "houseIsSold"})
    static void payerChanges(Scene scene) {
        Contract firm = scene.town.firm();
        Register.living(
                        scene,
                        one -> one != firm
                                && Set.of(House.Kind.PLAIN, House.Kind.FLAT_RATE)
                                        .contains(one.house.kind))
                .ifPresent(contract -> {
                    LocalDate day = ObjectUtils.max(
                            datedFrom(scene, contract, -scene.between(0, 60)), contract.payers.lastKey());
                    Contract payer = contract.payerOn(day) == firm ? contract : firm;
                    scene.tell("From %s, the invoices for %s go to %s.", day, contract.house, payer);
                    Register.changeAccount(
                                    scene, contract, "valid_from", day, "payer", payer == firm ? firm.account : "")
                            .required();
                    contract.payers.put(day, payer);
                });
    }
}
