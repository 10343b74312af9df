package pl.zdroj.platform.text;

import java.util.ArrayList;
import java.util.List;

/** Headings with their sentences. */
public final class Prose {
    private final List<Section> sections = new ArrayList<>();

    public record Section(Text heading, List<Text> sentences) {}

    public Prose add(Text heading, List<Text> sentences) {
        if (!sentences.isEmpty()) {
            sections.add(new Section(heading, sentences));
        }
        return this;
    }

    public Prose add(Prose more) {
        sections.addAll(more.sections);
        return this;
    }

    public List<Section> sections() {
        return List.copyOf(sections);
    }
}
