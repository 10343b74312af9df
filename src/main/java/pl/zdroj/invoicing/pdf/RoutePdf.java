package pl.zdroj.invoicing.pdf;

import static java.util.stream.Collectors.joining;
import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;
import static pl.zdroj.platform.pdf.TableLayout.Field.figure;
import static pl.zdroj.platform.pdf.TableLayout.Field.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.pdf.ArchivalPdf;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.TableLayout;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.rating.metering.ExpectedReading;
import pl.zdroj.register.readings.RouteStop;

/** Lays out a reader's walking sheet. */
public final class RoutePdf {
    private RoutePdf() {}

    public static byte[] render(String route, LocalDate day, List<RouteStop> stops, String utility) {
        TableLayout table = new TableLayout(
                text(say("line.number"), 22),
                text(say("route.address"), 0),
                text(say("route.meter"), 72),
                text(say("route.last_day"), 48),
                figure(say("route.last"), 50),
                figure(say("route.expected"), 66),
                figure(say("meter.date"), 50),
                figure(say("route.state"), 62));
        String title = say("route.title", route);
        List<Block> blocks = new ArrayList<>(List.of(
                new Wrapped(Pen.WIDTH)
                        .add(title, Style.STRONG.sized(16))
                        .add(say("route.about", utility, day, stops.size()), Style.BODY)
                        .gap(6)
                        .block(),
                table.header()));
        int position = 0;
        for (RouteStop stop : stops) {
            ExpectedReading expected = stop.expected();
            blocks.add(table.rowWithRemark(
                    remark(stop),
                    show(++position),
                    stop.address() + ", " + stop.city(),
                    stop.meter().id(),
                    expected == null ? "" : show(expected.last().date()),
                    expected == null ? "" : show(expected.last().value()),
                    range(expected),
                    say("route.blank_day"),
                    say("route.blank")));
        }
        return new ArchivalPdf(title, utility, day)
                .write(blocks, ArchivalPdf.Margins.footer((page, pages) -> say("page", title, page, pages)));
    }

    private static String remark(RouteStop stop) {
        return Stream.of(
                        stop.name() + " (" + stop.account() + ")",
                        stop.meter().role().label().polish(),
                        stop.meter().place())
                .filter(Objects::nonNull)
                .collect(joining("  ·  "));
    }

    private static String range(@Nullable ExpectedReading expected) {
        if (expected == null) {
            return "";
        }
        return expected.most() == null
                ? say("route.at_least", expected.least())
                : say("route.range", expected.least(), expected.most());
    }
}
