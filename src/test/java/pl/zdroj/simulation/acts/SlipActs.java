package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.rules.HoldsAreTrue;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Wrong readings and rows get in, and are mended, withdrawn or undone. */
public final class SlipActs {
    private SlipActs() {}

    /** One slip at a time, on a main meter that works. */
    static boolean canMisread(House house, Meter meter) {
        return house.meters.contains(meter) && !meter.isStuck() && house.isReadRightly();
    }

    private static Optional<Contract> unread(Scene scene) {
        return Register.living(
                scene,
                one -> one.house.isMetered()
                        && canMisread(one.house, one.house.meter())
                        && ReadingActs.isToRead(scene, one.house.meter()));
    }

    private static String reading(Object meter, LocalDate day, Object value) {
        return Register.table("meter", meter, "date", day, "value", value);
    }

    @Act(
            weight = 3,
            then = {"billingRun", "slipIsMended"})
    static void readingIsMistyped(Scene scene) {
        unread(scene).ifPresent(customer -> {
            Meter meter = customer.house.meter();
            BigDecimal error = scene.oneIn(2) ? House.WILD : BigDecimal.valueOf(scene.between(2, 9));
            scene.tell("A file has a reading of %s that is %s m³ too high.", customer, error);
            Register.file(
                            scene,
                            "readings",
                            reading(meter, scene.today, meter.dial(scene.today).add(error)))
                    .required();
            customer.house.misread(scene.today, error);
            HoldsAreTrue.requireFresh(scene);
        });
    }

    @Act(
            weight = 4,
            then = {"clerkAnswersAHold", "billingRun"})
    static void slipIsMended(Scene scene) {
        scene.customer(one -> !one.house.isReadRightly()).ifPresent(customer -> mend(scene, customer));
    }

    static void mend(Scene scene, Contract customer) {
        Meter meter = customer.house.meter();
        for (LocalDate day : List.copyOf(meter.misread.keySet())) {
            int way = scene.between(0, 4);
            scene.tell(
                    "The reading of %s on %s is %s.",
                    customer,
                    day,
                    List.of("withdrawn", "emptied on the route's list", "sent again in a file", "mended", "mended")
                            .get(way));
            Page list = scene.staff.open("/readings/route", "route", customer.house.route, "date", day);
            if (way == 1 && list.form("save").asks("value." + meter)) {
                scene.staff.submit(list.form("save").with("value." + meter, "")).required();
            } else if (way <= 1) {
                scene.staff
                        .submit(Register.tab(scene, customer, "readings").form("void", "meter", meter, "date", day))
                        .required();
            } else if (way == 2) {
                Register.file(scene, "readings", reading(meter, day, meter.dial(day)))
                        .required();
            } else {
                scene.staff
                        .submit(mending(scene, customer, meter, day).with("value", meter.dial(day)))
                        .required();
            }
            meter.misread.remove(day);
            if (way <= 1) {
                meter.read.remove(day);
            }
        }
    }

    static Form mending(Scene scene, Contract customer, Meter meter, LocalDate day) {
        return scene.staff
                .open("/holds/reading", "id", customer.account, "meter", meter, "date", day)
                .form("enter");
    }

    @Act(
            weight = 2,
            then = {"billingRun", "clerkAnswersAHold"})
    static void rowIsGarbled(Scene scene) {
        unread(scene).ifPresent(customer -> {
            scene.tell("A file has a reading of %s that is no number.", customer);
            Register.file(
                    scene, "readings", reading(customer.house.meter(), scene.today, "1O" + scene.between(10, 99)));
            Broken.unless(
                    Holds.of(scene.books).hasRejectedRow(customer),
                    2,
                    "The garbled reading of %s is on no list",
                    customer);
        });
    }

