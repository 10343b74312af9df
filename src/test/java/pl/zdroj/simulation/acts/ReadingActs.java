package pl.zdroj.simulation.acts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Browser;
import pl.zdroj.simulation.office.FirstDay;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Reach;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.rules.HoldsAreTrue;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Meters are read, and the readings reach the office by each of its ways. */
public final class ReadingActs {
    private ReadingActs() {}

    @Act(monthly = {27, 31})
    static void readersWalkTheRoutes(Scene scene) {
        walk(scene, "R1");
        walk(scene, "R2");
    }

    @Act(
            weight = 2,
            then = {"routeIsBilled"})
    static void routeIsWalkedAgain(Scene scene) {
        walk(scene, scene.house.route);
    }

    @Act(weight = 3)
    static void houseIsShutUp(Scene scene) {
        scene.house.lockedUntil = scene.today.plusDays(scene.between(25, 130));
        scene.tell("No reader will get into %s before %s.", scene.house, scene.house.lockedUntil);
    }

    @Act(
            weight = 3,
            interrupts = true,
            then = {"accountIsBilled", "billingRun"})
    static void customerPhonesInAReading(Scene scene) {
        Register.living(scene, one -> one.house.isMetered() && isToRead(scene, one.house.meter()))
                .ifPresent(customer -> {
                    scene.tell("%s phones in a reading.", customer);
                    customer.house.metersInPlace().stream()
                            .filter(meter -> isToRead(scene, meter))
                            .forEach(meter -> enter(scene, customer, meter, scene.today, "ok"));
                });
    }

    /** Not twice in a day, nor below a wrong reading, which would only lead the reader to ask. */
    static boolean isToRead(Scene scene, Meter meter) {
        return !Readings.days(scene.books, meter).contains(scene.today)
                && meter.misread.entrySet().stream()
                        .allMatch(slip ->
                                meter.dial(slip.getKey()).add(slip.getValue()).compareTo(meter.dial(scene.today)) < 0);
    }

    static void enter(Scene scene, Contract contract, Meter meter, LocalDate day, String status) {
        scene.staff
                .submit(onCard(scene, contract, meter, day, meter.dial(day)).with("status", status))
                .required();
        meter.readOn(day);
    }

    static Form onCard(Scene scene, Contract contract, Meter meter, LocalDate day, BigDecimal value) {
        return Register.tab(scene, contract, "readings")
                .form("enter")
                .with("meter", meter)
                .with("date", day)
                .with("value", value);
    }

    private static void walk(Scene scene, String route) {
        Map<Meter, Contract> stops = new LinkedHashMap<>();
        scene.town.contracts.stream()
                .filter(one ->
                        !one.hasEnded() && one.house.route.equals(route) && !one.house.lockedUntil.isAfter(scene.today))
                .forEach(one -> one.house.metersInPlace().stream()
                        .filter(meter -> isToRead(scene, meter))
                        .forEach(meter -> stops.put(meter, one)));
        if (stops.isEmpty()) {
            return;
        }
        Map<Meter, BigDecimal> values = new LinkedHashMap<>();
        stops.keySet().forEach(meter -> values.put(meter, meter.dial(scene.today)));
        Optional<Meter> slip = scene.any(stops.keySet().stream()
                        .filter(meter -> SlipActs.canMisread(stops.get(meter).house, meter))
                        .toList())
                .filter(any -> scene.oneIn(4));
        BigDecimal error = BigDecimal.valueOf(scene.between(2, 9));
        slip.ifPresent(meter -> {
            scene.tell("The reader takes %s for %s m³ more than it shows.", meter, error);
            values.merge(meter, error, BigDecimal::add);
        });
        int way = scene.between(0, 5);
        switch (way) {
            case 0 -> byPhone(scene, route, stops, values);
            case 1, 2 -> downTheList(scene, route, values);
            case 3 -> underOtherHeadings(scene, route, values);
            default -> {
                scene.tell("Route %s is read, and comes as a file.", route);
                Register.file(scene, "readings", table("meter,date,value,status", values, scene.today))
                        .required();
            }
        }
        stops.keySet().forEach(meter -> meter.readOn(scene.today));
        slip.ifPresent(meter -> stops.get(meter).house.misread(scene.today, error));
        if (way > 2) {
            HoldsAreTrue.requireFresh(scene);
        }
    }

