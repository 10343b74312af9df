package pl.zdroj.simulation.acts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Prices;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** What is billed besides the meters: one-off and recurring charges, flat rates and rebates. */
public final class ChargeActs {
    private ChargeActs() {}

    @Act(
            weight = 3,
            then = {"sealIsWithdrawn", "houseIsSold", "billingRun"})
    static void meterIsSealed(Scene scene) {
        Register.living(scene, one -> one.house.isMetered()).ifPresent(customer -> {
            String id = "Z-" + scene.between(100_000, 999_999);
            scene.tell("The meter of %s is sealed, for a charge.", customer);
            if (scene.atTerminal()) {
                scene.staff
                        .command(
                                "meter edit",
                                "--account",
                                customer.account,
                                "--meter",
                                customer.house.meter(),
                                "--set",
                                "seal=" + id)
                        .required();
            }
            addCharge(scene, customer, "id", id, "item", "seal", "quantity", 1, "from", scene.today);
            customer.seals.put(id, scene.today);
            if (scene.oneIn(2) && !Holds.of(scene.books).isHeld(customer)) {
                scene.tell("It is invoiced at once.");
                (scene.atTerminal()
                                ? scene.staff.command("invoice", "--account", customer.account)
                                : scene.staff.submit(
                                        Register.tab(scene, customer, "charges").form("invoice")))
                        .required();
                Broken.unless(
                        new Invoices(scene.books).items(customer, Prices.SEAL).intValue() == customer.seals.size(),
                        2,
                        "%s is not invoiced for each seal once",
                        customer);
            }
        });
    }

    private static void addCharge(Scene scene, Contract customer, Object... cells) {
        (scene.oneIn(3)
                        ? Register.file(
                                scene, "charges", Register.table(ArrayUtils.addAll(cells, "account", customer.account)))
                        : Register.add(scene, customer, "charges", "charges", cells))
                .required();
    }

    @Act(
            weight = 1,
            then = {"clerkAnswersAHold"})
    static void sealIsWithdrawn(Scene scene) {
        Invoices invoices = new Invoices(scene.books);
        scene.customer(one -> !one.seals.isEmpty()
                        && !one.erased
                        && invoices.of(one).stream().noneMatch(Invoices.Invoice::cancelled))
                .ifPresent(customer -> {
                    String id = scene.any(List.copyOf(customer.seals.keySet())).orElseThrow();
                    scene.tell("The charge %s of %s is withdrawn.", id, customer);
                    scene.staff
                            .submit(Register.tab(scene, customer, "charges").form("withdraw", "owner", id))
                            .required();
                    customer.seals.remove(id);
                });
    }

    @Act(
            weight = 3,
            then = {"roofIsMeasured", "houseIsSold", "itemGetsANewPrice"})
    static void roofIsMeasured(Scene scene) {
        Register.living(scene, one -> one.house.kind != House.Kind.BY_VISITS).ifPresent(customer -> {
            NavigableMap<LocalDate, Integer> roof = customer.house.roof;
            LocalDate day = ObjectUtils.max(
                    ContractActs.datedFrom(scene, customer, scene.between(-40, 20)),
                    roof.lastKey().plusDays(1));
            int area = roof.lastEntry().getValue() + scene.between(10, 60);
            scene.tell("From %s, %s pays for the rain on %d m².", day, customer, area);
            if (roof.size() == 1) {
                addCharge(
                        scene, customer, "id", "D-" + customer.account, "item", "rain", "quantity", area, "from", day);
            } else {
                String id = scene.books
                        .register("charges")
                        .where("account", customer.account)
                        .where("item", "rain")
                        .where("to", "")
                        .only("id");
                Register.save(
                                scene,
                                Register.tab(scene, customer, "charges")
                                        .follow("a[href*=owner=" + URLEncoder.encode(id, UTF_8) + "&]"),
                                "quantity",
                                area,
                                "from",
                                day)
                        .required();
            }
            roof.put(day, area);
        });
    }

    @Act(
            weight = 2,
            then = {"houseIsSold", "clerkAnswersAHold"})
    static void householdGrows(Scene scene) {
        Register.living(scene, one -> !one.house.isMetered()).ifPresent(customer -> {
            NavigableMap<LocalDate, Integer> persons = customer.house.persons;
            LocalDate day = ObjectUtils.max(
                    ContractActs.datedFrom(scene, customer, scene.between(-40, 20)),
                    persons.lastKey().plusDays(1));
            int count = persons.lastEntry().getValue() % 4 + 1;
            scene.tell("From %s, the flat rate of %s is for %d.", day, customer, count);
            Register.save(
                            scene,
                            Register.lastRow(Register.tab(scene, customer, "charges"), "unmetered"),
                            "units",
                            count,
                            "from",
                            day)
                    .required();
            persons.put(day, count);
        });
    }

    /** It is less than the period has had so far, so nothing is carried on. */
    @Act(
            weight = 2,
            then = {"billingRun", "houseIsSold"})
    static void rebateIsGranted(Scene scene) {
        Invoices invoices = new Invoices(scene.books);
        LocalDate lately = scene.today.minusDays(20);
        Register.living(
                        scene,
                        one -> one.house.isMetered()
                                && one.house.sewerFrom.isBefore(lately)
                                && invoices.billedTo(one).isBefore(lately)
                                && (one.house.cycle > 1 || scene.today.getDayOfMonth() > 20)
                                && one.rebates.keySet().stream().allMatch(lately::isAfter))
                .ifPresent(customer -> {
                    scene.tell("%s is let off 1 m³ of sewage.", customer);
                    Register.add(
                                    scene,
                                    customer,
                                    "charges",
                                    "unmetered",
                                    "norm",
                                    "once",
                                    "units",
                                    -1,
                                    "from",
                                    scene.today,
                                    "service",
                                    "sewage",
                                    "note",
                                    "pęknięta rura")
                            .required();
                    customer.rebates.put(scene.today, BigDecimal.ONE);
                });
    }
}
