package pl.zdroj.app.web;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.security.autoconfigure.SecurityAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.HttpEncodingAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.runs.jobs.BootContext;

/** A web server with a Spring context of its own, for the console or the portal. */
public final class WebServer implements AutoCloseable {
    private static final Map<String, Object> USUAL = Map.of(
            "server.shutdown", "immediate",
            "server.servlet.session.cookie.same-site", "lax",
            "server.servlet.session.tracking-modes", "cookie",
            "spring.web.resources.add-mappings", false);

    private final String host;
    private final ConfigurableApplicationContext context;

    /** For the configuration of the pages to import. */
    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration({
        TomcatServletWebServerAutoConfiguration.class,
        DispatcherServletAutoConfiguration.class,
        WebMvcAutoConfiguration.class,
        HttpMessageConvertersAutoConfiguration.class,
        HttpEncodingAutoConfiguration.class,
        SecurityAutoConfiguration.class,
        SecurityFilterAutoConfiguration.class,
        ErrorMvcAutoConfiguration.class
    })
    public static class Basics {}

    /** @throws Refusal if the port is taken */
    public WebServer(Class<?> pages, String host, int port, Map<String, Object> properties, Map<String, Object> beans) {
        this.host = host;
        Map<String, Object> all = new HashMap<>(USUAL);
        all.put("server.address", host);
        all.put("server.port", port);
        all.putAll(properties);
        try {
            context = BootContext.of(pages, all, beans)
                    .web(WebApplicationType.SERVLET)
                    .run();
        } catch (RuntimeException e) {
            throw Refusal.of("console.cannot_listen", host + ":" + port, Causes.of(e));
        }
    }

    public String address(String scheme) {
        int port = requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
        return scheme + "://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/";
    }

    @Override
    public void close() {
        context.close();
    }
}
