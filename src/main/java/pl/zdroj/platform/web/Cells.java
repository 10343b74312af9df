package pl.zdroj.platform.web;

import java.util.List;
import java.util.Map;

/** What a table's cell can hold, besides a value, a link, or a list of any of these. */
public final class Cells {
    private Cells() {}

    public record Badge(Tone tone, Object text) {}

    /** A button that leads to a preview of what it would do. */
    public record Act(String action, String deed, Map<String, String> hidden) {}

    /** A link to a form, shown only to those who may send it. */
    public record Change(Link link) {}

    /** A box to tick, for a form elsewhere on the page. */
    public record Tick(String form, String name, String value) {}

    /** One under another. */
    public record Lines(List<?> lines) {}
}
