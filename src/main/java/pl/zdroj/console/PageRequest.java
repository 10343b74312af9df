package pl.zdroj.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.util.WebUtils;
import pl.zdroj.invoicing.Issuer;
import pl.zdroj.store.Hand;
import pl.zdroj.table.Amounts;
import pl.zdroj.table.Cell;
import pl.zdroj.table.Dates;
import pl.zdroj.table.Numbers;
import pl.zdroj.text.Language;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Templates;
import pl.zdroj.text.Text;
import pl.zdroj.text.Words;
import pl.zdroj.values.Keyword;
import pl.zdroj.values.Money;
import pl.zdroj.values.Ratio;
import pl.zdroj.values.Volume;

/** One request: who asks, in which language, and with what. */
final class PageRequest {
    static final String LANGUAGE = "zdroj_language";

    /** The header by which the pages' script marks its own requests. */
    static final String BY_SCRIPT = "X-Script";

    /** In the log, for an act that asks for no reason. */
    static final String NO_REASON = "console";

    private static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, UTF_8);

    final Language language;
    final HttpServletRequest request;

    private final ConsoleState console;
    private final Optional<LoginThrottle.Login> login;
    private @Nullable View view;
    private @Nullable ResponseEntity<?> download;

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

    /** Only a reader has any. */
    List<String> routes() {
        return login.map(known -> known.user().routes()).orElse(List.of());
    }

    boolean has(String name) {
        return request.getParameter(name) != null;
    }

    /** Empty if it is absent. */
    String text(String name) {
        return Cell.clean(requireNonNullElse(request.getParameter(name), ""));
    }

    /** Not cleaned, since a list's line breaks and a password's spaces count. */
    String asTyped(String name) {
        return requireNonNullElse(request.getParameter(name), "");
    }

    List<String> texts(String name) {
        return Stream.of(requireNonNullElse(request.getParameterValues(name), new String[0]))
                .map(Cell::clean)
                .toList();
    }

    /** Those whose names begin so, by the rest of their names. */
    Map<String, String> under(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        request.getParameterMap().keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> found.put(name.substring(prefix.length()), text(name)));
        return found;
    }

    <T> @Nullable T optional(String name, Function<String, T> reader) {
        return text(name).isEmpty() ? null : reader.apply(name);
    }

    <T> T parsed(String name, Function<String, Optional<T>> parser, String mistake) {
        Text why = text(name).isEmpty() ? Text.of("console.fill_in") : Text.of(mistake, text(name));
        return parser.apply(text(name)).orElseThrow(() -> refusal(name, why));
    }

    private static Refusal refusal(String field, Text why) {
        return Refusal.of("place.file", Words.label(field.substring(field.indexOf('.') + 1)), why);
    }

    LocalDate date(String name) {
        return parsed(name, Dates::parse, "cell.not_a_date");
    }

    LocalDate dateOrWorkingDate(String name) throws IOException {
        return text(name).isEmpty() ? console.office.workingDate() : date(name);
    }

    BigDecimal number(String name) {
        return parsed(
                name,
                text -> Numbers.parse(text).filter(number -> number.signum() >= 0),
                text(name).startsWith("-") ? "cell.negative" : "cell.not_a_number");
    }

    Volume volume(String name) {
        return Volume.rounded(Ratio.of(number(name)));
    }

    Money money(String name) {
        return Amounts.parse(text(name), why -> refusal(name, text(name).isEmpty() ? Text.of("console.fill_in") : why));
    }

    long id(String name) {
        return NumberUtils.toLong(text(name), -1);
    }

    <K extends Enum<K> & Keyword> K keyword(String name, Class<K> type) {
        if (!Keyword.codes(type).contains(text(name))) {
            throw Refusal.of("cell.not_one_of", text(name), Keyword.codes(type));
        }
        return Keyword.of(type, text(name));
    }

    /** With the reason that the form must give. */
    Hand hand() {
        return hand(text("reason"));
    }

    Hand hand(String why) {
        return new Hand(user().orElseThrow(), console.clock.instant(), why);
    }

    /** With the form's reason, if it gives one. */
    Hand handWithAnyReason() {
        return hand(StringUtils.defaultIfEmpty(text("reason"), NO_REASON));
    }

    /** A page that answers a form has no address of its own, so it counts as the form's. */
    String here() {
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            return "/";
        }
        return request.getMethod().equals("GET")
                ? request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString())
                : local("_back", "/");
    }

    /** An address from the request, which can lead nowhere but into the console. */
    String local(String name, String otherwise) {
        return text(name).matches("/(?:[a-z?][!-~]*)?") ? text(name) : otherwise;
    }

    View view() {
        if (view == null) {
            Optional<Flash> flash = login.flatMap(known -> Flash.take(request));
            Issuer issuer = console.latest().issuer();
            view = new View(
                    language,
                    login.map(known -> new View.User(known.name(), known.user().right())),
                    issuer.seller().address().name(),
                    issuer.rehearsal(),
                    request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "",
                    here(),
                    flash.map(Flash::notice),
                    flash.map(Flash::typed).orElse(Typed.NOTHING));
        }
        return view;
    }

    /** One of the page's tables has been asked for as a file, which then is the answer. */
    void answerWith(ResponseEntity<?> file) {
        download = file;
    }

    ResponseEntity<?> show(Screen page) {
        return show(page, HttpStatus.OK);
    }

    ResponseEntity<?> show(Screen page, HttpStatusCode status) {
        if (download != null) {
            return download;
        }
        String html = Templates.html(page.getClass().getSimpleName(), Map.of("view", view(), "page", page));
        return ResponseEntity.status(status).contentType(HTML).body(html);
    }

    static ResponseEntity<?> goTo(String address) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }
}
