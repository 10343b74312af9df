package pl.zdroj.invoicing.pdf;

import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;

/** Two lines to sign on, side by side. */
public final class Signatures {
    private static final float HEIGHT = 62;
    private static final float WIDTH = 200;

    private Signatures() {}

    public static Block of(String left, String right) {
        return new Block(HEIGHT, (pen, top) -> {
            line(pen, left, Pen.LEFT, top);
            line(pen, right, Pen.RIGHT - WIDTH, top);
        });
    }

    private static void line(Pen pen, String label, float x, float top) {
        pen.rule(x, x + WIDTH, top + HEIGHT - 16, Style.GREY);
        pen.text(label, x, top + HEIGHT - 13, Pen.fitted(label, Style.SMALL, WIDTH));
    }
}
