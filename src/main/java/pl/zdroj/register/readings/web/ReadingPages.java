package pl.zdroj.register.readings.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static pl.zdroj.platform.web.Submission.Reason.OPTIONAL;
import static pl.zdroj.platform.web.Submission.Reason.REQUIRED;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Volume;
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
public record ReadingPages(RouteReadings routeReadings, DataEntry dataEntry, WorkingDate workingDate) {
    /** @param id the account's */
    record Named(String id, String meter, LocalDate date) {
        /** The form, leading back to the account's hold if it does not say where it is. */
        Submission atHold(Submission form) {
            return new Submission(form.request(), Link.hold(id).href());
        }
    }

    /** @param wrong the date of the reading that it replaces */
    record Entered(
            Volume value,
            Reading.Status status,
            @Nullable Volume quantity,
            @Nullable LocalDate wrong) {}

    record Day(@Nullable LocalDate date) {}

    /** @param listed the day that the list was shown for; none from a script, which sends no list */
    record ListDays(LocalDate date, @Nullable LocalDate listed) {}

    /** @param more whether another page follows */
    record RoutePage(String route, @Nullable Long page, boolean more) {
        int number() {
            return (int) Math.min(Short.MAX_VALUE, Math.max(1, requireNonNullElse(page, 1L)));
        }

        String address(LocalDate day, int number) {
            return Link.to("/readings/route", "route", route, "date", day, "page", number);
        }
    }

    @GetMapping("/holds/reading")
    ResponseEntity<?> mendForm(PageRequest request, Named named) {
        Reading reading = dataEntry.reading(named.id(), named.meter(), named.date());
        return request.show(new MendReadingScreen(
                named.id(),
                named.meter(),
                reading,
                Field.typable(reading.value().m3(), request.language),
                reading.quantity() == null
                        ? ""
                        : Field.typable(reading.quantity().m3(), request.language)));
    }

    @PostMapping(path = "/holds/reading", params = "do=confirm")
    ResponseEntity<?> confirm(Submission form, Named named) throws IOException {
        return named.atHold(form).carryOut(REQUIRED, dataEntry.confirmReading(named.meter(), named.date()));
    }

    @PostMapping(path = "/holds/reading", params = "do=void")
    ResponseEntity<?> withdraw(Submission form, Named named) throws IOException {
        return named.atHold(form).carryOut(REQUIRED, dataEntry.withdrawReading(named.meter(), named.date()));
    }

    @PostMapping("/holds/reading")
    ResponseEntity<?> enter(Submission form, Named named, Entered typed) throws IOException {
        Reading reading = new Reading(named.date(), typed.value(), typed.status(), typed.quantity(), null);
        Proposal entry = typed.wrong() == null
                ? dataEntry.recordReading(named.meter(), reading)
                : dataEntry.mendReading(named.meter(), typed.wrong(), reading);
        return named.atHold(form).carryOut(REQUIRED, entry);
    }

    @GetMapping("/readings")
    ResponseEntity<?> routes(PageRequest request) throws IOException {
        Table routes = new TableOf<>("routes", routeReadings.routes())
                .words("route", route -> route.name().isEmpty() ? Text.of("report.no_route") : Text.plain(route.name()))
                .cell("accounts", route -> Cells.of(route.accounts()))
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
                .shown(request);
        return request.show(new TablesScreen(
                Text.of("menu.readings"), List.of(), Optional.of(Text.of("console.routes_intro")), List.of(routes)));
    }

    @GetMapping("/readings/route")
    ResponseEntity<?> route(PageRequest request, RoutePage list, Day shown) throws IOException {
        LocalDate day = requireNonNullElseGet(shown.date(), workingDate::get);
        RouteReadings.Sheet sheet =
                routeReadings.sheet(list.route(), day, (list.number() - 1) * TableOf.ROWS, TableOf.ROWS);
        return request.show(new RouteScreen(list.route(), day, list.number(), sheet.stops(), sheet.more()));
    }

    /** Only what was typed counts. The readings that the list showed as saved belong to the day that it was shown for. */
    @PostMapping("/readings/route")
    ResponseEntity<?> record(Submission form, RoutePage list, ListDays days) throws IOException {
        PageRequest request = form.request();
        List<RouteReadings.Typed> typed = request.under("value.").keySet().stream()
                .filter(meter -> !request.text("value." + meter).equals(request.text("was." + meter)))
                .map(meter -> typed(request, meter, days))
                .toList();
        Submission saving = list.more() ? form.leadingTo(list.address(days.date(), list.number() + 1)) : form;
        Proposal recording = routeReadings.record(days.date(), typed);
        return typed.stream().anyMatch(reading -> reading.value() == null)
                ? saving.carryOutOnceShown(OPTIONAL, recording)
                : saving.carryOut(OPTIONAL, recording);
    }

    private static RouteReadings.Typed typed(PageRequest request, String meter, ListDays days) {
        boolean wasSaved = !request.text("was." + meter).isEmpty();
        if (wasSaved && days.listed() != null && !days.listed().equals(days.date())) {
            throw Refusal.of("route.other_day", meter, days.listed(), days.date());
        }
        String value = "value." + meter;
        return new RouteReadings.Typed(
                request.text("account." + meter),
                meter,
                request.text(value).isEmpty() ? null : request.value(value, Volume.class),
                wasSaved || days.listed() == null,
                request.has("checked." + meter));
    }

    /** With what has been typed. A box that was emptied would hide that day's reading, so it is shown afresh. */
    @PostMapping(path = "/readings/route", params = "do=show_day")
    ResponseEntity<?> showDay(Submission form, RoutePage list, ListDays days) {
        Typed typed = form.returning().typed();
        Map<String, String> filled = new HashMap<>(typed.values());
        filled.values().removeIf(String::isBlank);
        return form.goTo(
                new Flash(list.address(days.date(), list.number()), null, new Typed(typed.form(), filled), false));
    }
}
