package pl.zdroj.register.readings.web;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Flash;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.platform.web.Typed;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.edits.DataEntry;
import pl.zdroj.register.readings.RouteReadings;

/** Readings: one at a time, or a route's down a list. */
@Controller
public record ReadingPages(RouteReadings routeReadings, DataEntry dataEntry) {

    @GetMapping("/holds/reading")
    ResponseEntity<?> mendForm(PageRequest asked) throws IOException {
        LocalDate date = asked.date("date");
        Reading reading = dataEntry.reading(asked.text("id"), asked.text("meter"), date);
        return asked.show(new MendReadingScreen(
                asked.text("id"),
                asked.text("meter"),
                reading,
                Field.typable(reading.value().m3(), asked.language),
                reading.quantity() == null
                        ? ""
                        : Field.typable(reading.quantity().m3(), asked.language)));
    }

    @PostMapping("/holds/reading")
    ResponseEntity<?> reading(PageRequest asked) throws IOException {
        String meter = asked.text("meter");
        return new Submission(asked, Link.hold(asked.text("id")).href())
                .carryOut(Submission.Reason.REQUIRED, () -> switch (asked.text("do")) {
                    case "confirm" -> dataEntry.confirmReading(meter, asked.date("date"));
                    case "void" -> dataEntry.withdrawReading(meter, asked.date("date"));
                    default ->
                        asked.has("wrong")
                                ? dataEntry.mendReading(meter, asked.date("wrong"), typed(asked))
                                : dataEntry.recordReading(meter, typed(asked));
                });
    }

    private static Reading typed(PageRequest asked) {
        return new Reading(
                asked.date("date"),
                asked.volume("value"),
                asked.keyword("status", Reading.Status.class),
                asked.optional("quantity", asked::volume),
                null);
    }

    @GetMapping("/readings")
    ResponseEntity<?> routes(PageRequest asked) throws IOException {
        Table routes = new TableOf<>("routes", routeReadings.routes())
                .column("route", route -> route.name().isEmpty() ? Text.of("report.no_route") : route.name())
                .column("accounts", RouteReadings.Route::accounts)
                .buttons(route -> {
                    List<TableCell> buttons = new ArrayList<>(List.of(new Cells.Change(new Link(
                            Link.to("/readings/route", "route", route.name()), Text.of("console.type_readings")))));
                    Stream.of("pdf", "xlsx")
                            .filter(format -> !route.name().isEmpty())
                            .forEach(format -> buttons.add(new Link(
                                    Link.to("/readings/sheet", "route", route.name(), "format", format),
                                    Text.of("console.sheet_" + format))));
                    return buttons;
                })
                .shown(asked);
        return asked.show(new TablesScreen(
                Text.of("menu.readings"), List.of(), Optional.of(Text.of("console.routes_intro")), List.of(routes)));
    }

    @GetMapping("/readings/route")
    ResponseEntity<?> route(PageRequest asked) throws IOException {
        String route = asked.text("route");
        LocalDate day = asked.dateOrWorkingDate("date");
        int page = pageOf(asked);
        RouteReadings.Sheet sheet = routeReadings.sheet(route, day, (page - 1) * TableOf.ROWS, TableOf.ROWS);
        return asked.show(new RouteScreen(route, day, page, sheet.stops(), sheet.more()));
    }

    private static int pageOf(PageRequest asked) {
        return (int) Math.min(Short.MAX_VALUE, Math.max(1, asked.id("page")));
    }

    private static String list(PageRequest asked, LocalDate day, int page) {
        return Link.to("/readings/route", "route", asked.text("route"), "date", day, "page", page);
    }

    /** Only what was typed counts. The readings that the list showed as saved belong to the day that it was shown for. */
    @PostMapping("/readings/route")
    ResponseEntity<?> record(PageRequest asked) throws IOException {
        Submission form = new Submission(asked, "/readings");
        return form.attempt(() -> {
            LocalDate day = asked.date("date");
            LocalDate listed = requireNonNullElse(asked.optional("listed", asked::date), day);
            if (asked.text("do").equals("show_day")) {
                return showFor(day, form);
            }
            List<RouteReadings.Typed> typed = asked.under("value.").keySet().stream()
                    .filter(meter -> !asked.text("value." + meter).equals(asked.text("was." + meter)))
                    .map(meter -> typed(asked, meter, listed, day))
                    .toList();
            Submission saving = asked.has("more") ? form.leadingTo(list(asked, day, pageOf(asked) + 1)) : form;
            IOSupplier<Proposal> recording = () -> routeReadings.record(day, typed);
            return typed.stream().anyMatch(reading -> reading.value() == null)
                    ? saving.carryOutOnceShown(Submission.Reason.OPTIONAL, recording)
                    : saving.carryOut(Submission.Reason.OPTIONAL, recording);
        });
    }

    private static RouteReadings.Typed typed(PageRequest asked, String meter, LocalDate listed, LocalDate day) {
        boolean wasSaved = !asked.text("was." + meter).isEmpty();
        if (wasSaved && !listed.equals(day)) {
            throw Refusal.of("route.other_day", meter, listed, day);
        }
        // A script sends no list, and means what it says.
        boolean replaces = wasSaved || !asked.has("listed");
        return new RouteReadings.Typed(
                asked.text("account." + meter),
                meter,
                asked.optional("value." + meter, asked::volume),
                replaces,
                asked.has("checked." + meter));
    }

    /** With what has been typed. A box that was emptied would hide that day's reading, so it is shown afresh. */
    private static ResponseEntity<?> showFor(LocalDate day, Submission form) {
        Typed typed = form.returning().typed();
        Map<String, String> filled = new HashMap<>(typed.values());
        filled.values().removeIf(String::isBlank);
        return form.goTo(
                new Flash(list(form.asked(), day, pageOf(form.asked())), null, new Typed(typed.form(), filled), false));
    }
}
