package pl.zdroj.platform.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;

/**
 * A value in a YAML file that knows its place, for the message if it is wrong. Scalars are read as typed, so an unquoted
 * NIP keeps its zeros and a price never passes through a double.
 */
public final class Yaml {
    private static final Pattern LAYOUT = Pattern.compile("(?m)(?:^-?|:)[ \u00a0]+(?:-[ \u00a0]+)?");

    private final String file;
    private final String path;
    private final @Nullable Node node;
    private final @Nullable Mark place;

    private Yaml(String file, String path, @Nullable Node node, @Nullable Mark place) {
        this.file = file;
        this.path = path;
        this.node = node == null || node.getTag().equals(Tag.NULL) ? null : node;
        this.place = place;
    }

    public static Yaml read(Path file, String name) {
        try {
            Limits.requireAtMost(Limits.MEGABYTE, file, name);
            try (Reader reader = Encodings.open(file, Encodings.of(file))) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                Reader plain = new StringReader(withPlainSpaces(text.toString()));
                return new Yaml(name, "", new org.yaml.snakeyaml.Yaml(new LoaderOptions()).compose(plain), null);
            }
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            throw Refusal.of("yaml.syntax", name, mark.getLine() + 1, mark.getColumn() + 1, e.getProblem());
        } catch (YAMLException e) {
            throw Refusal.of("yaml.not_text", name, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", name, Causes.of(e));
        }
    }

    /** Settings pasted from a web page or a letter have no-break spaces, which look right but mean nothing to YAML. */
    private static String withPlainSpaces(String text) {
        return LAYOUT.matcher(text).replaceAll(layout -> layout.group().replace('\u00a0', ' '));
    }

    public boolean isPresent() {
        return node != null;
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    /** This map, which may have no keys but the given ones. */
    public Yaml allowing(String... keys) {
        List<String> allowed = List.of(keys);
        entries().forEach((key, value) -> {
            if (!allowed.contains(key)) {
                throw Vocabulary.nearest(key, allowed)
                        .map(meant -> value.bad("yaml.misspelt_key", meant))
                        .orElseGet(() -> value.bad("yaml.unknown_key", allowed));
            }
        });
        return this;
    }

    public Yaml get(String key) {
        return entries().getOrDefault(key, new Yaml(file, below(key), null, place));
    }

    public Map<String, Yaml> entries() {
        Map<String, Yaml> entries = new LinkedHashMap<>();
        if (node != null && !isMap()) {
            throw bad("yaml.not_a_map");
        }
        for (NodeTuple entry : node instanceof MappingNode map ? map.getValue() : List.<NodeTuple>of()) {
            Mark mark = entry.getKeyNode().getStartMark();
            String key = new Yaml(file, path, entry.getKeyNode(), mark).text();
            Yaml value = new Yaml(file, below(key), entry.getValueNode(), mark);
            if (entries.put(key, value) != null) {
                throw value.bad("yaml.key_twice");
            }
        }
        return entries;
    }

    /** A list's items; a single value stands for a list of one. */
    public List<Yaml> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Yaml(file, path, item, item.getStartMark()))
                    .toList();
        }
        return node == null ? List.of() : List.of(this);
    }

    public <T> @Nullable T optional(Function<Yaml, T> reader) {
        return isBlank() ? null : reader.apply(this);
    }

    public <T> T orElse(Function<Yaml, T> reader, T fallback) {
        return isBlank() ? fallback : reader.apply(this);
    }

    private boolean isBlank() {
        return node == null
                || (node instanceof ScalarNode scalar && scalar.getValue().isBlank());
    }

    /** The scalar exactly as typed, for a path or a password. */
    public String verbatim() {
        if (isBlank()) {
            throw bad("yaml.missing");
        }
        if (!(node instanceof ScalarNode scalar)) {
            throw bad("yaml.not_a_value");
        }
        if (Encodings.isGarbled(scalar.getValue())) {
            throw bad("yaml.garbled");
        }
        return scalar.getValue();
    }

    public String text() {
        String text = Cell.of(verbatim()).text();
        if (text.length() > Row.TEXT_CHARACTERS) {
            throw bad("cell.too_long", Row.TEXT_CHARACTERS);
        }
        return text;
    }

    /** @param mistake the message for a text that the parser refuses */
    public <T> T parsed(Function<String, Optional<T>> parser, String mistake) {
        return parser.apply(text()).orElseThrow(() -> bad(mistake, text()));
    }

    public String matching(String pattern, String mistake) {
        return parsed(text -> Optional.of(text).filter(Pattern.compile(pattern).asMatchPredicate()), mistake);
    }

    public LocalDate date() {
        return parsed(Dates::parse, "cell.not_a_date");
    }

    public BigDecimal number() {
        BigDecimal number = parsed(Numbers::parse, "cell.not_a_number");
        if (number.signum() < 0) {
            throw bad("cell.negative", text());
        }
        return number;
    }

    public int whole(int least, int most) {
        return Numbers.parse(text())
                .filter(number -> number.stripTrailingZeros().scale() <= 0
                        && number.longValue() >= least
                        && number.longValue() <= most)
                .orElseThrow(() -> bad("cell.not_whole", text(), least, most))
                .intValue();
    }

    public boolean yes() {
        return oneOf(List.of("yes", "no"), List.of("true", "false")).equals("yes");
    }

    public String oneOf(List<String> allowed) {
        return oneOf(allowed, allowed);
    }

    private String oneOf(List<String> allowed, List<String> shown) {
        String word = Vocabulary.choice(text(), allowed);
        if (!allowed.contains(word)) {
            throw bad("cell.not_one_of", text(), Spelling.words(shown));
        }
        return word;
    }

    public <K extends Enum<K> & Keyword> K keyword(Class<K> type) {
        return Keyword.of(type, oneOf(Keyword.codes(type)));
    }

    public Refusal bad(String key, Object... arguments) {
        Text reason = Text.of(key, arguments);
        if (place == null) {
            return Refusal.of("place.file", path.isEmpty() ? file : file + ", " + path, reason);
        }
        return Refusal.of("place.key", file, place.getLine() + 1, path, reason);
    }

    private String below(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
