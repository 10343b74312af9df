package pl.zdroj.platform.pdf;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of text, each short enough for one width. */
public final class Wrapped {
    private final float width;
    private final List<Piece> lines = new ArrayList<>();

    private record Piece(String text, Style style) {}

    public Wrapped(float width) {
        this.width = width;
    }

    /** Breaks at spaces, and inside a word only if it is wider than the whole line. */
    public Wrapped add(@Nullable String text, Style style) {
        for (String rest = requireNonNullElse(text, ""); !rest.isEmpty(); ) {
            int end = Pen.width(rest, style) <= width ? rest.length() : breakIn(rest, style);
            lines.add(new Piece(rest.substring(0, end), style));
            rest = rest.substring(end).stripLeading();
        }
        return this;
    }

    private int breakIn(String text, Style style) {
        int fits = text.offsetByCodePoints(0, 1);
        float used = Pen.width(text.substring(0, fits), style);
        while (fits < text.length()) {
            int next = text.offsetByCodePoints(fits, 1);
            used += Pen.width(text.substring(fits, next), style);
            if (used > width) {
                break;
            }
            fits = next;
        }
        int space = text.lastIndexOf(' ', fits);
        return space > 0 ? space : fits;
    }

    public Wrapped gap(float points) {
        lines.add(new Piece("", Style.BODY.sized(points)));
        return this;
    }

    public float height() {
        float height = 0;
        for (Piece line : lines) {
            height += line.style().leading();
        }
        return height;
    }

    public void draw(Pen pen, float x, float top) {
        float y = top;
        for (Piece line : lines) {
            pen.text(line.text(), x, y, line.style());
            y += line.style().leading();
        }
    }

    /** Across the page. */
    public Block block() {
        return new Block(height(), (pen, top) -> draw(pen, Pen.LEFT, top));
    }
}
