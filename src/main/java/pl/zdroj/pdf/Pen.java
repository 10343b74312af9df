package pl.zdroj.pdf;

import static java.util.stream.Collectors.joining;

import java.awt.Color;

/** Draws on one page, in points from its top left corner. */
public final class Pen {
    public static final float PAGE_WIDTH = 595;
    public static final float PAGE_HEIGHT = 842;
    public static final float LEFT = 42;
    public static final float RIGHT = PAGE_WIDTH - LEFT;
    public static final float WIDTH = RIGHT - LEFT;

    private final PageContent page;
    private final Fonts fonts;

    Pen(PageContent page, Fonts fonts) {
        this.page = page;
        this.fonts = fonts;
    }

    public static float width(String text, Style style) {
        return Typeface.of(style).width(text, style.size());
    }

    /** The characters of the text that would be printed as question marks. */
    public static String lacking(String text) {
        return text.codePoints()
                .distinct()
                .mapToObj(Character::toString)
                .filter(character ->
                        !Typeface.of(Style.BODY).printable(character).equals(character))
                .collect(joining());
    }

    /** One line, whose top is at {@code y}. */
    public void text(String text, float x, float y, Style style) {
        if (text.isEmpty()) {
            return;
        }
        Typeface typeface = Typeface.of(style);
        String printable = typeface.printable(text);
        page.color(style.color());
        page.font(fonts.nameFor(typeface, printable), style.size());
        page.text(printable, x, PAGE_HEIGHT - y - style.size());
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
        page.color(color);
        page.rectangle(x, PAGE_HEIGHT - y - height, width, height);
    }

    public void panel(float x, float y, float width, float height, Color color) {
        page.color(color);
        page.roundedRectangle(x, PAGE_HEIGHT - y - height, width, height, 5);
    }

    public void rule(float left, float right, float y, Color color) {
        box(left, y, right - left, 0.5f, color);
    }

    /** The picture, as large as fits; returns the width that it took. */
    public float picture(byte[] jpeg, float x, float y, float width, float height) {
        Picture picture = Picture.jpeg(jpeg);
        float scale = Math.min(width / picture.width(), height / picture.height());
        float bottom = PAGE_HEIGHT - y - (height + picture.height() * scale) / 2;
        page.picture(picture, x, bottom, picture.width() * scale, picture.height() * scale);
        return picture.width() * scale;
    }

    /** A code with its quiet zone, filling a white square. */
    public void qrCode(String content, float x, float y, float side) {
        QrCode code = new QrCode(content);
        box(x, y, side, side, Color.WHITE);
        float margin = side * code.quietShare();
        page.color(Color.BLACK);
        page.picture(code.stencil(), x + margin, PAGE_HEIGHT - y - side + margin, side - 2 * margin, side - 2 * margin);
    }
}
