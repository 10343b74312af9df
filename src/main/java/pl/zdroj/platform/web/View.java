package pl.zdroj.platform.web;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Bundle;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Days;

/**
 * Who is looking, and at what: all that any template needs besides its own page.
 *
 * @param here the page's address, with its query
 */
public record View(
        Language language,
        Optional<User> user,
        String utility,
        boolean rehearsal,
        String csrf,
        String here,
        Optional<Notice> notice,
        Typed typed) {
    private static final List<String> MENU = List.of(
            "",
            "accounts",
            "readings",
            "holds",
            "inbox",
            "runs",
            "documents",
            "outbox",
            "payments",
            "cash",
            "debts",
            "finance",
            "files",
            "tariffs",
            "log",
            "admin",
            "guide");

    public record User(String name, Users.Right right) {}

    public String say(String key, Object... arguments) {
        return TerminalAdvice.without(Bundle.messages(language).format(key, arguments));
    }

    /** Any value as this person reads it. */
    public String text(@Nullable Object value) {
        if (value instanceof Instant moment) {
            ZonedDateTime local = moment.atZone(Days.POLAND);
            return language.date(local.toLocalDate()) + " "
                    + local.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
        } else if (value instanceof Text message) {
            return TerminalAdvice.without(message.in(language));
        }
        return value == null ? "" : language.format(value instanceof Labelled word ? word.label() : value);
    }

    public String label(String name) {
        return Words.label(name).in(language);
    }

    public String path() {
        return StringUtils.substringBefore(here, "?");
    }

    public boolean mayPost(String action) {
        return Access.toPost(action).isGivenTo(user.map(User::right).orElse(Users.Right.VIEWER));
    }

    public boolean mayOpen(String path) {
        return user.filter(known -> Access.toOpen(path).isGivenTo(known.right()))
                .isPresent();
    }

    public boolean mayAct() {
        return mayPost("/runs");
    }

    /** @param hidden names and values in turn */
    public Form form(String action, Object... hidden) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, hidden.length / 2)
                .forEach(i -> values.put(hidden[2 * i].toString(), hidden[2 * i + 1].toString()));
        return new Form(this, action, values);
    }

    public List<Link> menu() {
        return MENU.stream()
                .filter(item -> mayOpen("/" + item))
                .map(item -> new Link("/" + item, Text.of("menu." + (item.isEmpty() ? "home" : item))))
                .toList();
    }

    public boolean isUnder(Link item) {
        return item.href().equals("/") ? path().equals("/") : path().startsWith(item.href());
    }

    /** The tab with the longest address that matches this page's. */
    public @Nullable Link nearest(List<Link> tabs) {
        return tabs.stream()
                .filter(tab -> tab.href().equals(path())
                        || (tab.href().contains("?") && (here + "&").startsWith(tab.href() + "&")))
                .max(Comparator.comparingInt(tab -> tab.href().length()))
                .orElse(null);
    }

    public Language otherLanguage() {
        return language == Language.POLISH ? Language.ENGLISH : Language.POLISH;
    }
}
