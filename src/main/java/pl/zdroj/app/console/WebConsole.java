package pl.zdroj.app.console;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.MultipartAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.app.settings.ConsoleSettings;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.web.WebServer;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.change.WorkingDate;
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
    private final WebServer server;
    private final ConsoleSettings settings;

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration(MultipartAutoConfiguration.class)
    @Import({WebServer.Basics.class, AccessRules.class})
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
            server = new WebServer(Parts.class, settings.address(), port, properties(), beans);
        } catch (Refusal e) {
            wiring.close();
            throw e;
        }
        schedule.start();
    }

    private PageFrame.Banner banner() {
        DocumentSettings settings = wiring.job.usable().documents();
        return new PageFrame.Banner(settings.seller().address().name(), settings.rehearsal());
    }

    private Map<String, Object> properties() {
        Map<String, Object> properties = new HashMap<>();
        properties.put("spring.servlet.multipart.max-file-size", LARGEST_UPLOAD);
        properties.put("spring.servlet.multipart.max-request-size", LARGEST_UPLOAD);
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
        return server.address(settings.certificate() == null ? "http" : "https");
    }

    @Override
    public void close() throws IOException {
        schedule.close();
        server.close();
        tasks.close();
        uploads.close();
        wiring.close();
    }
}
