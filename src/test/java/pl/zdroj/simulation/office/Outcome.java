package pl.zdroj.simulation.office;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a form or a command was answered.
 *
 * @param shown the preview that was confirmed, if there was one
 */
public record Outcome(boolean done, String said, Optional<Page> shown) {

    /** For an act that Zdrój has no cause to refuse. */
    public Outcome required() {
        Broken.unless(done, 0, "An ordinary act is refused: %s", said);
        return this;
    }

    /** The first number of that series in the answer, such as KP/2026/7. */
    public String number(String series) {
        Matcher number = Pattern.compile(series + "/\\d+/\\d+").matcher(said);
        Broken.unless(number.find(), 0, "The answer names no %s: %s", series, said);
        return number.group();
    }
}
