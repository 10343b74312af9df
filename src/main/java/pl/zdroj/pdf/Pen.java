package pl.zdroj.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Draws on one page, in points from its top left corner. */
public final class Pen {
    public static final float PAGE_WIDTH = 595;
    public static final float PAGE_HEIGHT = 842;
    public static final float LEFT = 42;
    public static final float RIGHT = PAGE_WIDTH - LEFT;
    public static final float WIDTH = RIGHT - LEFT;

    private final PdfContentByte page;
    private @Nullable Color fill;
    private @Nullable BaseFont font;
    private float size;
    private boolean inText;

    Pen(PdfContentByte page) {
        this.page = page;
    }

    public static float width(String text, Style style) {
        return Typeface.of(style).width(text, style.size());
    }

    /** One line, whose top is at {@code y}. */
    public void text(String text, float x, float y, Style style) {
        if (text.isEmpty()) {
            return;
        }
        Typeface typeface = Typeface.of(style);
        BaseFont wanted = typeface.fontFor(text);
        if (!inText) {
            page.beginText();
            inText = true;
        }
        if (!wanted.equals(font) || style.size() != size) {
            font = wanted;
            size = style.size();
            page.setFontAndSize(wanted, size);
        }
        color(style.color());
        page.setTextMatrix(x, PAGE_HEIGHT - y - style.size());
        page.showText(typeface.printable(text));
    }

    /** One line that ends at {@code right}, in smaller type if it would be wider than {@code room}. */
    public void textBefore(String text, float right, float y, Style style, float room) {
        Style fitting = fitted(text, style, room);
        text(text, right - width(text, fitting), y + style.size() - fitting.size(), fitting);
    }

    public void textAround(String text, float middle, float y, Style style) {
        text(text, middle - width(text, style) / 2, y, style);
    }

    public static Style fitted(String text, Style style, float room) {
        float width = width(text, style);
        return width > room ? style.sized(style.size() * room / width) : style;
    }

    public void box(float x, float y, float width, float height, Color color) {
        shapes(color).rectangle(x, PAGE_HEIGHT - y - height, width, height);
        page.fill();
    }

    public void panel(float x, float y, float width, float height, Color color) {
        shapes(color).roundRectangle(x, PAGE_HEIGHT - y - height, width, height, 5);
        page.fill();
    }

    public void rule(float left, float right, float y, Color color) {
        box(left, y, right - left, 0.5f, color);
    }

    /** The picture, as large as fits; returns the width that it took. */
    public float picture(byte[] jpeg, float x, float y, float width, float height) {
        try {
            Image image = Image.getInstance(jpeg);
            image.scaleToFit(width, height);
            image.setAbsolutePosition(x, PAGE_HEIGHT - y - (height + image.getScaledHeight()) / 2);
            lift();
            page.addImage(image);
            return image.getScaledWidth();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A code with its quiet zone, filling a white square. */
    public void qrCode(String content, float x, float y, float side) {
        QrCode code = new QrCode(content);
        box(x, y, side, side, Color.WHITE);
        float module = side / code.modulesWithQuietZone();
        shapes(Color.BLACK).saveState();
        page.concatCTM(module, 0, 0, -module, x, PAGE_HEIGHT - y);
        page.setLiteral(code.path());
        page.fill();
        page.restoreState();
    }

    private PdfContentByte shapes(Color color) {
        lift();
        color(color);
        return page;
    }

    private void color(Color color) {
        if (!color.equals(fill)) {
            fill = color;
            page.setColorFill(color);
        }
    }

    void lift() {
        if (inText) {
            page.endText();
            inText = false;
        }
    }
}
