package pl.zdroj.simulation.story;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import pl.zdroj.simulation.office.Manner;

/**
 * One act on one day. It names no account or amount, so it still makes sense when other steps are left out.
 *
 * @param dice the seed of the act's own choices
 */
public record Step(LocalDate day, String act, int house, int dice, Manner manner) {

    static Step parse(String line) {
        String[] words = StringUtils.split(line);
        try {
            Validate.isTrue(words.length == 5);
            return new Step(
                    LocalDate.parse(words[0]),
                    words[1],
                    Integer.parseUnsignedInt(words[2]),
                    Integer.parseInt(words[3]),
                    Manner.valueOf(words[4]));
        } catch (IllegalArgumentException | DateTimeParseException slip) {
            throw new IllegalArgumentException(
                    "\"%s\" is not DAY ACT HOUSE DICE MANNER, as in \"2026-03-05 paysAtTheTill 3 1 PLAINLY\". The manners are %s"
                            .formatted(line, List.of(Manner.values())),
                    slip);
        }
    }

    @Override
    public String toString() {
        return "%s %s %d %d %s".formatted(day, act, house, dice, manner);
    }
}
