package pl.zdroj.platform.change;

import java.time.Instant;
import java.time.LocalDate;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;

/** The author of a change made by hand: who, when and why. */
public record ChangeAuthor(String who, Instant when, String why) {
    /** The most that KSeF takes as a correction's reason. */
    private static final int LONGEST_REASON = 256;

    /** @throws Refusal without a usable reason */
    public ChangeAuthor {
        why = Cell.clean(why);
        if (why.isEmpty() || why.length() > LONGEST_REASON) {
            throw Refusal.of("act.bad_reason", LONGEST_REASON);
        }
    }

    public LocalDate day() {
        return LocalDate.ofInstant(when, Days.POLAND);
    }
}
