package pl.zdroj.platform.web;

import java.util.Map;
import java.util.TreeMap;

/**
 * One form on a page.
 *
 * @param hidden what tells it from the page's other forms
 */
public record Form(View view, String action, Map<String, String> hidden) {

    /** A hidden value that is new each time the form is shown, and tells a double click from a new request. */
    public static final String ONCE = "request";

    public String key() {
        Map<String, String> lasting = new TreeMap<>(hidden);
        lasting.remove(ONCE);
        return action + lasting;
    }

    /** Nobody is shown a form that would be refused. */
    public boolean isShown() {
        return view.mayPost(action);
    }

    /** What was typed before the form was refused, or else the usual value. */
    public String value(String name, Object usual) {
        return view.typed().valueIn(key(), name).orElse(usual.toString());
    }
}
