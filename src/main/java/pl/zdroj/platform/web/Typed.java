package pl.zdroj.platform.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a person had typed into one form. */
public record Typed(String form, Map<String, String> values) {
    static final Typed NOTHING = new Typed("", Map.of());

    Optional<String> valueIn(String key, String name) {
        return Optional.ofNullable(values.get(name)).filter(value -> form.equals(key));
    }

    public boolean has(String name, String value) {
        return List.of(values.getOrDefault(name, "").split("\n")).contains(value);
    }
}
