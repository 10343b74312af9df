package pl.zdroj.app.portal.web;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Resources;

/** Lets a request through to a page only within the limits and, unless the page is for strangers, only from a visitor. */
@Controller
@ControllerAdvice
class PortalInterceptor
        implements WebMvcConfigurer, HandlerInterceptor, HandlerMethodArgumentResolver, ErrorController {
    private static final Set<String> FOR_STRANGERS =
            Set.of("/login", "/login/link", "/login/code", "/link", "/portal.css");

    private final Portal portal;

    PortalInterceptor(Portal portal) {
        this.portal = portal;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).excludePathPatterns("/error");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object page) throws IOException {
        Visit visit = new Visit(request, portal);
        if (!portal.pages.take(visit.network())) {
            response.sendError(HttpStatus.TOO_MANY_REQUESTS.value());
            return false;
        } else if (FOR_STRANGERS.contains(request.getServletPath())) {
            return true;
        } else if (!visit.isAdmitted()) {
            visit.endIfBegun();
            if (request.getMethod().equals("POST") && UnsentForm.PATHS.contains(request.getServletPath())) {
                throw new VisitOver();
            }
            response.setStatus(HttpStatus.SEE_OTHER.value());
            response.setHeader(HttpHeaders.LOCATION, "/login");
            return false;
        } else if (request.getMethod().equals("POST")
                && !request.getServletPath().equals("/logout")
                && !portal.changes.take(visit.visitor().account())) {
            response.sendError(HttpStatus.TOO_MANY_REQUESTS.value());
            return false;
        }
        return true;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Visit.class;
    }

    @Override
    public Visit resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return new Visit(requireNonNull(request.getNativeRequest(HttpServletRequest.class)), portal);
    }

    @GetMapping(path = "/portal.css", produces = "text/css;charset=utf-8")
    ResponseEntity<String> style() {
        return ResponseEntity.ok(Resources.text("/portal/portal.css"));
    }

    private static final class VisitOver extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @ExceptionHandler(VisitOver.class)
    ResponseEntity<String> comeInAgain(HttpServletRequest request) {
        Visit visit = new Visit(request, portal);
        if (!portal.keptForms.take(visit.network())) {
            return visit.trouble(HttpStatus.TOO_MANY_REQUESTS, "portal.too_often");
        }
        visit.keepForm();
        return visit.show("login", portal.service.canMail(), Visit.declined("portal.unsent"), HttpStatus.OK);
    }

    /** A refusal's own words are the office's: they name files, settings and other accounts. */
    @ExceptionHandler(Refusal.class)
    ResponseEntity<String> refused(Refusal refusal, HttpServletRequest request) {
        LoggerFactory.getLogger(PortalInterceptor.class)
                .warn("The portal could not answer: {}", Causes.of(refusal).english());
        return new Visit(request, portal).trouble(HttpStatus.SERVICE_UNAVAILABLE, "portal.later");
    }

    @RequestMapping("/error")
    ResponseEntity<String> error(Visit visit, HttpServletRequest request) {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? code
                : HttpStatus.NOT_FOUND.value();
        return visit.trouble(
                HttpStatusCode.valueOf(status),
                switch (status) {
                    case 400, 403, 413 -> "portal.form_expired";
                    case 429 -> "portal.too_often";
                    default -> status < 500 ? "portal.no_page" : "portal.later";
                });
    }
}