    /** Its day's reading is typed in, if the meter is still the same and has had no other. */
    static void settleRejectedRow(Scene scene, Contract customer) {
        Page hold = scene.staff.open("/holds/one", "id", customer.account);
        Form row = hold.follow("a[href^=/rows?rejected]").form("/rows");
        Meter meter = customer.house.meter();
        LocalDate day = LocalDate.parse(row.value("cell.date"));
        if (scene.oneIn(3)
                || !row.value("cell.meter").equals(meter.id())
                || !canMisread(customer.house, meter)
                || Readings.days(scene.books, meter).contains(day)) {
            scene.tell("The clerk dismisses the rejected row of %s.", customer);
            scene.staff.submit(hold.form("dismiss_row")).required();
        } else {
            scene.tell("The clerk mends the rejected row of %s.", customer);
            scene.staff.submit(row.with("cell.value", meter.dial(day))).required();
            meter.readOn(day);
        }
    }

    @Act(weight = 2)
    static void unlikelyRowIsUploaded(Scene scene) {
        unread(scene)
                .ifPresent(customer -> scene.staff.thereAndBack(() -> {
                    Meter meter = customer.house.meter();
                    List<List<String>> slips = List.of(
                            List.of(
                                    "a reading dated a month ahead",
                                    "readings",
                                    reading(meter, scene.today.plusMonths(1), meter.dial(scene.today))),
                            List.of(
                                    "its meter again in small letters",
                                    "meters",
                                    Register.table(
                                            "meter",
                                            meter.id().toLowerCase(Locale.ROOT),
                                            "account",
                                            customer.account,
                                            "role",
                                            "main",
                                            "installed",
                                            meter.fitted())),
                            List.of(
                                    "its account again without the zero",
                                    "accounts",
                                    Register.table(
                                            "account",
                                            customer.account.substring(1),
                                            "name",
                                            customer.person.name,
                                            "street",
                                            customer.house.street,
                                            "postcode,city,area,class,services,cycle,delivery",
                                            "00-901,Przykładowo,town,household,both,2,paper",
                                            "start",
                                            customer.first)));
                    List<String> slip = scene.any(slips).orElseThrow();
                    scene.tell("An upload for %s has %s, and the clerk dismisses that row.", customer, slip.get(0));
                    String name = "%s-unlikely-%d.csv".formatted(slip.get(1), scene.between(1000, 9999));
                    scene.staff.upload(name, "", slip.get(2));
                    Page files = scene.staff.open("/files");
                    files.html()
                            .select("tr:contains(" + name + ") input[name=rejected]")
                            .forEach(row -> scene.staff
                                    .submit(files.form("dismiss_row", "rejected", row.val()))
                                    .required());
                }));
    }

    @Act(weight = 2)
    static void wrongFileIsUndone(Scene scene) {
        Register.living(
                        scene,
                        one -> one.house.isMetered() && !Holds.of(scene.books).hasRejectedRow(one))
                .ifPresent(customer -> scene.staff.thereAndBack(() -> {
                    Meter meter = customer.house.meter();
                    LocalDate day = scene.oneIn(2) ? scene.today : meter.read.last();
                    boolean ofReadings = scene.oneIn(2);
                    scene.tell(
                            "A wrong file gives %s %s, and its import is undone.",
                            customer, ofReadings ? "a reading on " + day : "water alone and another name");
                    (ofReadings
                                    ? Register.file(
                                            scene,
                                            "readings",
                                            reading(
                                                    meter,
                                                    day,
                                                    meter.dial(day).add(BigDecimal.valueOf(scene.between(11, 40)))))
                                    : Register.file(
                                            scene,
                                            "accounts",
                                            Register.table(
                                                    "account",
                                                    customer.account,
                                                    "services",
                                                    "water",
                                                    "name",
                                                    "Ktoś Inny " + scene.between(100, 999))))
                            .required();
                    (scene.atTerminal()
                                    ? scene.staff.command("undo")
                                    : scene.staff.submit(
                                            scene.staff.open("/files").form("undo")))
                            .required();
                }));
    }
}
