package pl.zdroj.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.ByteBuffer;
import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import org.jspecify.annotations.Nullable;

/**
 * A page's drawing operators, in points from its bottom left corner. They are written here, not by OpenPDF, to be as few
 * and as short as can be: formatting and compressing them is the largest cost of a page.
 */
final class PageContent {
    /** Numbers are written in hundredths, which is finer than any printer's dot. */
    private static final int PRECISION = 100;

    private final PdfContentByte page;
    private final ByteBuffer out;
    private @Nullable Color fill;
    private String font = "";
    private float size;
    private boolean inText;
    private int lineX;
    private int lineY;

    PageContent(PdfContentByte page) {
        this.page = page;
        this.out = page.getInternalBuffer();
    }

    void color(Color color) {
        if (!color.equals(fill)) {
            fill = color;
            number(hundredths(color.getRed() / 255f));
            number(hundredths(color.getGreen() / 255f));
            number(hundredths(color.getBlue() / 255f));
            operator("rg");
        }
    }

    void font(String name, float points) {
        if (!name.equals(font) || points != size) {
            font = name;
            size = points;
            out.append('/').append(font).append(' ');
            // Rounded down, so that text shrunk to fit still fits.
            number(Math.max(1, (int) (size * PRECISION)));
            operator("Tf");
        }
    }

    void text(String text, float x, float baseline) {
        if (!inText) {
            operator("BT");
            inText = true;
            lineX = 0;
            lineY = 0;
        }
        int right = hundredths(x) - lineX;
        int up = hundredths(baseline) - lineY;
        number(right);
        number(up);
        operator("Td");
        lineX += right;
        lineY += up;
        out.append('(');
        for (int i = 0; i < text.length(); i++) {
            stringByte(text.charAt(i) >> Byte.SIZE);
            stringByte(text.charAt(i) & 0xff);
        }
        operator(")Tj");
    }

    void rectangle(float x, float y, float width, float height) {
        endText();
        number(hundredths(x));
        number(hundredths(y));
        number(hundredths(width));
        number(hundredths(height));
        operator("re f");
    }

    void roundedRectangle(float x, float y, float width, float height, float radius) {
        endText();
        page.roundRectangle(x, y, width, height, radius);
        page.fill();
    }

    void image(Image image, float x, float y, float width, float height) {
        endText();
        page.addImage(image, width, 0, 0, height, x, y);
    }

    void endText() {
        if (inText) {
            operator("ET");
            inText = false;
        }
    }

    private static int hundredths(float points) {
        return Math.round(points * PRECISION);
    }

    private void number(int hundredths) {
        if (hundredths < 0) {
            out.append('-');
        }
        int magnitude = Math.abs(hundredths);
        digits(magnitude / PRECISION);
        if (magnitude % PRECISION != 0) {
            out.append('.').append_i('0' + magnitude / 10 % 10);
        }
        if (magnitude % 10 != 0) {
            out.append_i('0' + magnitude % 10);
        }
        out.append(' ');
    }

    private void digits(int whole) {
        if (whole >= 10) {
            digits(whole / 10);
        }
        out.append_i('0' + whole % 10);
    }

    private void stringByte(int value) {
        switch (value) {
            case '(', ')', '\\' -> out.append('\\').append_i(value);
            case '\r' -> out.append('\\').append('r');
            default -> out.append_i(value);
        }
    }

    private void operator(String name) {
        for (int i = 0; i < name.length(); i++) {
            out.append(name.charAt(i));
        }
        out.append('\n');
    }
}
