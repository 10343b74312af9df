package pl.zdroj.simulation.acts;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Prices;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Tariffs, subsidies, the price list and groups. */
public final class PriceActs {
    private PriceActs() {}

    private enum Doubt {
        NONE,
        TYPO,
        ODD_FEE,
        ASSUMED_RIGHTLY,
        ASSUMED_WRONGLY
    }

    /** A run is tried while the tariff is in doubt, and must price nothing by it. */
    @Act(
            weight = 1,
            then = {"billingRun", "clerkAnswersAHold"})
    static void newTariff(Scene scene) {
        Prices prices = scene.part(Prices.class);
        LocalDate day = scene.today.plusDays(scene.between(-25, 10));
        if (day.isBefore(prices.tariffs.lastKey().plusMonths(4))) {
            return;
        }
        Doubt doubt = scene.any(List.of(Doubt.values())).orElseThrow();
        String name = "town-" + day;
        prices.tariffs.put(
                day,
                prices.of("W", day)
                        .subtract(prices.of("W", Prices.FIRST_TARIFF))
                        .add(scene.zloty(0, 1)));
        String table =
                prices.table(day).replaceFirst("(WP,water,1,[\\d.]+),10.30", doubt == Doubt.ODD_FEE ? "$1,0.10" : "$0");
        scene.tell(
                "A new tariff applies from %s%s.",
                day,
                List.of(
                                "",
                                ", and a price is typed without its point",
                                ", with a fee that is odd but right",
                                ", which is only assumed",
                                ", though an earlier day is assumed")
                        .get(doubt.ordinal()));
        LocalDate assumed = day.minusDays(doubt == Doubt.ASSUMED_WRONGLY ? 20 : 0);
        write(
                scene,
                name,
                assumed,
                doubt.ordinal() >= Doubt.ASSUMED_RIGHTLY.ordinal() ? "assumed_from: " + assumed : "",
                doubt == Doubt.TYPO ? table.replaceFirst("(W,water,1,\\d+)\\.", "$1") : table);
        if (doubt != Doubt.NONE) {
            scene.tell("The operator tries a run, and then sees to the tariff.");
            scene.staff.command("run");
        }
        if (doubt == Doubt.ODD_FEE || doubt == Doubt.ASSUMED_RIGHTLY) {
            accept(scene, name, doubt == Doubt.ODD_FEE ? Optional.empty() : Optional.of(day));
        } else {
            write(scene, name, day, "", table);
        }
        scene.staff.command("import").required();
    }

    private static void write(Scene scene, String name, LocalDate day, String more, String prices) {
        scene.zdroj
                .utility
                .write(
                        "tariffs/" + name + "/tariff.yaml",
                        "area: town",
                        "name: Taryfa",
                        "effective_from: " + day,
                        "months: 48",
                        "vat: 8",
                        more)
                .write("tariffs/" + name + "/groups.csv", Prices.GROUPS)
                .write("tariffs/" + name + "/prices.csv", prices);
    }

    /** @param start none to accept its figures */
    private static void accept(Scene scene, String name, Optional<LocalDate> start) {
        if (scene.atTerminal()) {
            scene.staff
                    .command(
                            "tariff accept",
                            ArrayUtils.addAll(
                                    start.map(day -> "--start=" + day).stream().toArray(),
                                    "--tariff",
                                    name,
                                    "--reason",
                                    "Zgodne z decyzją"))
                    .required();
        } else {
            Page page = scene.staff.open("/tariffs/one", "id", name);
            scene.staff
                    .submit(start.map(day -> page.form("confirm_start").with("tariff_start", day))
                            .orElseGet(() -> page.form("accept_figures")))
                    .required();
        }
    }

    /** It is written beside the first tariff, and runs on under the later ones. */
    @Act(
            weight = 2,
            then = {"newTariff", "clerkAnswersAHold"})
    static void gminaVotesASubsidy(Scene scene) {
        NavigableMap<LocalDate, BigDecimal> subsidy = scene.part(Prices.class).subsidy;
        LocalDate from = scene.today.plusDays(scene.between(-40, 10));
        if (!from.isAfter(subsidy.lastKey())) {
            return;
        }
        LocalDate until = from.plusMonths(scene.between(4, 9));
        subsidy.put(from, scene.zloty(1, 3));
        subsidy.put(until, BigDecimal.ZERO);
        scene.tell(
                "The gmina pays %s zł towards each m³ of sewage from %s to %s.",
                subsidy.get(from), from, until.minusDays(1));
        scene.zdroj.utility.write(
                "tariffs/first/subsidies.csv",
                subsidy.entrySet().stream()
                        .filter(grant -> grant.getValue().signum() > 0)
                        .map(grant -> "sewage,,%s,%s,%s"
                                .formatted(
                                        grant.getKey(),
                                        subsidy.higherKey(grant.getKey()).minusDays(1),
                                        grant.getValue()))
                        .collect(joining("\n", "service,group,from,to,amount\n", "")));
        scene.staff.command("import").required();
    }

    @Act(
            weight = 2,
            then = {"meterIsSealed", "billingRun"})
    static void itemGetsANewPrice(Scene scene) {
        boolean rain = scene.oneIn(2);
        NavigableMap<LocalDate, BigDecimal> prices =
                scene.part(Prices.class).items.get(rain ? Prices.RAIN : Prices.SEAL);
        LocalDate day = ObjectUtils.max(
                scene.today.plusDays(scene.between(1, 20)), prices.lastKey().plusDays(1));
        BigDecimal price = prices.lastEntry().getValue().add(BigDecimal.valueOf(scene.between(1, 4), 2));
        scene.tell("From %s, %s costs %s zł.", day, rain ? "rain" : "a seal", price);
        Page row = scene.staff
                .open("/tariffs/list")
                .follow("a[href*=owner=%s][href*=key=%s]".formatted(rain ? "rain" : "seal", prices.lastKey()));
        Register.save(scene, row, "price", price, "from", day).required();
        prices.put(day, price);
    }

    @Act(
            weight = 2,
            then = {"billingRun", "payerChanges", "houseJoinsTheSewer"})
    static void groupIsPinned(Scene scene) {
        Register.living(scene, one -> one.house.kind != House.Kind.BY_VISITS).ifPresent(customer -> {
            Form form = scene.staff.open("/holds/one", "id", customer.account).form("pin", "service", "water");
            boolean pinned = form.value("water_group").isEmpty();
            scene.tell("From its next invoice, %s %s.", customer, pinned ? "is pinned to the group WP" : "has no pin");
            scene.staff.submit(form.with("water_group", pinned ? "WP" : "")).required();
            // An earlier period that is billed again may be in either.
            customer.pins.clear();
            customer.pins.put(new Invoices(scene.books).billedTo(customer).plusDays(1), pinned ? "WP" : "W");
        });
    }
}
