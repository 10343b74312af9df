package pl.zdroj.register.checks;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;

/**
 * How firmly an import asks about a row that is possible, but more likely a slip.
 *
 * @param present the day after which nothing can have been read yet; none in a rehearsal's folder, whose files may describe the future
 * @param attended whether a person is at the screen to answer, as for a form or an upload
 */
public record Questioning(@Nullable LocalDate present, boolean attended) {
    public static Questioning ofPerson(LocalDate today) {
        return new Questioning(today, true);
    }

    /** A row that was once kept out is asked about as it was then, so that mere waiting does not let it in. */
    public Questioning of(IncomingRow row) {
        return row.claim() instanceof RowContent.Value value && value.questioned() != null
                ? ofPerson(value.questioned())
                : this;
    }

    /**
     * Whether a row that is at odds with another is kept out, and not only warned about.
     *
     * @param withEarlier whether that other came in an earlier import; files that bring both at once are the utility's own register
     */
    public boolean keepsOut(boolean withEarlier) {
        return attended || (present != null && withEarlier);
    }

    public IncomingRow noted(IncomingRow row) {
        return present != null && row.claim() instanceof RowContent.Value value && value.questioned() == null
                ? row.saying(new RowContent.Value(value.content(), value.confirmed(), present))
                : row;
    }
}
