package pl.zdroj.platform.pdf;

import java.awt.Color;

/** How a piece of text looks. */
public record Style(float size, boolean bold, Color color) {
    public static final Color INK = new Color(0x1c2733);
    public static final Color GREY = new Color(0x5c6a78);
    public static final Color BLUE = new Color(0x0b5c8a);
    public static final Color MIST = new Color(0xebf4f9);
    public static final Color SKY = new Color(0x9cc6de);
    public static final Color RULE = new Color(0xd3dce3);
    public static final Color ALERT = new Color(0xa8321e);

    public static final Style BODY = new Style(8.5f, false, INK);
    public static final Style STRONG = new Style(8.5f, true, INK);
    public static final Style SMALL = new Style(7.5f, false, GREY);
    public static final Style LABEL = new Style(7.5f, true, BLUE);
    public static final Style HEADING = new Style(9.5f, true, BLUE);

    private static final float LINE_SPACING = 1.3f;

    public float leading() {
        return size * LINE_SPACING;
    }

    public Style sized(float points) {
        return new Style(points, bold, color);
    }

    public Style in(Color other) {
        return new Style(size, bold, other);
    }
}
