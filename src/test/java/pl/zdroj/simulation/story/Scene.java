package pl.zdroj.simulation.story;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Books;
import pl.zdroj.simulation.office.Installation;
import pl.zdroj.simulation.office.Manner;
import pl.zdroj.simulation.office.Staff;

/** What an act or a rule works with. */
public final class Scene {
    private static final int TERMINAL = Integer.getInteger("simulation.terminal", 4);

    public final Town town;
    public final Installation zdroj;
    public final Staff staff;
    public final Books books;
    public final LocalDate today;

    /** Where the act takes place, if it is about one house. */
    public final House house;

    private final Play play;
    private final SplittableRandom dice;

    Scene(Play play, Step step) {
        this.play = play;
        town = play.town;
        zdroj = play.zdroj;
        staff = play.staff;
        books = staff.books;
        today = step.day();
        house = town.houses.get(step.house() % town.houses.size());
        dice = new SplittableRandom(step.dice());
    }

    /** Adds a sentence to the story. An act that tells nothing counts as not having happened. */
    public void tell(String sentence, Object... arguments) {
        play.tell(sentence.formatted(arguments));
    }

    /** A further part of the truth, such as the bank's, made when it is first asked for. */
    public <T> T part(Class<T> type) {
        return play.part(type);
    }

    /** The house's present customer. */
    public Contract customer() {
        return town.latestAt(house);
    }

    /** The first that will do among this house's customers, latest first, and then among the others. */
    public Optional<Contract> customer(Predicate<Contract> suitable) {
        return town.contracts.stream()
                .sorted(Comparator.comparing((Contract one) -> one.house != house)
                        .thenComparing(one -> one.first, Comparator.reverseOrder()))
                .filter(suitable)
                .findFirst();
    }

    public boolean oneIn(int chances) {
        return dice.nextInt(chances) == 0;
    }

    public int between(int least, int most) {
        return dice.nextInt(least, most + 1);
    }

    public BigDecimal zloty(int least, int most) {
        return BigDecimal.valueOf(between(least * 100, most * 100), 2);
    }

    public <T> Optional<T> any(List<T> choices) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(dice.nextInt(choices.size())));
    }

    /** Most work is done in the console, but only a command can be killed. */
    public boolean atTerminal() {
        return oneIn(TERMINAL) || staff.manner() == Manner.KILLED;
    }
}
