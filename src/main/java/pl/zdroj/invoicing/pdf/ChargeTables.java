package pl.zdroj.invoicing.pdf;

import static java.util.stream.Collectors.joining;
import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;
import static pl.zdroj.platform.pdf.TableLayout.Field.figure;
import static pl.zdroj.platform.pdf.TableLayout.Field.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.explain.BillNotes;
import pl.zdroj.invoicing.explain.FeeQuantity;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.TableLayout;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.bill.VatRate;

/** A document's lines, and its sums by VAT rate. */
final class ChargeTables {
    private static final float ROW = 14;
    private static final float COLUMN = 62;
    private static final float SUMS_LEFT = Pen.RIGHT - 4 * COLUMN;

    private ChargeTables() {}

    /** @param bill the one that the lines are of */
    static List<Block> lines(String heading, List<Line> lines, Bill bill) {
        boolean taxed = !bill.terms().note();
        TableLayout table = new TableLayout(
                text(say("line.number"), 18),
                text(say("line.item"), 0),
                text(say("line.group"), 38),
                text(say("line.days"), 104),
                figure(say("line.quantity"), 66),
                figure(say("line.price"), 58),
                figure(say("line.net"), 56),
                figure(taxed ? say("line.vat") : "", taxed ? 26 : 1));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(heading), table.header()));
        int position = 0;
        for (Line line : lines) {
            Optional<FeeQuantity> fee = FeeQuantity.of(line, bill);
            blocks.add(table.rowWithRemark(
                    remark(line, fee),
                    show(++position),
                    Polish.item(line),
                    line.kind() == LineKind.SURCHARGE || line.kind() == LineKind.ITEM ? "" : line.group(),
                    show(line.days().length() == 1 ? line.days().first() : line.days()),
                    fee.map(words -> words.brief().polish())
                            .orElseGet(() -> show(BillNotes.quantity(line)) + " " + Polish.unit(line)),
                    fee.isPresent() ? say("line.per", line.unitPrice(), per(line)) : show(line.unitPrice()),
                    show(line.net()),
                    taxed ? Polish.rate(line.vat()) : ""));
        }
        if (lines.isEmpty()) {
            blocks.add(table.row("", say("line.none")));
        }
        // The sums follow, and must not begin a page alone.
        blocks.set(blocks.size() - 1, blocks.get(blocks.size() - 1).withNext());
        return blocks;
    }

    private static String per(Line line) {
        ItemDetails item = line.item();
        return item == null || item.recurrence() == null
                ? Polish.unit(line)
                : say("unit." + item.recurrence().per().code());
    }

    private static String remark(Line line, Optional<FeeQuantity> fee) {
        Optional<ItemDetails> item = Optional.ofNullable(line.item());
        Optional<String> exemption = Optional.of(line)
                .filter(exempt -> exempt.vat().equals(VatRate.EXEMPT))
                .map(exempt -> item.map(ItemDetails::exemption)
                        .map(law -> say("line.exempt_under", law))
                        .orElse(say("line.exempt")));
        return Stream.of(
                        fee.filter(words -> !words.plain())
                                .map(words -> say("line.working", words.factor(), line.unitPrice())),
                        item.map(ItemDetails::note),
                        exemption)
                .flatMap(Optional::stream)
                .collect(joining("  ·  "));
    }

    /** One figure, under a table's last column. */
    static Block sum(String label, Money amount) {
        return new Block(
                ROW + 4,
                (pen, top) -> pen.textBefore(
                        label + ":  " + say("zloty", amount), Pen.RIGHT, top + 5, Style.STRONG, Pen.WIDTH));
    }

    /** @param inWords what to call the total that is spelt out beside the sums, if it is */
    static Block sums(Totals totals, String label, @Nullable String inWords) {
        if (totals.rates().stream().anyMatch(sum -> sum.vatRate().equals(VatRate.NONE))) {
            return withoutVat(totals, label, inWords);
        }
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
                        Polish.rate(sum.vatRate()),
                        show(sum.net()),
                        show(sum.vat()),
                        show(sum.gross()));
            }
            pen.rule(SUMS_LEFT, Pen.RIGHT, y + ROW - 1, Style.BLUE);
            row(pen, y + ROW, Style.STRONG, label, show(totals.net()), show(totals.vat()), show(totals.gross()));
        });
    }

    private static Block withoutVat(Totals totals, String label, @Nullable String inWords) {
        Wrapped words = new Wrapped(SUMS_LEFT - Pen.LEFT + COLUMN)
                .gap(4)
                .add(inWords, Style.SMALL)
                .add(inWords == null ? null : Polish.inWords(totals.gross()), Style.BODY);
        Block sum = sum(label, totals.gross());
        return new Block(Math.max(sum.height(), words.height()), (pen, top) -> {
            words.draw(pen, Pen.LEFT, top);
            sum.drawing().draw(pen, top);
        });
    }

    private static void row(Pen pen, float top, Style style, String label, String... figures) {
        pen.text(label, SUMS_LEFT, top + 2, style);
        for (int i = 0; i < figures.length; i++) {
            pen.textBefore(figures[i], SUMS_LEFT + (i + 2) * COLUMN, top + 2, style, COLUMN - 4);
        }
    }
}
