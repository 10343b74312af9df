package pl.zdroj.app.console;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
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
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Flash;
import pl.zdroj.platform.web.Forms;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Notice;
import pl.zdroj.platform.web.PageFrame;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Tone;

/** What is around the pages: logging in, the language, the style sheet, and what is shown when something goes wrong. */
@Controller
@ControllerAdvice
class CommonPages implements WebMvcConfigurer, HandlerMethodArgumentResolver, ErrorController {
    private final PageFrame frame;

    CommonPages(PageFrame frame) {
        this.frame = frame;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
        resolvers.add(new Forms());
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == PageRequest.class || parameter.getParameterType() == Submission.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest http,
            @Nullable WebDataBinderFactory binders) {
        PageRequest request = new PageRequest(
                requireNonNull(http.getNativeRequest(HttpServletRequest.class)),
                requireNonNull(http.getNativeResponse(HttpServletResponse.class)),
                frame);
        return parameter.getParameterType() == Submission.class ? new Submission(request) : request;
    }

    @GetMapping("/login")
    ResponseEntity<?> login(PageRequest request) {
        return request.show(new LoginScreen(
                Words.message("console.login_" + (request.has("changed") ? "changed" : request.text("failed"))),
                request.has("changed") ? Tone.GOOD : Tone.BAD));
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

    @GetMapping(path = "/console.js", produces = "text/javascript;charset=utf-8")
    ResponseEntity<String> script() {
        return ResponseEntity.ok(Resources.text("/console/console.js"));
    }

    /** A page that takes a {@link Submission} leads back to its form, with all that was typed. */
    @ExceptionHandler(Refusal.class)
    ResponseEntity<?> refused(
            Refusal refusal, HandlerMethod page, HttpServletRequest http, HttpServletResponse response) {
        PageRequest request = new PageRequest(http, response, frame);
        return ArrayUtils.contains(page.getMethod().getParameterTypes(), Submission.class)
                ? new Submission(request).refuse(refusal)
                : request.show(new TroubleScreen(Causes.of(refusal), List.of()), HttpStatus.CONFLICT);
    }

    @RequestMapping("/error")
    ResponseEntity<?> error(PageRequest request, HttpServletRequest http) {
        int status = http.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? code
                : HttpStatus.NOT_FOUND.value();
        TroubleScreen trouble =
                new TroubleScreen(Text.of(status < 500 ? "console.no_page" : "console.broken"), List.of());
        if (status == 413 || http.getContentLengthLong() > PageRequest.LARGEST_UPLOAD_MEGABYTES * FileUtils.ONE_MB) {
            trouble = new TroubleScreen(
                    Text.of("console.too_large", PageRequest.LARGEST_UPLOAD_MEGABYTES),
                    List.of(new Link("/files", Text.of("menu.files"))));
        } else if (status == 403) {
            trouble = forbidden(request, String.valueOf(http.getAttribute(RequestDispatcher.ERROR_REQUEST_URI)));
        }
        return request.show(trouble, HttpStatusCode.valueOf(status));
    }

    /** A form that has outlived its login is kept for when the person is back, unless another site has sent it. */
    private static TroubleScreen forbidden(PageRequest request, String path) {
        if (request.user().isPresent() && !request.view().mayPost(path)) {
            return new TroubleScreen(Text.of("console.forbidden"), List.of());
        }
        Flash back = new Submission(request, "/").returning();
        if (request.has("_back")
                && !path.startsWith("/log")
                && String.valueOf(request.http.getHeader(HttpHeaders.ORIGIN))
                        .endsWith("//" + request.http.getHeader(HttpHeaders.HOST))) {
            new Flash(back.address(), Notice.of(Refusal.of("console.send_again")), back.typed(), true).keep(request);
        }
        return new TroubleScreen(
                Text.of("console.session_ended"),
                List.of(
                        request.user().isPresent()
                                ? new Link(back.address(), Text.of("button.back"))
                                : new Link("/login", Text.of("button.login"))));
    }
}
