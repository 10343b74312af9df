package pl.zdroj.register.readings.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.View;
import pl.zdroj.register.readings.ReaderRounds;
import pl.zdroj.register.readings.RouteReadings;
import pl.zdroj.register.readings.RouteStop;

/** A reader's page for a phone. It is drawn by its script from what the phone has kept, so it needs no signal. */
@Controller
public record ReaderPages(ReaderRounds readerRounds) {
    private static final int MOST_VISITS = 50;
    private static final String SCRIPT = "text/javascript;charset=utf-8";

    @GetMapping("/reader")
    ResponseEntity<?> page(PageRequest request) {
        routes(request);
        return request.show(new ReaderScreen());
    }

    @GetMapping(path = "/{name:reader|reader-offline}.js", produces = SCRIPT)
    ResponseEntity<String> script(@PathVariable String name) {
        return ResponseEntity.ok(Resources.text("/console/" + name + ".js"));
    }

    @GetMapping(path = "/reader.css", produces = "text/css;charset=utf-8")
    ResponseEntity<String> style() {
        return ResponseEntity.ok(Resources.text("/portal/portal.css") + Resources.text("/console/reader.css"));
    }

    @GetMapping("/reader/stops")
    ResponseEntity<String> stops(PageRequest request) throws IOException {
        List<Map<String, Object>> stops = request.has("bare")
                ? List.of()
                : readerRounds.stops(routes(request)).stream()
                        .map(stop -> describe(stop, request.view()))
                        .toList();
        return json(Map.of(
                "user", request.user().orElseThrow(), "csrf", request.view().csrf(), "stops", stops));
    }

    private static Map<String, Object> describe(RouteReadings.Stop listed, View view) {
        RouteStop stop = listed.stop();
        Map<String, Object> cells = new HashMap<>(Map.of(
                "account",
                stop.account(),
                "meter",
                stop.meter().id(),
                "address",
                stop.address() + ", " + stop.city(),
                "name",
                stop.name(),
                "about",
                view.say(
                                "portal.meter",
                                stop.meter().id(),
                                view.text(stop.meter().role()))
                        + (stop.meter().place() == null
                                ? ""
                                : ", " + stop.meter().place())));
        Optional.ofNullable(stop.expected()).ifPresent(expected -> {
            cells.putAll(Map.of(
                    "history",
                    view.say(
                            "portal.last_reading",
                            expected.last().value(),
                            expected.last().date()),
                    "last",
                    expected.last().value().m3(),
                    "least",
                    expected.least()));
            Optional.ofNullable(expected.most()).ifPresent(most -> cells.put("most", most));
        });
        listed.entered().ifPresent(reading -> cells.put("entered", view.text(reading.value())));
        return cells;
    }

    /** Each field is given once for every visit. The answer names those that will never be taken. */
    @PostMapping("/reader/visits")
    ResponseEntity<String> visits(PageRequest request) throws IOException {
        int count = request.texts("token").size();
        if (count > MOST_VISITS
                || Stream.of("account", "meter", "ago", "value", "notes")
                        .anyMatch(name -> request.texts(name).size() != count)) {
            throw Refusal.of("console.no_page");
        }
        List<ReaderRounds.Visit> visits = IntStream.range(0, count)
                .mapToObj(
                        i -> visit(name -> StringUtils.left(request.texts(name).get(i), 64)))
                .toList();
        Map<String, String> refused = new HashMap<>();
        readerRounds
                .take(visits, routes(request), request.authorWithAnyReason())
                .forEach((token, why) -> refused.put(token, request.view().text(why)));
        return json(refused);
    }

    private static ReaderRounds.Visit visit(UnaryOperator<String> field) {
        String value = field.apply("value");
        String notes = field.apply("notes");
        if (value.isEmpty() ? !notes.matches(".*(?:nobody|seal).*") : !value.matches("[0-9]{1,9}(?:\\.[0-9]{1,3})?")) {
            throw Refusal.of("cell.not_a_number", value);
        }
        return new ReaderRounds.Visit(
                field.apply("token"),
                field.apply("account"),
                field.apply("meter"),
                NumberUtils.toLong(field.apply("ago")),
                value.isEmpty() ? null : new Volume(new BigDecimal(value)),
                notes.contains("nobody"),
                notes.contains("seal"));
    }

    private static List<String> routes(PageRequest request) {
        if (request.routes().isEmpty()) {
            throw Refusal.of("reader.only");
        }
        return request.routes();
    }

    private static ResponseEntity<String> json(Object answer) {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.APPLICATION_JSON, UTF_8))
                .body(Json.write(answer));
    }
}
