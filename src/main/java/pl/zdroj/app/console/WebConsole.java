package pl.zdroj.app.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.security.autoconfigure.SecurityAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.HttpEncodingAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.MultipartAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.app.settings.ConsoleSettings;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.web.BackgroundTasks;
import pl.zdroj.platform.web.Flash;
import pl.zdroj.platform.web.PageFrame;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Recent;
import pl.zdroj.platform.web.Users;
import pl.zdroj.reports.customer.AccountSearch;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.BootContext;
import pl.zdroj.runs.jobs.web.RunTasks;
import pl.zdroj.runs.uploads.Uploads;

/** The running console. Only {@code serve} ever loads this, or the web server behind it. */
public final class WebConsole implements AutoCloseable {
    private static final String LARGEST_UPLOAD = PageRequest.LARGEST_UPLOAD_MEGABYTES + "MB";

    private final Wiring wiring;
    private final BackgroundTasks tasks;
    private final Recent<Uploads.Received> uploads =
            new Recent<>(upload -> Files.deleteIfExists(upload.file().path()));
    private final ScheduledRuns schedule;
    private final ConfigurableApplicationContext context;
    private final ConsoleSettings settings;

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration({
        TomcatServletWebServerAutoConfiguration.class,
        DispatcherServletAutoConfiguration.class,
        WebMvcAutoConfiguration.class,
        HttpMessageConvertersAutoConfiguration.class,
        HttpEncodingAutoConfiguration.class,
        MultipartAutoConfiguration.class,
        SecurityAutoConfiguration.class,
        SecurityFilterAutoConfiguration.class,
        ErrorMvcAutoConfiguration.class
    })
    @Import(AccessRules.class)
    @ComponentScan(
            basePackages = "pl.zdroj",
            resourcePattern = "**/*Pages.class",
            excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*\\.portal\\..*"))
    static class Parts {}

    /** @throws Refusal if nobody could log in, or the port is taken */
    public WebConsole(JobSettings job, int port, Language language, Map<String, String> environment, Clock clock)
            throws IOException {
        settings = job.console();
        Users users = new Users(job.users());
        if (users.isEmpty()) {
            throw Refusal.of("console.no_users", job.file());
        }
        wiring = Wiring.forConsole(job, language, environment, clock);
        AccountSearch search = wiring.reports().accountSearch();
        BillingRuns runs = wiring.runs().billingRuns();
        WorkingDate workingDate = wiring.platform.workingDate();
        tasks = new BackgroundTasks(search::prepare);
        schedule = new ScheduledRuns(wiring.job, tasks, runs, wiring.delivery().sending(), search, workingDate);
        Map<String, Object> beans = wiring.useCases();
        Stream.of(
                        users,
                        clock,
                        wiring.job,
                        tasks,
                        uploads,
                        schedule,
                        new RunTasks(tasks, runs, wiring.runs().reviews()),
                        new PageFrame(users, job.language(), workingDate, this::banner))
                .forEach(bean -> beans.put(bean.getClass().getName(), bean));
        beans.put(DispatcherServlet.FLASH_MAP_MANAGER_BEAN_NAME, new Flash.Keeper());
        try {
            context = BootContext.of(Parts.class, properties(port), beans)
                    .web(WebApplicationType.SERVLET)
                    .run();
        } catch (RuntimeException e) {
            wiring.close();
            throw Refusal.of("console.cannot_listen", settings.address() + ":" + port, Causes.of(e));
        }
        schedule.start();
    }

    private PageFrame.Banner banner() {
        DocumentSettings settings = wiring.job.usable().issuer();
        return new PageFrame.Banner(settings.seller().address().name(), settings.rehearsal());
    }

    private Map<String, Object> properties(int port) {
        Map<String, Object> properties = new HashMap<>(Map.of(
                "server.address",
                settings.address(),
                "server.port",
                port,
                "server.shutdown",
                "immediate",
                "server.servlet.session.cookie.same-site",
                "lax",
                "server.servlet.session.tracking-modes",
                "cookie",
                "spring.web.resources.add-mappings",
                false,
                "spring.servlet.multipart.max-file-size",
                LARGEST_UPLOAD,
                "spring.servlet.multipart.max-request-size",
                LARGEST_UPLOAD));
        properties.put("server.servlet.session.timeout", "10h");
        if (settings.certificate() != null && settings.key() != null) {
            properties.put(
                    "server.ssl.certificate", settings.certificate().toUri().toString());
            properties.put(
                    "server.ssl.certificate-private-key", settings.key().toUri().toString());
        }
        return properties;
    }

    /** For a portal in this process, since only one process can keep the embedded database open. */
    public CustomerRequests customerRequests() {
        return wiring.app().customerRequests();
    }

    public String address() {
        String host = settings.address().contains(":") ? "[" + settings.address() + "]" : settings.address();
        return (settings.certificate() == null ? "http://" : "https://") + host + ":"
                + requireNonNull(((WebServerApplicationContext) context).getWebServer())
                        .getPort() + "/";
    }

    @Override
    public void close() throws IOException {
        schedule.close();
        context.close();
        tasks.close();
        uploads.close();
        wiring.close();
    }
}
