package pl.zdroj.receivables.matching;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.matching.Mention.Standing;

/**
 * A number that a payment carries and we know.
 *
 * @param document none if it is the account's own id
 * @param rivalled whether a longer number that begins with it exists too
 */
record Clue(String account, @Nullable Named document, Standing standing, boolean rivalled) {
    /**
     * @param own its total, or zero if that is not known
     * @param toPay what it asked for, with arrears
     * @param byKsef whether the payment gives its KSeF number, and not its own
     */
    record Named(String number, Money own, Money toPay, boolean byKsef) {
        Named(String number, Money own, Money toPay) {
            this(number, own, toPay, false);
        }
    }

    /** A number with no letter, such as 10/2026, is as likely a month. */
    boolean isUnlettered() {
        return document != null
                && !document.byKsef()
                && document.number().chars().noneMatch(Character::isLetter);
    }

    static List<String> accounts(List<Clue> clues) {
        return clues.stream().map(Clue::account).distinct().toList();
    }
}
