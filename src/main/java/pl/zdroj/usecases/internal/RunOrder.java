package pl.zdroj.usecases.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.rating.Mandate;
import pl.zdroj.store.Hand;
import pl.zdroj.values.Money;

/**
 * A run that somebody asks for.
 *
 * @param by who asks and why, if it is to be logged
 * @param accepted a total that may go ahead, however far it is above the last bills
 */
public record RunOrder(
        Mandate mandate,
        LocalDate date,
        @Nullable Hand by,
        @Nullable Acceptance accepted) {
    public record Acceptance(Money total, Hand by) {}

    public RunOrder(Mandate mandate, LocalDate date, @Nullable Hand by) {
        this(mandate, date, by, null);
    }
}
