package pl.zdroj.platform.web;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.SessionFlashMapManager;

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

    public void keep(PageRequest request) {
        FlashMap attributes = new FlashMap();
        attributes.put(KEY, this);
        attributes.setTargetRequestPath(StringUtils.substringBefore(address, "?"));
        requireNonNull(RequestContextUtils.getFlashMapManager(request.http))
                .saveOutputFlashMap(attributes, request.http, request.response);
    }

    static Optional<Flash> arrived(HttpServletRequest http) {
        return Optional.ofNullable(RequestContextUtils.getInputFlashMap(http))
                .map(attributes -> (Flash) attributes.get(KEY));
    }

    /** Keeps a session's latest flash attributes until a person opens the page that they are meant for. */
    public static final class Keeper extends SessionFlashMapManager {
        public Keeper() {
            setFlashMapTimeout((int) Duration.ofHours(10).toSeconds());
        }

        /** A form and a script's request leave them. A new one takes their place. */
        @Override
        protected @Nullable List<FlashMap> retrieveFlashMaps(HttpServletRequest http) {
            return http.getMethod().equals("GET") && http.getHeader(PageRequest.BY_SCRIPT) == null
                    ? super.retrieveFlashMaps(http)
                    : null;
        }

        @Override
        protected void updateFlashMaps(List<FlashMap> all, HttpServletRequest http, HttpServletResponse response) {
            super.updateFlashMaps(
                    new CopyOnWriteArrayList<>(all.subList(Math.max(0, all.size() - 1), all.size())), http, response);
        }

        public Optional<Flash> waiting(HttpServletRequest http) {
            return Stream.ofNullable(super.retrieveFlashMaps(http))
                    .flatMap(List::stream)
                    .map(attributes -> (Flash) attributes.get(KEY))
                    .findFirst();
        }
    }
}
