package pl.zdroj.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.util.WebUtils;
import pl.zdroj.store.Hand;
import pl.zdroj.table.Cell;
import pl.zdroj.table.Dates;
import pl.zdroj.table.Numbers;
import pl.zdroj.text.Bundle;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Language;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Done;
import pl.zdroj.values.Keyword;
import pl.zdroj.values.Ratio;
import pl.zdroj.values.Volume;

/** One request: who asks, in which language, and with what. */
final class PageRequest {
    static final String LANGUAGE = "zdroj_language";

    private static final String NOTICE = "notice";

    final Language language;

    private final HttpServletRequest request;
    private final ConsoleState console;
    private final Optional<LoginThrottle.Login> login;

    /** A word for the page that follows a form. */
    record Notice(Text text, boolean good) {}

    PageRequest(HttpServletRequest request, ConsoleState console) {
        this.request = request;
        this.console = console;
        this.login = LoginThrottle.Login.of(SecurityContextHolder.getContext().getAuthentication(), console.users());
        Cookie chosen = WebUtils.getCookie(request, LANGUAGE);
        this.language = chosen != null
                ? Language.ofLocale(chosen.getValue())
                : requireNonNullElse(
                        console.job.language(),
                        Language.ofLocale(request.getLocale().getLanguage()));
    }

    Optional<String> user() {
        return login.map(LoginThrottle.Login::name);
    }

    boolean isOperator() {
        return login.filter(LoginThrottle.Login::isOperator).isPresent();
    }

    String path() {
        return request.getRequestURI();
    }

    String csrf() {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "";
    }

    /** Empty if it is absent. */
    String text(String name) {
        return Cell.clean(requireNonNullElse(request.getParameter(name), ""));
    }

    <T> T parsed(String name, Function<String, Optional<T>> parser, String mistake) {
        return parser.apply(text(name)).orElseThrow(() -> Refusal.of(mistake, text(name)));
    }

    LocalDate date(String name) {
        return parsed(name, Dates::parse, "cell.not_a_date");
    }

    Volume volume(String name) {
        return Volume.rounded(Ratio.of(parsed(
                name, text -> Numbers.parse(text).filter(number -> number.signum() >= 0), "cell.not_a_number")));
    }

    <K extends Enum<K> & Keyword> K keyword(String name, Class<K> type) {
        if (!Keyword.codes(type).contains(text(name))) {
            throw Refusal.of("cell.not_one_of", text(name), Keyword.codes(type));
        }
        return Keyword.of(type, text(name));
    }

    /** With the reason that the form gives. */
    Hand hand() {
        return hand(text("reason"));
    }

    Hand hand(String why) {
        return new Hand(user().orElseThrow(), console.clock.instant(), why);
    }

    String say(String key, Object... arguments) {
        return Bundle.messages(language).format(key, arguments);
    }

    @FunctionalInterface
    interface Deed {
        void carryOut() throws IOException;
    }

    @FunctionalInterface
    interface Change {
        Done make() throws IOException;
    }

    /** Calls a use case, and goes back to a page that says how it went. */
    ResponseEntity<String> change(String back, Change change) throws IOException {
        return attempt(back, back, () -> {
            Done done = change.make();
            request.getSession()
                    .setAttribute(
                            NOTICE,
                            new Notice(
                                    Text.join(" ", ListUtils.union(List.of(done.message()), done.warnings())),
                                    done.warnings().isEmpty()));
        });
    }

    ResponseEntity<String> attempt(String next, String back, Deed deed) throws IOException {
        try {
            deed.carryOut();
            return goTo(next);
        } catch (Refusal refusal) {
            request.getSession().setAttribute(NOTICE, new Notice(Causes.of(refusal), false));
            return goTo(back);
        }
    }

    Optional<Notice> takeNotice() {
        HttpSession session = request.getSession(false);
        Optional<Notice> notice = Optional.ofNullable(session == null ? null : (Notice) session.getAttribute(NOTICE));
        notice.ifPresent(shown -> request.getSession().removeAttribute(NOTICE));
        return notice;
    }

    static ResponseEntity<String> goTo(String address) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }

    /** @param query names and values in turn */
    static String address(String path, Object... query) {
        return path
                + IntStream.range(0, query.length / 2)
                        .mapToObj(i -> query[2 * i] + "=" + URLEncoder.encode(query[2 * i + 1].toString(), UTF_8))
                        .collect(joining("&", "?", ""));
    }
}
