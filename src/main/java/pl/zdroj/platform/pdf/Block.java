package pl.zdroj.platform.pdf;

import org.jspecify.annotations.Nullable;

/**
 * A strip across the page that is never split.
 *
 * @param header drawn above it if it begins a page, as a table's rows want
 */
public record Block(
        float height,
        Drawing drawing,
        boolean keepsWithNext,
        @Nullable Block header) {
    public static final float PAGE_TOP = 36;

    @FunctionalInterface
    public interface Drawing {
        void draw(Pen pen, float top);
    }

    public Block(float height, Drawing drawing) {
        this(height, drawing, false, null);
    }

    public static Block gap(float height) {
        return new Block(height, (pen, top) -> {}).withNext();
    }

    public static Block heading(String text) {
        return new Block(22, (pen, top) -> pen.text(text, Pen.LEFT, top + 9, Style.HEADING)).withNext();
    }

    public Block withNext() {
        return new Block(height, drawing, true, header);
    }
}
