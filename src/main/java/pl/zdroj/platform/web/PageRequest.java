package pl.zdroj.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Templates;

/** One request: who asks, in which language, and with what. */
public final class PageRequest {
    public static final int LARGEST_UPLOAD_MEGABYTES = 200;

    public static final String LANGUAGE = "zdroj_language";

    /** The header by which the pages' script marks its own requests. */
    public static final String BY_SCRIPT = "X-Script";

    /** In the log, for an act that asks for no reason. */
    public static final String NO_REASON = "console";

    private static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, UTF_8);

    public final Language language;
    public final HttpServletRequest http;
    final HttpServletResponse response;

    private final PageFrame frame;
    private final Optional<LoginThrottle.Login> login;
    private @Nullable View view;
    private @Nullable ResponseEntity<?> download;

    public PageRequest(HttpServletRequest http, HttpServletResponse response, PageFrame frame) {
        this.response = response;
        this.http = http;
        this.frame = frame;
        this.login = LoginThrottle.Login.of(SecurityContextHolder.getContext().getAuthentication(), frame.users());
        Cookie chosen = WebUtils.getCookie(http, LANGUAGE);
        this.language = chosen != null
                ? Language.ofLocale(chosen.getValue())
                : requireNonNullElse(
                        frame.language(), Language.ofLocale(http.getLocale().getLanguage()));
    }

    public Optional<String> user() {
        return login.map(LoginThrottle.Login::name);
    }

    /** Only a reader has any. */
    public List<String> routes() {
        return login.map(known -> known.user().routes()).orElse(List.of());
    }

    public boolean has(String name) {
        return http.getParameter(name) != null;
    }

    /** Empty if it is absent. */
    public String text(String name) {
        return Cell.clean(requireNonNullElse(http.getParameter(name), ""));
    }

    /** Not cleaned, since a list's line breaks and a password's spaces count. */
    String asTyped(String name) {
        return requireNonNullElse(http.getParameter(name), "");
    }

    public List<String> texts(String name) {
        return Stream.of(requireNonNullElse(http.getParameterValues(name), new String[0]))
                .map(Cell::clean)
                .toList();
    }

    /** Those whose names begin so, by the rest of their names. */
    public Map<String, String> under(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        http.getParameterMap().keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> found.put(name.substring(prefix.length()), text(name)));
        return found;
    }

    /** For a field whose name is made of data, such as a column's. Any other is a component of a record: see {@link Forms}. */
    public <T> T value(String name, Class<T> type) {
        return Forms.field(name, text(name), type);
    }

    public long id(String name) {
        return NumberUtils.toLong(text(name), -1);
    }

    /** With the reason that the form must give. */
    public ChangeAuthor author() {
        return author(text("reason"));
    }

    public ChangeAuthor author(String why) {
        return new ChangeAuthor(
                user().orElseThrow(), frame.workingDate().clock().instant(), why);
    }

    /** With the form's reason, if it gives one. */
    public ChangeAuthor authorWithAnyReason() {
        return author(StringUtils.defaultIfEmpty(text("reason"), NO_REASON));
    }

    /** A page that answers a form has no address of its own, so it counts as the form's. */
    public String here() {
        if (http.getDispatcherType() == DispatcherType.ERROR) {
            return "/";
        }
        return http.getMethod().equals("GET")
                ? http.getRequestURI() + (http.getQueryString() == null ? "" : "?" + http.getQueryString())
                : local("_back", "/");
    }

    /** An address from the request, which can lead nowhere but into the console. */
    public String local(String name, String otherwise) {
        return text(name).matches("/(?:[a-z?][!-~]*)?") ? text(name) : otherwise;
    }

    public View view() {
        if (view == null) {
            Optional<Flash> flash = login.flatMap(known -> Flash.arrived(http));
            PageFrame.Banner banner = frame.banner().get();
            view = new View(
                    language,
                    login.map(known -> new View.User(known.name(), known.user().right())),
                    banner.utility(),
                    banner.rehearsal(),
                    http.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "",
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

    public ResponseEntity<?> show(Screen page) {
        return show(page, HttpStatus.OK);
    }

    public ResponseEntity<?> show(Screen page, HttpStatusCode status) {
        if (download != null) {
            return download;
        }
        String html = Templates.html(
                page.getClass().getAnnotation(Template.class).value(), Map.of("view", view(), "page", page));
        return ResponseEntity.status(status).contentType(HTML).body(html);
    }

    public static <T> ResponseEntity<T> goTo(String address) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }
}
