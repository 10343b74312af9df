package pl.zdroj.app.portal.web;

import java.time.Clock;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.app.settings.PortalSettings;
import pl.zdroj.app.web.WebServer;
import pl.zdroj.platform.text.Refusal;

/** The running portal, with a web server and a Spring context of its own. */
public final class WebPortal implements AutoCloseable {
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

    private final Portal portal;
    private final WebServer server;

    @Configuration(proxyBeanMethods = false)
    @EnableWebSecurity
    @Import({WebServer.Basics.class, PortalInterceptor.class, EntryPages.class, OwnPages.class, RequestPages.class})
    static class Parts {
        /** The token against forged forms is in a cookie, so a stranger's request leaves nothing in memory. {@link PortalInterceptor} lets people in. */
        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
            tokens.setCookieName("ebok_form");
            return http.csrf(csrf -> csrf.csrfTokenRepository(tokens))
                    .logout(AbstractHttpConfigurer::disable)
                    .requestCache(AbstractHttpConfigurer::disable)
                    .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                            .referrerPolicy(
                                    referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.NO_REFERRER)))
                    .build();
        }
    }

    /** @throws Refusal if the port is taken */
    public WebPortal(CustomerRequests requests, PortalSettings settings, int port, Clock clock) {
        portal = new Portal(requests, settings, clock);
        try {
            server = new WebServer(
                    Parts.class, settings.address(), port, properties(settings), Map.of("portal", portal));
        } catch (Refusal e) {
            portal.close();
            throw e;
        }
    }

    private static Map<String, Object> properties(PortalSettings settings) {
        return Map.ofEntries(
                Map.entry("server.forward-headers-strategy", "native"),
                Map.entry("server.tomcat.remoteip.internal-proxies", Pattern.quote(settings.proxy())),
                Map.entry("server.tomcat.max-http-form-post-size", "32KB"),
                Map.entry("server.tomcat.max-swallow-size", "64KB"),
                Map.entry("server.tomcat.max-parameter-count", 20),
                Map.entry("server.tomcat.connection-timeout", "20s"),
                Map.entry("server.tomcat.threads.max", 16),
                Map.entry("server.servlet.session.timeout", "20m"),
                Map.entry("server.servlet.session.cookie.name", "ebok"),
                Map.entry("server.servlet.session.cookie.secure", settings.isSecure()));
    }

    /** Where it listens, which is not where customers reach it if there is a proxy. */
    public String address() {
        return server.address("http");
    }

    @Override
    public void close() {
        server.close();
        portal.close();
    }
}
