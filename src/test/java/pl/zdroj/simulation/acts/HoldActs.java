package pl.zdroj.simulation.acts;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.office.Readings;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** A clerk answers for the accounts that cannot be billed. */
public final class HoldActs {
    /** Clearing one hold can bring the next period's to light. */
    private static final int ROUNDS = 8;

    private HoldActs() {}

    @Act(
            weight = 4,
            then = {"accountIsBilled"})
    static void clerkAnswersAHold(Scene scene) {
        scene.customer(Holds.of(scene.books)::isListed).ifPresent(held -> answer(scene, held));
    }

    /** By then no account is merely waiting for last month's readings, so a clerk who knows the truth can clear them all. */
    @Act(monthly = {12, 26})
    static void clerkWorksThroughTheHolds(Scene scene) {
        Holds holds = Holds.of(scene.books);
        if (scene.oneIn(3)) {
            return;
        }
        for (int round = 0; round < ROUNDS && !holds.listed().isEmpty(); round++) {
            List.copyOf(scene.town.contracts).stream().filter(holds::isListed).forEach(held -> answer(scene, held));
            RunActs.billingRun(scene);
        }
        Broken.unless(
                holds.listed().isEmpty(),
                6,
                "The office knows the whole truth, and these stay held: %s",
                scene.books.page("/holds").texts("section#holds tbody tr"));
    }

    private static void answer(Scene scene, Contract held) {
        Holds holds = Holds.of(scene.books);
        if (holds.hasRejectedRow(held)) {
            SlipActs.settleRejectedRow(scene, held);
        } else if (!held.house.isReadRightly()) {
            SlipActs.mend(scene, scene.town.latestAt(held.house));
        } else if (holds.page(held).offered("/holds/rename").isPresent()) {
            NameActs.answer(scene, held);
        } else if (holds.page(held).has("section#corrections")) {
            CorrectionActs.correct(scene, held);
        } else if (holds.page(held).has("section#named button[value=confirm]")) {
            scene.tell("The clerk confirms the odd reading of %s.", held);
            scene.staff
                    .submit(scene.staff.open("/holds/one", "id", held.account).form("confirm"))
                    .required();
        } else if (holds.isHeld(held) && !supplyReadings(scene, held) && holds.asksAbout(held)) {
            CorrectionActs.correct(scene, held);
        }
    }

    /** For the end of the last period or the next, whichever has none. */
    private static boolean supplyReadings(Scene scene, Contract held) {
        House house = held.house;
        LocalDate billedTo = new Invoices(scene.books).billedTo(held);
        LocalDate next = house.kind == House.Kind.BY_VISITS
                ? billedTo.plusMonths(house.cycle)
                : house.periodOf(billedTo.plusDays(1)).atEndOfMonth();
        boolean supplied = false;
        for (Meter meter : house.metersInPlace()) {
            NavigableSet<LocalDate> read = Readings.days(scene.books, meter);
            Optional<LocalDate> missing = Stream.of(ObjectUtils.min(next, held.last), billedTo)
                    .filter(day -> !day.isAfter(scene.today)
                            && day.isAfter(meter.fitted())
                            && !(meter.isStuck() && day.isBefore(read.last())))
                    .filter(day -> day.equals(held.last)
                            ? !read.contains(day)
                            : read.subSet(day.minusDays(10), day.plusDays(11)).isEmpty())
                    .findFirst();
            missing.ifPresent(day -> {
                scene.tell("The clerk learns from %s what %s showed on %s.", held, meter, day);
                ReadingActs.enter(scene, held, meter, day, !meter.isStuck() && scene.oneIn(3) ? "agreed" : "ok");
            });
            supplied |= missing.isPresent();
        }
        return supplied;
    }
}
