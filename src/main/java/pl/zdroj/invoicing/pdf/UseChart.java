package pl.zdroj.invoicing.pdf;

import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.tariffs.model.Service;

/** The last periods' use as bars, and what a litre costs. */
record UseChart(Bill bill, float width) {
    private static final float HEIGHT = 76;
    private static final float TALLEST = 28;
    private static final float WIDEST_SLOT = 44;
    private static final Style TICK = Style.SMALL.sized(6.5f);

    Block block() {
        return new Block(HEIGHT, (pen, top) -> {
            boolean water = bill.account().supply().services().include(Service.WATER);
            boolean anyEstimate = bill.after().recentUse().stream().anyMatch(CarryOver.PastUse::estimated);
            String heading = say(water ? "chart.water" : "chart.sewage");
            pen.text(heading, Pen.LEFT, top + 9, Style.HEADING);
            pen.text(
                    anyEstimate ? say("chart.estimate") : "",
                    Pen.LEFT + Pen.width(heading, Style.HEADING) + 8,
                    top + 11,
                    Style.SMALL);
            bars(pen, top + HEIGHT - 11);
            litre(pen, top);
        });
    }

    private void bars(Pen pen, float floor) {
        List<CarryOver.PastUse> periods = bill.after().recentUse();
        BigDecimal most = periods.stream().map(past -> past.volume().m3()).reduce(BigDecimal.ONE, BigDecimal::max);
        float slot = Math.min(WIDEST_SLOT, barsWidth() / periods.size());
        for (int i = 0; i < periods.size(); i++) {
            CarryOver.PastUse past = periods.get(i);
            boolean current = i == periods.size() - 1;
            float middle = Pen.LEFT + (i + 0.5f) * slot;
            float height = TALLEST * past.volume().m3().floatValue() / most.floatValue();
            String value = show(past.volume().m3().setScale(1, RoundingMode.HALF_UP)) + (past.estimated() ? "*" : "");
            String month = show(past.period().last()).substring(3, 6)
                    + past.period().last().toString().substring(2, 4);
            pen.box(middle - slot * 0.3f, floor - height, slot * 0.6f, height, current ? Style.BLUE : Style.SKY);
            pen.textAround(
                    value,
                    middle,
                    floor - height - 9,
                    Pen.fitted(value, current ? Style.STRONG.sized(TICK.size()) : TICK, slot - 1));
            pen.textAround(month, middle, floor + 2, TICK);
        }
        pen.rule(Pen.LEFT, Pen.LEFT + barsWidth(), floor, Style.RULE);
    }

    private void litre(Pen pen, float top) {
        List<Service> services = List.copyOf(bill.account().supply().services().each());
        LitrePrice price = LitrePrice.of(bill, services.get(0)).orElseThrow();
        pen.text(say("litre." + services.get(0).code()), aside(), top + 9, Style.HEADING);
        new Wrapped(Pen.LEFT + width - aside())
                .add(say("litre.price", price.grosze()), Style.STRONG.sized(16))
                .add(price.perM3InWords(), Style.SMALL)
                .add(
                        LitrePrice.of(bill, Service.SEWAGE)
                                .filter(sewage -> services.size() > 1)
                                .map(sewage -> say("litre.also_sewage", sewage.grosze(), Money.rounded(sewage.perM3())))
                                .orElse(null),
                        Style.SMALL)
                .draw(pen, aside(), top + 24);
    }

    private float barsWidth() {
        return width * 2 / 3;
    }

    private float aside() {
        return Pen.LEFT + barsWidth() + 14;
    }
}
