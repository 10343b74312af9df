package pl.zdroj.platform.pdf;

import static java.util.stream.Collectors.joining;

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

    private static final float CORNER = 5;
    private static final float STEPS_A_POINT = 10;

    private final PdfContentByte page;

    // What the page is set to, so that nothing is said twice.
    private @Nullable Color color;
    private @Nullable BaseFont font;
    private float size;
    private boolean inText;
    private int lineX;
    private int lineY;

    Pen(PdfContentByte page) {
        this.page = page;
    }

    public static float width(String text, Style style) {
        return Typeface.of(style).width(text, style.size());
    }

    /** The characters of the text that would be printed as question marks. */
    static String lacking(String text) {
        return text.codePoints()
                .distinct()
                .filter(character -> !Typeface.of(Style.BODY).has(character))
                .mapToObj(Character::toString)
                .collect(joining());
    }

    /** One line, whose top is at {@code y}. */
    public void text(String text, float x, float y, Style style) {
        if (text.isEmpty()) {
            return;
        } else if (!inText) {
            page.beginText();
            inText = true;
            lineX = 0;
            lineY = 0;
        }
        use(style.color());
        moveTo(Math.round(x * STEPS_A_POINT), Math.round((PAGE_HEIGHT - y - style.size()) * STEPS_A_POINT));
        for (Typeface.Piece piece : Typeface.of(style).pieces(text)) {
            if (!piece.font().equals(font) || style.size() != size) {
                font = piece.font();
                size = style.size();
                page.setFontAndSize(font, size);
            }
            page.showText(piece.text());
        }
    }

    /** A move is shorter to write than a place, and in whole steps its rounding does not add up. */
    private void moveTo(int x, int y) {
        page.moveText((x - lineX) / STEPS_A_POINT, (y - lineY) / STEPS_A_POINT);
        lineX = x;
        lineY = y;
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

    public void box(float x, float y, float width, float height, Color fill) {
        endText();
        use(fill);
        page.rectangle(x, PAGE_HEIGHT - y - height, width, height);
        page.fill();
    }

    public void panel(float x, float y, float width, float height, Color fill) {
        endText();
        use(fill);
        page.roundRectangle(x, PAGE_HEIGHT - y - height, width, height, CORNER);
        page.fill();
    }

    public void rule(float left, float right, float y, Color fill) {
        box(left, y, right - left, 0.5f, fill);
    }

    /** The picture, as large as fits; returns the width that it took. */
    public float picture(byte[] jpeg, float x, float y, float width, float height) {
        try {
            Image picture = Image.getInstance(jpeg);
            picture.scaleToFit(width, height);
            float bottom = PAGE_HEIGHT - y - (height + picture.getScaledHeight()) / 2;
            endText();
            page.addImage(picture, picture.getScaledWidth(), 0, 0, picture.getScaledHeight(), x, bottom);
            return picture.getScaledWidth();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A code with its quiet zone, filling a white square. */
    public void qrCode(String content, float x, float y, float side) {
        QrCode code = new QrCode(content);
        box(x, y, side, side, Color.WHITE);
        float margin = side * code.quietShare();
        use(Color.BLACK);
        page.addImage(
                code.stencil(),
                side - 2 * margin,
                0,
                0,
                side - 2 * margin,
                x + margin,
                PAGE_HEIGHT - y - side + margin);
    }

    void endText() {
        if (inText) {
            page.endText();
            inText = false;
        }
    }

    private void use(Color wanted) {
        if (!wanted.equals(color)) {
            color = wanted;
            page.setRGBColorFillF(share(wanted.getRed()), share(wanted.getGreen()), share(wanted.getBlue()));
        }
    }

    /** In whole per cent, which the eye cannot tell from OpenPDF's five decimals. */
    private static float share(int of255) {
        return Math.round(of255 / 2.55f) / 100f;
    }
}
