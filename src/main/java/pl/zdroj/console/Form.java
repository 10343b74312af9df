package pl.zdroj.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.text.Text;

/** A form, as the template draws it. */
final class Form {
    private final PageRequest asked;
    private final String method;
    private final String action;
    private final Map<String, Object> hidden = new LinkedHashMap<>();
    private final List<Map<String, Object>> fields = new ArrayList<>();
    private final List<Map<String, Object>> buttons = new ArrayList<>();

    private Form(PageRequest asked, String method, String action) {
        this.asked = asked;
        this.method = method;
        this.action = action;
    }

    static Form post(PageRequest asked, String action) {
        return new Form(asked, "post", action);
    }

    static Form get(PageRequest asked, String action) {
        return new Form(asked, "get", action);
    }

    Form hidden(String name, Object value) {
        hidden.put(name, value);
        return this;
    }

    Form field(String type, String name, Object value) {
        return field(type, name, value, true);
    }

    Form optional(String type, String name, Object value) {
        return field(type, name, value, false);
    }

    private Form field(String type, String name, Object value, boolean required) {
        fields.add(Map.of(
                "label",
                asked.say("field." + name),
                "type",
                type,
                "name",
                name,
                "value",
                value,
                "required",
                required,
                "select",
                false));
        return this;
    }

    Form reason() {
        return field("text", "reason", "");
    }

    /** @param options each value with what it is called */
    Form choice(String name, Map<String, ?> options, String chosen) {
        fields.add(Map.of(
                "label",
                asked.say("field." + name),
                "name",
                name,
                "select",
                true,
                "options",
                options.entrySet().stream()
                        .map(option -> Map.of(
                                "value",
                                option.getKey(),
                                "text",
                                asked.language.format(option.getValue()),
                                "chosen",
                                option.getKey().equals(chosen)))
                        .toList()));
        return this;
    }

    /** Each is called by the message {@code prefix + code}. */
    Form choice(String name, String prefix, List<String> codes) {
        Map<String, Text> options = new LinkedHashMap<>();
        codes.forEach(code -> options.put(code, Text.of(prefix + code)));
        return choice(name, options, "");
    }

    /** The request's {@code do} says which was pressed. */
    Form buttons(String... deeds) {
        Stream.of(deeds).forEach(deed -> buttons.add(Map.of("value", deed, "text", asked.say("button." + deed))));
        return this;
    }

    /** A viewer is shown no form that would be refused. */
    boolean isShown() {
        return !buttons.isEmpty() && (method.equals("get") || asked.isOperator() || action.equals("/login"));
    }

    Map<String, Object> model() {
        return Map.of(
                "method",
                method,
                "action",
                action,
                "posts",
                method.equals("post"),
                "upload",
                fields.stream().anyMatch(field -> "file".equals(field.get("type"))),
                "hidden",
                hidden.entrySet().stream()
                        .map(entry -> Map.of("key", entry.getKey(), "value", entry.getValue()))
                        .toList(),
                "fields",
                fields,
                "buttons",
                buttons);
    }
}