    /** With a column for it, a broken meter is marked, as the input folder requires. */
    private static String table(String header, Map<Meter, BigDecimal> values, LocalDate day) {
        return values.keySet().stream()
                .map(meter -> meter + "," + day + "," + values.get(meter)
                        + (!header.endsWith("status") ? "" : meter.isStuck() ? ",faulty" : ","))
                .collect(joining("\n", header + "\n", "\n"));
    }

    private static void underOtherHeadings(Scene scene, String route, Map<Meter, BigDecimal> values) {
        scene.tell("Route %s is read, and comes in a file whose columns the clerk must explain.", route);
        String content = table(
                "Urządzenie %1$s,Kiedy był,Ile pokazał %1$s"
                        .formatted(route + " " + scene.today + " nr " + scene.between(100, 999)),
                values,
                scene.today);
        Page columns = scene.staff
                .open("/files")
                .form("upload")
                .with("kind", "readings")
                .attach("file", "trasa.csv", content.getBytes(UTF_8))
                .send();
        scene.staff
                .submit(columns.form("/files/columns")
                        .with("title.0", "meter")
                        .with("title.1", "date")
                        .with("title.2", "value"))
                .required();
    }

    /** Now and then the list is first opened for the wrong day, and its date is changed after the typing. */
    private static void downTheList(Scene scene, String route, Map<Meter, BigDecimal> values) {
        LocalDate listed = scene.oneIn(2)
                ? scene.today
                : values.keySet().iterator().next().read.last();
        scene.tell(
                "Route %s is read, and typed into its list%s.",
                route, listed.equals(scene.today) ? "" : ", whose date is then changed from " + listed);
        Page page = scene.staff.open("/readings/route", "route", route, "date", listed);
        List<Meter> typed = new ArrayList<>();
        if (!listed.equals(scene.today)) {
            Form early = page.form("show_day");
            typed.addAll(blank(early, values.keySet()));
            page = typed(early, values).with("date", scene.today).send();
        }
        Form list = page.form("save");
        values.keySet()
                .forEach(meter -> Broken.unless(
                        !typed.contains(meter) || !list.value("value." + meter).isEmpty(),
                        2,
                        "The reading typed for %s is gone with the change of date",
                        meter));
        scene.staff.submit(typed(list, values)).required();
    }

    private static List<Meter> blank(Form list, Set<Meter> meters) {
        return meters.stream()
                .filter(meter -> list.asks("value." + meter)
                        && list.value("value." + meter).isEmpty())
                .toList();
    }

    private static Form typed(Form list, Map<Meter, BigDecimal> values) {
        blank(list, values.keySet())
                .forEach(meter -> list.with("value." + meter, values.get(meter)).with("checked." + meter, "yes"));
        return list;
    }

    /** As the page's script sends them: again, if it has not heard the answer. */
    private static void byPhone(Scene scene, String route, Map<Meter, Contract> stops, Map<Meter, BigDecimal> values) {
        int times = scene.between(1, 2);
        scene.tell("Route %s is read with the phone%s.", route, times == 1 ? "" : ", which sends the visits twice");
        Browser phone = scene.staff.as(FirstDay.READER);
        String csrf = StringUtils.substringBetween(phone.open("/reader/stops").body(), "\"csrf\":\"", "\"");
        String visits = stops.entrySet().stream()
                .map(stop -> "&token=%s-%s-%d&account=%s&meter=%1$s&ago=0&value=%s&notes="
                        .formatted(
                                stop.getKey(),
                                scene.today,
                                scene.between(1000, 9999),
                                stop.getValue().account,
                                values.get(stop.getKey())))
                .collect(joining("", "_csrf=" + URLEncoder.encode(csrf, UTF_8), ""));
        for (int n = 0; n < times; n++) {
            String refused = phone.post("/reader/visits", "application/x-www-form-urlencoded", visits.getBytes(UTF_8))
                    .body();
            Broken.unless(refused.equals("{}"), 0, "The phone's visits are refused: %s", refused);
        }
        Reach.done("/reader/visits");
    }
}
