package pl.zdroj.invoicing.pdf;

import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;
import static pl.zdroj.platform.pdf.TableLayout.Field.figure;
import static pl.zdroj.platform.pdf.TableLayout.Field.text;

import java.util.ArrayList;
import java.util.List;
import pl.zdroj.invoicing.explain.BillNotes;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.TableLayout;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Balance;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.Exceedance;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.metering.MeterUse;

/** Where a bill's quantities came from: meters, a building's flats, and sewage samples. */
final class UsageTables {
    private UsageTables() {}

    static List<Block> of(Bill bill) {
        List<Block> blocks = new ArrayList<>();
        if (!bill.usage().meters().isEmpty()) {
            blocks.add(Block.heading(say("meters")));
            blocks.addAll(meters(bill));
        } else if (!bill.usage().norms().isEmpty()) {
            blocks.add(Block.heading(say("unmetered")));
        }
        List<Text> notes = BillNotes.of(bill);
        blocks.add(Block.gap(notes.isEmpty() ? 0 : 4));
        notes.forEach(note -> blocks.add(new Wrapped(Pen.WIDTH)
                .add(note.polish(), Style.SMALL.in(Style.INK))
                .block()));
        blocks.addAll(building(bill));
        blocks.addAll(samples(bill));
        return blocks;
    }

    static List<Block> meters(Bill bill) {
        TableLayout table = new TableLayout(
                text(say("meter.number"), 0),
                text(say("meter.role"), 78),
                text(say("meter.date"), 50),
                figure(say("meter.previous"), 60),
                text("", 16),
                text(say("meter.date"), 50),
                figure(say("meter.current"), 52),
                text("", 16),
                text(say("meter.source"), 62),
                figure(say("meter.use"), 52));
        List<Block> blocks = new ArrayList<>(List.of(table.header()));
        for (MeterUse use : bill.usage().meters()) {
            blocks.add(table.row(
                    use.meter(),
                    use.role().label().polish(),
                    show(use.opening().day()),
                    Polish.state(use.opening()),
                    "",
                    show(use.closing().day()),
                    Polish.state(use.closing()),
                    "",
                    Polish.source(use),
                    show(use.total())));
        }
        return blocks;
    }

    private static List<Block> building(Bill bill) {
        List<Balance> shared = bill.balances().stream()
                .filter(balance -> balance.flatCount() > 0)
                .toList();
        if (shared.isEmpty()) {
            return List.of();
        }
        TableLayout table = new TableLayout(
                text(say("building.service"), 0),
                figure(say("building.main"), 100),
                figure(say("building.count"), 70),
                figure(say("building.flats"), 90),
                figure(say("building.difference"), 80),
                figure(say("building.billed"), 90));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("building")), table.header()));
        shared.forEach(balance -> blocks.add(table.row(
                Text.of("kind." + balance.service().code()).polish(),
                show(balance.own()),
                show(balance.flatCount()),
                show(balance.flats()),
                show(balance.own().minus(balance.flats())),
                show(balance.billed()))));
        return blocks;
    }

    private static List<Block> samples(Bill bill) {
        List<Line> surcharges = bill.chargedLines().stream()
                .filter(line -> line.kind() == LineKind.SURCHARGE)
                .toList();
        if (surcharges.isEmpty()) {
            return List.of();
        }
        TableLayout table = new TableLayout(
                text(say("sample.indicator"), 0),
                text(say("sample.date"), 54),
                figure(say("sample.value"), 66),
                figure(say("sample.limit"), 62),
                figure(say("sample.rate"), 86),
                figure(say("sample.price"), 58),
                figure(say("sample.volume"), 56));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("samples")), table.header()));
        for (Line line : surcharges) {
            String volume = show(line.quantity());
            for (Exceedance found : line.origin().exceedances()) {
                blocks.add(table.row(
                        found.name(),
                        show(found.sample().date()),
                        show(found.sample().value()) + " " + found.unit(),
                        show(found.limit()) + " " + found.unit(),
                        BillNotes.rate(found).polish(),
                        show(line.unitPrice()),
                        volume));
                volume = say("sample.same_volume");
            }
        }
        return blocks;
    }
}
