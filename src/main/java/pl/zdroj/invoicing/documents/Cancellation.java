package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Totals;

/**
 * What a cancelled invoice has left unbilled.
 *
 * @param account the buyer's
 * @param givenUp none while nobody has said whether it is to be billed again
 */
public record Cancellation(
        String number,
        String account,
        String name,
        DayRange period,
        LocalDate cancelled,
        String reason,
        Volume water,
        Volume sewage,
        Totals totals,
        @Nullable GivenUp givenUp) {
    public record GivenUp(LocalDate day, String who, String why) {}

    public boolean isOpen() {
        return givenUp == null;
    }

    /** The question, or its answer. */
    public Text message() {
        Text what = Text.of("cancelled.what", number, account, period, water, sewage, totals.gross());
        return isOpen() ? Text.of("cancelled.open", what) : Text.of("cancelled.given_up", what);
    }
}
