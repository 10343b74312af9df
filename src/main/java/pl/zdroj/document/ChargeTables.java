package pl.zdroj.document;

import static pl.zdroj.document.Polish.say;
import static pl.zdroj.document.Polish.show;
import static pl.zdroj.pdf.TableLayout.Field.figure;
import static pl.zdroj.pdf.TableLayout.Field.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.explain.BillNotes;
import pl.zdroj.pdf.Block;
import pl.zdroj.pdf.Pen;
import pl.zdroj.pdf.Style;
import pl.zdroj.pdf.TableLayout;
import pl.zdroj.pdf.Wrapped;
import pl.zdroj.rating.Line;
import pl.zdroj.rating.LineKind;
import pl.zdroj.rating.Totals;

/** A document's lines, and its sums by VAT rate. */
final class ChargeTables {
    private static final float ROW = 14;
    private static final float COLUMN = 62;
    private static final float SUMS_LEFT = Pen.RIGHT - 4 * COLUMN;

    private ChargeTables() {}

    static List<Block> lines(String heading, List<Line> lines) {
        TableLayout table = new TableLayout(
                text(say("line.number"), 18),
                text(say("line.item"), 0),
                text(say("line.group"), 38),
                text(say("line.days"), 104),
                figure(say("line.quantity"), 44),
                figure(say("line.unit"), 30),
                figure(say("line.price"), 54),
                figure(say("line.net"), 56),
                figure(say("line.vat"), 26));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(heading), table.header()));
        int position = 0;
        for (Line line : lines) {
            blocks.add(table.row(
                    show(++position),
                    Polish.item(line),
                    line.kind() == LineKind.SURCHARGE ? "" : line.group(),
                    show(line.days()),
                    show(BillNotes.quantity(line)),
                    Polish.unit(line),
                    show(line.unitPrice()),
                    show(line.net()),
                    say("percent", line.vatRate())));
        }
        if (lines.isEmpty()) {
            blocks.add(table.row("", say("line.none")));
        }
        // The sums follow, and must not begin a page alone.
        blocks.set(blocks.size() - 1, blocks.get(blocks.size() - 1).withNext());
        return blocks;
    }

    /** @param inWords what to call the total that is spelt out beside the sums, if it is */
    static Block sums(Totals totals, String label, @Nullable String inWords) {
        Wrapped words = new Wrapped(SUMS_LEFT - Pen.LEFT - 16);
        if (inWords != null) {
            words.add(inWords, Style.SMALL).add(Polish.inWords(totals.gross()), Style.BODY);
        }
        float table = (totals.rates().size() + 2) * ROW;
        return new Block(Math.max(table, words.height() + ROW) + 6, (pen, top) -> {
            float y = top + 6;
            words.draw(pen, Pen.LEFT, y + ROW);
            row(pen, y, Style.SMALL, say("sum.rate"), say("sum.net"), say("sum.vat"), say("sum.gross"));
            for (Totals.AtRate sum : totals.rates()) {
                y += ROW;
                row(
                        pen,
                        y,
                        Style.BODY,
                        say("percent", sum.rate()),
                        show(sum.net()),
                        show(sum.vat()),
                        show(sum.gross()));
            }
            pen.rule(SUMS_LEFT, Pen.RIGHT, y + ROW - 1, Style.BLUE);
            row(pen, y + ROW, Style.STRONG, label, show(totals.net()), show(totals.vat()), show(totals.gross()));
        });
    }

    private static void row(Pen pen, float top, Style style, String label, String... figures) {
        pen.text(label, SUMS_LEFT, top + 2, style);
        for (int i = 0; i < figures.length; i++) {
            pen.textBefore(figures[i], SUMS_LEFT + (i + 2) * COLUMN, top + 2, style, COLUMN - 4);
        }
    }
}
