package pl.zdroj.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import pl.zdroj.explain.Prose;
import pl.zdroj.text.Language;
import pl.zdroj.text.Resources;
import pl.zdroj.text.Text;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Keyword;
import pl.zdroj.values.Money;
import pl.zdroj.values.Volume;

/** A page, put together from a few kinds of part. The one template draws them all, and escapes every text. */
final class Page {
    static final int ROWS = 50;

    private static final Template TEMPLATE = Mustache.compiler()
            .withLoader(name -> new StringReader(Resources.text("/console/" + name + ".html")))
            .compile(Resources.text("/console/page.html"));
    private static final List<String> MENU =
            List.of("runs", "holds", "files", "accounts", "payments", "outbox", "finance", "log");
    private static final List<String> KINDS =
            List.of("heading", "note", "links", "tiles", "bar", "form", "prose", "chart", "table");

    private final PageRequest asked;
    private final String title;
    private final List<Map<String, Object>> parts = new ArrayList<>();
    private boolean refresh;

    enum Tone implements Keyword {
        PLAIN,
        QUIET,
        GOOD,
        WARNING,
        BAD
    }

    record Link(String href, Object text) {}

    record Tile(String href, String label, Object value, boolean alert) {}

    Page(PageRequest asked, Object title) {
        this.asked = asked;
        this.title = asked.language.format(title);
        asked.takeNotice().ifPresent(notice -> note(notice.good() ? Tone.GOOD : Tone.BAD, notice.text()));
    }

    private Page add(String kind, Object part) {
        Map<String, Object> named = new HashMap<>();
        KINDS.forEach(other -> named.put(other, other.equals(kind) ? part : false));
        parts.add(named);
        return this;
    }

    Page heading(String key, Object... arguments) {
        return add("heading", asked.say(key, arguments));
    }

    Page note(Tone tone, Object text) {
        return add("note", Map.of("tone", tone.code(), "alert", tone == Tone.BAD, "text", asked.language.format(text)));
    }

    Page links(Link... links) {
        return add("links", Map.of("items", Stream.of(links).map(this::link).toList()));
    }

    Page tiles(Tile... tiles) {
        return add(
                "tiles",
                Map.of(
                        "items",
                        Stream.of(tiles)
                                .map(tile -> Map.of(
                                        "href",
                                        tile.href(),
                                        "label",
                                        asked.say(tile.label()),
                                        "value",
                                        asked.language.format(tile.value()),
                                        "alert",
                                        tile.alert()))
                                .toList()));
    }

    Page bar(Text label, long done, long total) {
        return add(
                "bar",
                Map.of(
                        "label",
                        label.in(asked.language),
                        "done",
                        total == 0 ? 1 : done,
                        "total",
                        Math.max(1, total),
                        "count",
                        done + " / " + total));
    }

    Page form(Form form) {
        return form.isShown() ? add("form", form.model()) : this;
    }

    Page prose(Prose prose) {
        prose.sections()
                .forEach(section -> add(
                        "prose",
                        Map.of(
                                "summary",
                                section.heading().in(asked.language),
                                "sentences",
                                section.sentences().stream()
                                        .map(asked.language::format)
                                        .toList())));
        return this;
    }

    Page chart(String heading, List<Chart.Column> columns) {
        return columns.isEmpty()
                ? this
                : heading(heading).add("chart", Chart.model(asked.say(heading), columns, asked.language));
    }

    /** @param columns their names, with spaces between; a cell is a value, a link, a form, or a list of links */
    <T> Page table(String columns, List<T> items, Function<T, List<Object>> cells) {
        if (items.isEmpty()) {
            return note(Tone.QUIET, Text.of("report.none"));
        }
        List<List<Object>> rows = items.stream().map(cells).toList();
        String[] names = StringUtils.split(columns);
        return add(
                "table",
                Map.of(
                        "headers",
                                IntStream.range(0, names.length)
                                        .mapToObj(i -> Map.of(
                                                "text",
                                                names[i].equals("-") ? "" : asked.say("column." + names[i]),
                                                "figure",
                                                rows.stream().anyMatch(row -> isFigure(row.get(i)))))
                                        .toList(),
                        "rows",
                                rows.stream()
                                        .map(row -> Map.of(
                                                "cells",
                                                row.stream().map(this::cell).toList()))
                                        .toList()));
    }

    /** A link to what follows a full page of rows. */
    <T> Page more(List<T> items, Function<T, Object> key, Object... query) {
        return items.size() < ROWS
                ? this
                : links(new Link(
                        PageRequest.address(
                                asked.path(),
                                ArrayUtils.addAll(query, "after", key.apply(items.get(items.size() - 1)))),
                        Text.of("console.more")));
    }

    private static boolean isFigure(Object value) {
        return value instanceof Number || value instanceof Money || value instanceof Volume;
    }

    private Map<String, Object> cell(Object value) {
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        return Map.of(
                "figure",
                isFigure(value),
                "whole",
                value instanceof LocalDate || value instanceof DayRange,
                "text",
                value instanceof List || value instanceof Link || value instanceof Form
                        ? ""
                        : asked.language.format(value),
                "links",
                items.stream()
                        .filter(Link.class::isInstance)
                        .map(item -> link((Link) item))
                        .toList(),
                "forms",
                value instanceof Form form && form.isShown() ? List.of(form.model()) : List.of());
    }

    private Map<String, Object> link(Link link) {
        return Map.of("href", link.href(), "text", asked.language.format(link.text()));
    }

    static Link account(String id) {
        return new Link(PageRequest.address("/accounts/one", "id", id), id);
    }

    Page refreshing(boolean on) {
        refresh = on;
        return this;
    }

    ResponseEntity<String> show() {
        return show(HttpStatus.OK);
    }

    ResponseEntity<String> show(HttpStatusCode status) {
        boolean polish = asked.language == Language.POLISH;
        List<Map<String, Object>> menu = MENU.stream()
                .filter(item -> asked.user().isPresent())
                .map(item -> Map.<String, Object>of(
                        "href",
                        "/" + item,
                        "text",
                        asked.say("menu." + item),
                        "current",
                        asked.path().startsWith("/" + item)))
                .toList();
        String html = TEMPLATE.execute(Map.of(
                "language",
                asked.language.tag(),
                "otherLanguage",
                polish ? "en" : "pl",
                "otherLanguageName",
                polish ? "English" : "Polski",
                "title",
                title,
                "refresh",
                refresh,
                "menu",
                menu,
                "csrf",
                asked.csrf(),
                "parts",
                parts,
                "logout",
                asked.user().stream()
                        .map(user ->
                                Form.post(asked, "/logout").buttons("logout").model())
                        .toList()));
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .body(html);
    }
}
