package pl.zdroj.simulation.rules;

import java.time.LocalDate;
import java.util.Collections;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;

/** Of rule 6: the list of holds says what each account's own page, which works it out afresh, says. */
public final class HoldsAreTrue implements Rule {

    @Override
    public int number() {
        return 6;
    }

    @Override
    public void check(Scene scene) {
        Holds holds = Holds.of(scene.books);
        for (Contract contract : scene.town.contracts) {
            if (holds.isListed(contract)) {
                Broken.unless(
                        holds.isHeld(contract)
                                || billedWith(scene, contract).anyMatch(one -> hasWaitedLongEnough(scene, one)),
                        6,
                        "%s is free to be billed, but is still listed: %s",
                        contract,
                        holds.rowOf(contract));
            } else {
                Broken.unless(
                        contract.stranger.isEmpty(),
                        6,
                        "%s has another person's name on it, and is not listed",
                        contract);
            }
        }
    }

    /** Itself, its flats and its payer's accounts, as far as they are listed. */
    private static Stream<Contract> billedWith(Scene scene, Contract contract) {
        return scene.town.contracts.stream()
                .filter(one -> contract.house.flats.contains(one.house)
                        || !Collections.disjoint(one.payers.values(), contract.payers.values()))
                .filter(Holds.of(scene.books)::isListed);
    }

    /** The list is that of the last run or import, and no calendar strikes off an account that waited for readings. */
    private static boolean hasWaitedLongEnough(Scene scene, Contract contract) {
        String day = StringUtils.right(
                Holds.of(scene.books).rowOf(contract).replaceAll("(.*\\d{4}-\\d\\d-11).*|.*", "$1"), 10);
        return !day.isEmpty() && !LocalDate.parse(day).isAfter(scene.today);
    }

    /** Just after a run or an import, which draws the list up anew. */
    public static void requireFresh(Scene scene) {
        Holds holds = Holds.of(scene.books);
        Invoices invoices = new Invoices(scene.books);
        for (Contract contract : scene.town.contracts) {
            // On its last day an account's own page bills it, and a run for all does not yet.
            if (!contract.last.equals(scene.today)
                    && (holds.isListed(contract) || !invoices.billedTo(contract).equals(contract.last))) {
                Broken.unless(
                        holds.isListed(contract) == holds.isHeld(contract),
                        6,
                        "The list of holds has %s, but the page of %s says: %s",
                        holds.listed(),
                        contract,
                        holds.page(contract).texts("main > .note"));
            }
        }
    }
}
