package pl.zdroj.platform.web;

import java.util.List;

/**
 * A small form with a heading, for a page that is only such forms and tables.
 *
 * @param deeds its buttons, the main one first
 * @param open whether it is shown without being asked for
 * @param next where it leads once it is done; empty for back to its page
 */
public record Panel(String name, Form form, List<Field> fields, List<String> deeds, boolean open, String next) {
    public static Panel of(String name, Form form, List<Field> fields, String... deeds) {
        return new Panel(name, form, fields, List.of(deeds), false, "");
    }

    public Panel asking(List<Field> inputs, String... buttons) {
        return new Panel(name, form, inputs, List.of(buttons), open, next);
    }

    public Panel opened() {
        return new Panel(name, form, fields, deeds, true, next);
    }

    public Panel leadingTo(String address) {
        return new Panel(name, form, fields, deeds, open, address);
    }

    /** Also when it has just been refused. */
    public boolean isOpen() {
        return open || form.view().typed().valueIn(form.key(), "_form").isPresent();
    }
}
