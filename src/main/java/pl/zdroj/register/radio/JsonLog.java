package pl.zdroj.register.radio;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.table.Lines;

/** Finds the JSON objects in a receiver's output, which may spread one over many lines and have other lines between them. */
final class JsonLog {
    private static final int LONGEST_OBJECT = 65_536;

    /** What stands around the objects when they are saved as one array. */
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\[\\],]*");

    private static final Pattern FIELD = Pattern.compile("\"\\s*:");
    private static final Pattern OPENING = Pattern.compile("\\{\\s*(?:\"|$)");

    private final Consumer<Lines.Line> objects;
    private final StringBuilder open = new StringBuilder();
    private long openedAt;
    private int depth;
    private long otherLines;

    /** @param objects hears of each with its first line, also of one that is cut off */
    JsonLog(Consumer<Lines.Line> objects) {
        this.objects = objects;
    }

    void add(Lines.Line line) {
        String text = line.text().strip();
        // A receiver that was stopped in the middle of an object begins the next one afresh.
        if (depth > 0 && (open.length() > LONGEST_OBJECT || !continues(text))) {
            pass();
        }
        Matcher opening = OPENING.matcher(text);
        if (depth > 0) {
            scan(text, line.number());
        } else if (opening.find()) {
            scan(text.substring(opening.start()), line.number());
        } else if (FIELD.matcher(text).find() || text.startsWith("{")) {
            objects.accept(line);
        } else if (!PUNCTUATION.matcher(text).matches()) {
            otherLines++;
        }
    }

    private boolean continues(String text) {
        if (text.startsWith("{")) {
            return depth > 1 || StringUtils.endsWithAny(open, ":", "[");
        }
        return depth > 1 || text.isEmpty() || "\"}],".indexOf(text.charAt(0)) >= 0;
    }

    private void scan(String text, long line) {
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (depth == 0 && c != '{') {
                continue;
            }
            openedAt = depth == 0 ? line : openedAt;
            open.append(c);
            quoted ^= c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            depth += quoted ? 0 : nesting(c);
            if (depth == 0) {
                pass();
            }
        }
        if (quoted) {
            pass();
        }
    }

    private static int nesting(char c) {
        return switch (c) {
            case '{', '[' -> 1;
            case '}', ']' -> -1;
            default -> 0;
        };
    }

    private void pass() {
        if (!open.isEmpty()) {
            objects.accept(new Lines.Line(openedAt, open.toString()));
        }
        open.setLength(0);
        depth = 0;
    }

    /** Returns how many lines were no JSON at all. */
    long finish() {
        pass();
        return otherLines;
    }
}
