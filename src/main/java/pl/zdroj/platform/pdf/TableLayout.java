package pl.zdroj.platform.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table across the page. Text wraps; figures are set to the right, and shrink rather than break. */
public final class TableLayout {
    private static final float PADDING = 2.1f;
    private static final float GUTTER = 6;

    private final List<Field> fields;
    private final Block header;

    /** @param width 0 for the one field that takes what the others leave */
    public record Field(String title, float width, boolean figure) {
        public static Field text(String title, float width) {
            return new Field(title, width, false);
        }

        public static Field figure(String title, float width) {
            return new Field(title, width, true);
        }
    }

    public TableLayout(Field... declared) {
        float taken = 0;
        String[] titles = new String[declared.length];
        for (int i = 0; i < declared.length; i++) {
            taken += declared[i].width();
            titles[i] = declared[i].title();
        }
        float rest = Pen.WIDTH - taken;
        fields = new ArrayList<>(List.of(declared));
        fields.replaceAll(field -> field.width() == 0 ? new Field(field.title(), rest, field.figure()) : field);
        header = row(Style.SMALL, Style.BLUE, null, titles).withNext();
    }

    public Block header() {
        return header;
    }

    public Block row(String... cells) {
        return row(Style.BODY, Style.RULE, header, cells);
    }

    /** @param remark in small type under the row, from its second field on; empty for none */
    public Block rowWithRemark(String remark, String... cells) {
        return row(
                Style.BODY,
                Style.RULE,
                header,
                new Wrapped(Pen.WIDTH - fields.get(0).width()).add(remark, Style.SMALL),
                cells);
    }

    public Block strongRow(String... cells) {
        return row(Style.STRONG, Style.RULE, header, cells);
    }

    private Block row(Style style, Color rule, @Nullable Block above, String... cells) {
        return row(style, rule, above, new Wrapped(0), cells);
    }

    private Block row(Style style, Color rule, @Nullable Block above, Wrapped remark, String... cells) {
        Wrapped[] wrapped = new Wrapped[cells.length];
        float tallest = style.leading();
        for (int i = 0; i < cells.length; i++) {
            wrapped[i] = new Wrapped(fields.get(i).width() - GUTTER)
                    .add(fields.get(i).figure() ? "" : cells[i], style);
            tallest = Math.max(tallest, wrapped[i].height());
        }
        float height = tallest + remark.height() + 2 * PADDING;
        return new Block(
                height,
                (pen, top) -> {
                    float x = Pen.LEFT;
                    for (int i = 0; i < cells.length; i++) {
                        Field field = fields.get(i);
                        wrapped[i].draw(pen, x, top + PADDING);
                        x += field.width();
                        pen.textBefore(
                                field.figure() ? cells[i] : "", x, top + PADDING, style, field.width() - GUTTER / 2);
                    }
                    remark.draw(pen, Pen.LEFT + fields.get(0).width(), top + height - PADDING - remark.height());
                    pen.rule(Pen.LEFT, Pen.RIGHT, top + height, rule);
                },
                false,
                above);
    }
}
