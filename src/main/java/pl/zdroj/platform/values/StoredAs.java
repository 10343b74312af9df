package pl.zdroj.platform.values;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record that is stored, and gives the names under which its components are. Those names never change, so the
 * record and its components can be renamed freely.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface StoredAs {
    /** One name for each component, in their order, with spaces between. */
    String value();
}
