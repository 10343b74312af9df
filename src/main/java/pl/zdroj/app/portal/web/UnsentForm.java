package pl.zdroj.app.portal.web;

import java.util.List;
import java.util.Map;

/**
 * What a customer had typed when their visit turned out to be over.
 *
 * @param path the form's
 */
record UnsentForm(String path, Map<String, String> typed) {
    static final List<String> PATHS = List.of("/reading", "/delivery", "/write");
    static final List<String> FIELDS = List.of("writer", "meter", "value", "email", "kind", "bank_account", "text");

    String field(String name) {
        return typed.getOrDefault(name, "");
    }

    /** Somebody else may be the next to come in at the same computer. */
    boolean mayBeShownTo(String account) {
        return field("writer").isEmpty() || field("writer").equals(account);
    }
}
