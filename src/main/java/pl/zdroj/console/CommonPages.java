package pl.zdroj.console;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Language;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Resources;
import pl.zdroj.text.Text;

/** What is around the pages: logging in, the language, the style sheet, and what is shown when something goes wrong. */
@Controller
@ControllerAdvice
class CommonPages implements WebMvcConfigurer, HandlerMethodArgumentResolver, ErrorController {
    private final ConsoleState console;

    CommonPages(ConsoleState console) {
        this.console = console;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == PageRequest.class;
    }

    @Override
    public PageRequest resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return new PageRequest(requireNonNull(request.getNativeRequest(HttpServletRequest.class)), console);
    }

    @GetMapping("/")
    ResponseEntity<String> home() {
        return PageRequest.goTo("/runs");
    }

    @GetMapping("/login")
    ResponseEntity<String> login(PageRequest asked) {
        Page page = new Page(asked, console.job.issuer().seller().address().name());
        if (!asked.text("failed").isEmpty()) {
            page.note(
                    Page.Tone.BAD,
                    Text.of(asked.text("failed").equals("wait") ? "console.login_wait" : "console.login_wrong"));
        }
        return page.form(Form.post(asked, "/login")
                        .field("text", "username", "")
                        .field("password", "password", "")
                        .buttons("login"))
                .show();
    }

    @GetMapping("/language/{tag}")
    ResponseEntity<String> language(
            @PathVariable String tag, @RequestHeader(name = HttpHeaders.REFERER, defaultValue = "") String from) {
        // Only the path is kept, so that this can lead nowhere but back into the console.
        String path = from.replaceFirst("^https?://[^/]*", "");
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path.matches("/[a-z][!-~]*") ? path : "/")
                .header(
                        HttpHeaders.SET_COOKIE,
                        ResponseCookie.from(
                                        PageRequest.LANGUAGE,
                                        Language.ofLocale(tag).tag())
                                .path("/")
                                .httpOnly(true)
                                .maxAge(Duration.ofDays(365))
                                .build()
                                .toString())
                .build();
    }

    @GetMapping(path = "/console.css", produces = "text/css")
    ResponseEntity<String> style() {
        return ResponseEntity.ok(Resources.text("/console/console.css"));
    }

    @ExceptionHandler(Refusal.class)
    ResponseEntity<String> refused(Refusal refusal, HttpServletRequest request) {
        return new Page(new PageRequest(request, console), Text.of("console.cannot"))
                .note(Page.Tone.BAD, Causes.of(refusal))
                .show(HttpStatus.CONFLICT);
    }

    @RequestMapping("/error")
    ResponseEntity<String> error(PageRequest asked, HttpServletRequest request) {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? code
                : HttpStatus.NOT_FOUND.value();
        Text why = switch (status) {
            case 403 -> Text.of("console.forbidden", ConsoleState.LARGEST_UPLOAD_MEGABYTES);
            case 413 -> Text.of("table.too_large", "", ConsoleState.LARGEST_UPLOAD_MEGABYTES);
            default -> Text.of(status < 500 ? "console.no_page" : "console.broken");
        };
        return new Page(asked, Text.of("console.cannot"))
                .note(Page.Tone.BAD, why)
                .links(new Page.Link("/login", Text.of("button.login")))
                .show(HttpStatusCode.valueOf(status));
    }
}
