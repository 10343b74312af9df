package pl.zdroj.invoicing.pdf;

import static pl.zdroj.invoicing.pdf.Polish.say;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.zdroj.invoicing.documents.WaterFacts;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.YearsUse;
import pl.zdroj.tariffs.model.Service;

/** What art. 4q of the water supply act has a bill tell: the price of a litre and of a m³, the yearly use, and its trend. */
public record WaterNotice(Bill bill, LitrePrice water) {
    /** None for a bill with no water, such as one for one-off charges, and for one that has been cancelled. */
    public static Optional<WaterNotice> of(BilledPeriod period) {
        Bill bill = period.bill();
        return period.state() != BilledPeriod.State.BILLED
                        || bill.terms().old()
                        || !bill.account().supply().services().include(Service.WATER)
                        || bill.after().recentUse().isEmpty()
                ? Optional.empty()
                : LitrePrice.of(bill, Service.WATER).map(price -> new WaterNotice(bill, price));
    }

    public String price() {
        return say("litre.sentence", water.grosze(), water.perM3InWords());
    }

    public String use() {
        List<CarryOver.PastUse> periods = bill.after().recentUse();
        YearsUse use = YearsUse.of(periods);
        List<String> sentences = new ArrayList<>();
        sentences.add(say(
                use.isWholeYear() ? "year.use" : "year.part",
                use.days(),
                use.volume().m3().setScale(1, RoundingMode.HALF_UP),
                use.yearly()));
        if (periods.stream()
                .anyMatch(past ->
                        past.estimated() && use.days().contains(past.period().last()))) {
            sentences.add(say("year.estimated"));
        }
        use.change()
                .ifPresent(change -> sentences.add(say(
                        change.signum() == 0 ? "year.same" : change.signum() > 0 ? "year.more" : "year.less",
                        change.abs())));
        return String.join(" ", sentences);
    }

    /** Under the chart, which has the price. */
    Block underChart(WaterFacts facts) {
        String average = bill.account().supply().isHousehold() ? " " + say("year.household", facts.householdM3()) : "";
        return paragraph(use() + average + " " + quality(facts));
    }

    /** Where there is no chart. */
    Block whole() {
        return paragraph(price() + " " + use());
    }

    static Block ofQuality(WaterFacts facts) {
        return paragraph(quality(facts));
    }

    private static String quality(WaterFacts facts) {
        return facts.quality() == null ? say("quality.ask") : say("quality.at", facts.quality());
    }

    private static Block paragraph(String text) {
        return new Wrapped(Pen.WIDTH)
                .gap(3)
                .add(text, Style.SMALL.in(Style.INK))
                .block();
    }
}
