package pl.zdroj.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.values.Zlib;

/**
 * A page's drawing operators, in points from its bottom left corner. They are as few and as short
 * as can be: formatting and compressing them is the largest cost of a page.
 */
final class PageContent {
    /** How far along its tangents a curve's control points lie, to make a quarter of a circle. */
    private static final float ARC = 0.5523f;

    private final PdfFile pdf;
    private final Operators out = new Operators();
    private final List<String> pictures = new ArrayList<>();
    private @Nullable Color fill;
    private String font = "";
    private float size;
    private boolean inText;
    private int lineX;
    private int lineY;

    PageContent(PdfFile pdf) {
        this.pdf = pdf;
    }

    void color(Color color) {
        if (!color.equals(fill)) {
            fill = color;
            operator("rg", color.getRed() / 255f, color.getGreen() / 255f, color.getBlue() / 255f);
        }
    }

    void font(String name, float points) {
        if (!name.equals(font) || points != size) {
            font = name;
            size = points;
            out.word(font);
            // Rounded down, so that text shrunk to fit still fits.
            out.number(Math.max(1, (int) (size * Operators.PRECISION)));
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
        out.number(right);
        out.number(up);
        operator("Td");
        lineX += right;
        lineY += up;
        out.string(text);
        operator("Tj");
    }

    void rectangle(float x, float y, float width, float height) {
        endText();
        operator("re f", x, y, width, height);
    }

    void roundedRectangle(float x, float y, float width, float height, float radius) {
        endText();
        float right = x + width;
        float top = y + height;
        float bend = radius * (1 - ARC);
        operator("m", x + radius, y);
        operator("l", right - radius, y);
        operator("c", right - bend, y, right, y + bend, right, y + radius);
        operator("l", right, top - radius);
        operator("c", right, top - bend, right - bend, top, right - radius, top);
        operator("l", x + radius, top);
        operator("c", x + bend, top, x, top - bend, x, top - radius);
        operator("l", x, y + radius);
        operator("c f", x, y + bend, x + bend, y, x + radius, y);
    }

    void picture(Picture picture, float x, float y, float width, float height) {
        endText();
        String name = "/P" + pictures.size();
        pictures.add(name + " " + picture.embedIn(pdf));
        operator("q");
        operator("cm " + name + " Do Q", width, 0, 0, height, x, y);
    }

    /** The pictures, as the page's resources list them. */
    String pictures() {
        return String.join("", pictures);
    }

    /** Once all is drawn. */
    PdfFile.Ref embed() {
        endText();
        return pdf.add(PdfFile.DEFLATED, Zlib.deflate(out.bytes()));
    }

    private void endText() {
        if (inText) {
            operator("ET");
            inText = false;
        }
    }

    private static int hundredths(float points) {
        return Math.round(points * Operators.PRECISION);
    }

    private void operator(String name, float... operands) {
        for (float operand : operands) {
            out.number(hundredths(operand));
        }
        out.word(name);
    }
}
