package pl.zdroj.simulation.story;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a static method that takes a {@link Scene} as something that happens in the town. It does nothing if it does not apply. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Act {
    /** How often it happens by chance, against other acts: 1 is rare, and 10 common. */
    int weight() default 0;

    /** For the office's routine: the first and the last day of the month on which it is done, in most months. */
    int[] monthly() default {};

    /** Whether it may happen while somebody else's preview is open: so it changes nothing that their act relies on in the model. */
    boolean interrupts() default false;

    /** Acts that are likely to follow within days, at the same house. */
    String[] then() default {};
}
