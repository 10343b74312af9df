package pl.zdroj.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a page is to show once, after a form has led to it.
 *
 * @param address of that page
 * @param resumes whether the person is to be taken there after logging in
 */
public record Flash(String address, @Nullable Notice notice, Typed typed, boolean resumes) {
    private static final String KEY = "flash";

    public Flash with(Notice said) {
        return new Flash(address, said, typed, resumes);
    }

    public void keep(HttpServletRequest request) {
        request.getSession().setAttribute(KEY, this);
    }

    public static Optional<Flash> waiting(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false)).map(session -> (Flash) session.getAttribute(KEY));
    }

    /** Another tab's page, or a script's request, leaves it for the page that it is meant for. */
    static Optional<Flash> take(HttpServletRequest request) {
        Optional<Flash> flash = waiting(request)
                .filter(found -> request.getHeader(PageRequest.BY_SCRIPT) == null
                        && StringUtils.substringBefore(found.address(), "?").equals(request.getRequestURI()));
        flash.ifPresent(taken -> request.getSession().removeAttribute(KEY));
        return flash;
    }
}
