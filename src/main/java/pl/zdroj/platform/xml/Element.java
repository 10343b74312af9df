package pl.zdroj.platform.xml;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** An element that has been read, by local names. */
public record Element(String name, Map<String, String> attributes, String text, List<Element> children) {
    /** The elements at a path such as {@code Fa/FaWiersz}. */
    public List<Element> all(String path) {
        List<Element> found = List.of(this);
        for (String step : StringUtils.split(path, '/')) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    /** The text at the first of the paths that has any, or else empty. */
    public String textAt(String... paths) {
        return Stream.of(paths)
                .flatMap(path -> all(path).stream())
                .map(Element::text)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse("");
    }

    public Stream<Element> andDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Element::andDescendants));
    }
}
