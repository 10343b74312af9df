package pl.zdroj.invoicing.pdf;

import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;
import static pl.zdroj.platform.pdf.TableLayout.Field.figure;
import static pl.zdroj.platform.pdf.TableLayout.Field.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.TableLayout;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;

/** The body of a payer's document: the sums first, then a line for each address, and then each address in full. */
record CollectiveTables(DocumentView issued) {
    List<Block> blocks(Optional<Block> ksef) {
        List<Block> blocks = new ArrayList<>(sums());
        ksef.ifPresent(blocks::add);
        if (!issued.lines().isEmpty()) {
            blocks.addAll(summary());
            for (int i = 0; i < issued.parts().size(); i++) {
                blocks.addAll(section(i + 1, issued.parts().get(i)));
            }
        }
        return blocks;
    }

    private List<Block> sums() {
        if (!issued.document().isCorrection()) {
            return List.of(ChargeTables.sums(issued.totals(), say("sum.total"), say("words")));
        }
        return List.of(
                ChargeTables.sums(issued.totals(), say("sum.difference"), say("words.difference")),
                ChargeTables.sums(issued.totalsBefore(), say("lines.before"), say("collective.before")),
                ChargeTables.sums(
                        issued.totalsBefore().plus(issued.totals()), say("lines.after"), say("collective.after")));
    }

    private List<Block> summary() {
        TableLayout table = new TableLayout(
                text(say("line.number"), 24),
                text(say("collective.account"), 54),
                text(say("collective.address"), 0),
                text(say("line.days"), 104),
                figure(say("collective.water"), 50),
                figure(say("collective.sewage"), 50),
                figure(say("line.net"), 58));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("collective.summary")), table.header()));
        int position = 0;
        for (Part part : issued.parts()) {
            blocks.add(table.row(
                    show(++position),
                    part.account(),
                    part.supplyAddress(),
                    show(part.bill().period()),
                    volume(part.lines(), LineKind.WATER),
                    volume(part.lines(), LineKind.SEWAGE),
                    show(net(part))));
        }
        blocks.add(table.strongRow(
                "",
                "",
                say("collective.net"),
                "",
                volume(issued.lines(), LineKind.WATER),
                volume(issued.lines(), LineKind.SEWAGE),
                show(issued.totals().net())));
        return blocks;
    }

    private static String volume(List<Line> lines, LineKind kind) {
        return lines.stream()
                .filter(line -> line.kind() == kind)
                .map(Line::quantity)
                .reduce(BigDecimal::add)
                .map(Polish::show)
                .orElse("");
    }

    private static Money net(Part part) {
        return Money.sum(part.lines(), Line::net);
    }

    private static List<Block> section(int position, Part part) {
        Bill bill = part.bill();
        Wrapped title = new Wrapped(Pen.WIDTH)
                .gap(12)
                .add(say("collective.part", position, part.supplyAddress(), part.account()), Style.STRONG.sized(11));
        bill.tariffs().forEach(tariff -> title.add(Polish.groups(tariff), Style.SMALL));
        List<Block> blocks = new ArrayList<>(List.of(title.block().withNext()));
        BilledPeriod before = part.change().before();
        BilledPeriod after = part.change().after();
        if (after.state() == BilledPeriod.State.BILLED) {
            blocks.addAll(UsageTables.of(bill));
            WaterNotice.of(after).map(WaterNotice::whole).ifPresent(blocks::add);
        }
        if (before != null) {
            blocks.addAll(ChargeTables.lines(say("lines.before"), before.charges(), before.bill()));
        }
        blocks.addAll(ChargeTables.lines(say(before == null ? "lines" : "lines.after"), after.charges(), bill));
        blocks.add(ChargeTables.sum(say(before == null ? "collective.net" : "collective.difference"), net(part)));
        return blocks;
    }
}
