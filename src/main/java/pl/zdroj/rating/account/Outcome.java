package pl.zdroj.rating.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a step of billing gives: its result, or the reason why there is none. */
public sealed interface Outcome<T> {
    record Done<T>(T value) implements Outcome<T> {}

    record Held<T>(Hold hold) implements Outcome<T> {}

    /**
     * A reading shows less than was estimated since the reading of {@code since}. Those estimates have to be corrected
     * first; {@code hold} applies if that does not help.
     */
    record Overbilled<T>(String meter, LocalDate since, Hold hold) implements Outcome<T> {}

    static <T> Outcome<T> of(T value) {
        return new Done<>(value);
    }

    static <T> Outcome<T> held(HoldReason reason, String key, Object... arguments) {
        return new Held<>(Hold.of(reason, key, arguments));
    }

    /** Every item's result, or the first reason why one has none. */
    static <A, T> Outcome<List<T>> each(Collection<A> items, Function<A, Outcome<T>> step) {
        List<T> values = new ArrayList<>();
        for (A item : items) {
            Outcome<T> outcome = step.apply(item);
            if (!(outcome instanceof Done<T> done)) {
                return outcome.map(List::of);
            }
            values.add(done.value());
        }
        return of(values);
    }

    default <U> Outcome<U> then(Function<T, Outcome<U>> next) {
        if (this instanceof Done<T> done) {
            return next.apply(done.value());
        } else if (this instanceof Overbilled<T> over) {
            return new Overbilled<>(over.meter(), over.since(), over.hold());
        }
        return new Held<>(obstacle().orElseThrow());
    }

    default <U> Outcome<U> map(Function<T, U> next) {
        return then(value -> of(next.apply(value)));
    }

    default Optional<T> result() {
        return this instanceof Done<T> done ? Optional.of(done.value()) : Optional.empty();
    }

    default Optional<Hold> obstacle() {
        if (this instanceof Held<T> held) {
            return Optional.of(held.hold());
        }
        return this instanceof Overbilled<T> over ? Optional.of(over.hold()) : Optional.empty();
    }
}
