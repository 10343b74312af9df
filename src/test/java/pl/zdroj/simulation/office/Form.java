package pl.zdroj.simulation.office;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** A form on a page, with the button that will be pressed. Only what the page offers can be filled in. */
public final class Form {
    private final Page page;
    private final Element form;
    private final Element button;
    private final Map<String, Upload> uploads = new HashMap<>();

    record Upload(String name, byte[] content) {}

    Form(Page page, Element form, Element button) {
        this.page = page;
        this.form = form;
        this.button = button;
    }

    public String action() {
        return form.attr("action");
    }

    boolean isOf(String pressed, Object... hidden) {
        return (button.val().equals(pressed) || action().equals(pressed))
                && IntStream.range(0, hidden.length / 2)
                        .allMatch(i -> value(hidden[2 * i].toString()).equals(hidden[2 * i + 1].toString()));
    }

    private Stream<Element> controls() {
        return Stream.concat(
                form.select("input, select, textarea").stream(),
                form.id().isEmpty() ? Stream.empty() : page.html().select("[form=" + form.id() + "]").stream());
    }

    private List<Element> named(String name) {
        return controls().filter(control -> control.attr("name").equals(name)).toList();
    }

    public boolean asks(String name) {
        return named(name).stream().anyMatch(control -> !control.attr("type").equals("hidden"));
    }

    /** Empty if it would send none. */
    public String value(String name) {
        return Stream.concat(controls(), Stream.of(button))
                .filter(control -> control.attr("name").equals(name) && isSent(control))
                .map(Form::valueOf)
                .findFirst()
                .orElse("");
    }

    /** Types, chooses or ticks. */
    public Form with(String name, Object value) {
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        Broken.unless(asks(name), 0, "The form %s asks for no %s, only for %s", this, name, names());
        Element control = named(name).get(0);
        if (control.nameIs("select") || isTick(control)) {
            List<Element> choices = control.nameIs("select") ? control.select("option") : named(name);
            Broken.unless(
                    choices.stream().anyMatch(choice -> choice.val().equals(text)),
                    0,
                    "The form %s offers no %s for %s",
                    this,
                    text,
                    name);
            String chosen = control.nameIs("select") ? "selected" : "checked";
            choices.stream()
                    .filter(choice ->
                            choice.val().equals(text) || !choice.attr("type").equals("checkbox"))
                    .forEach(choice -> choice.attr(chosen, choice.val().equals(text)));
        } else {
            control.val(text);
        }
        return this;
    }

    public Form attach(String field, String name, byte[] content) {
        uploads.put(field, new Upload(name, content));
        return with(field, name);
    }

    private List<String> names() {
        return controls().map(control -> control.attr("name")).distinct().toList();
    }

    private static boolean isTick(Element control) {
        return List.of("checkbox", "radio").contains(control.attr("type"));
    }

    private static boolean isSent(Element control) {
        return control.hasAttr("name")
                && !control.attr("type").equals("file")
                && (!isTick(control) || control.hasAttr("checked"));
    }

    List<Map.Entry<String, String>> fields() {
        return Stream.concat(controls(), Stream.of(button))
                .filter(Form::isSent)
                .map(control -> Map.entry(control.attr("name"), valueOf(control)))
                .toList();
    }

    private static String valueOf(Element control) {
        if (control.nameIs("select")) {
            return control.select(control.is(":has(option[selected])") ? "option[selected]" : "option")
                    .val();
        }
        return control.nameIs("textarea") ? control.wholeText() : control.val();
    }

    Map<String, Upload> uploads() {
        return uploads;
    }

    /** Presses the button. A reason is given wherever one is required. */
    public Page send() {
        if (asks("reason") && value("reason").isEmpty()) {
            with("reason", "Powód");
        }
        List<String> empty = controls()
                .filter(control -> control.hasAttr("required") && !isTick(control))
                .filter(control -> valueOf(control).isEmpty())
                .map(control -> control.attr("name"))
                .toList();
        Broken.unless(empty.isEmpty() || button.hasAttr("formnovalidate"), 0, "The form %s needs %s", this, empty);
        return page.browser().send(this);
    }

    /** Its address and button, with no id. */
    @Override
    public String toString() {
        return (action().replaceAll("/[^/]*\\d[^/]*", "/…") + " " + value("do")).strip();
    }
}
