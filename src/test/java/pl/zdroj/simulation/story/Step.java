package pl.zdroj.simulation.story;

import java.time.LocalDate;
import pl.zdroj.simulation.office.Manner;

/**
 * One act on one day. It names no account or amount, so it still makes sense when other steps are left out.
 *
 * @param dice the seed of the act's own choices
 */
public record Step(LocalDate day, String act, int house, int dice, Manner manner) {

    public static Step parse(String line) {
        String[] words = line.split(" ");
        return new Step(
                LocalDate.parse(words[0]),
                words[1],
                Integer.parseInt(words[2]),
                Integer.parseInt(words[3]),
                Manner.valueOf(words[4]));
    }

    @Override
    public String toString() {
        return "%s %s %d %d %s".formatted(day, act, house, dice, manner);
    }
}
