package pl.zdroj.app.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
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
import org.springframework.context.annotation.Configuration;
import pl.zdroj.app.inbox.web.InboxPages;
import pl.zdroj.app.portal.SelfService;
import pl.zdroj.app.settings.ConsoleSettings;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.delivery.outbox.web.OutboxPages;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.web.Users;
import pl.zdroj.receivables.cash.web.CashPages;
import pl.zdroj.receivables.dunning.web.DebtPages;
import pl.zdroj.receivables.payments.web.PaymentPages;
import pl.zdroj.receivables.refunds.web.RefundPages;
import pl.zdroj.register.edits.web.RowPages;
import pl.zdroj.register.readings.web.ReaderPages;
import pl.zdroj.register.readings.web.ReadingPages;
import pl.zdroj.reports.customer.web.AccountPages;
import pl.zdroj.reports.customer.web.DocumentPages;
import pl.zdroj.reports.customer.web.LedgerPages;
import pl.zdroj.reports.customer.web.SearchPages;
import pl.zdroj.reports.exports.web.FinancePages;
import pl.zdroj.runs.changes.web.EverydayPages;
import pl.zdroj.runs.changes.web.HoldPages;
import pl.zdroj.runs.jobs.BootContext;
import pl.zdroj.runs.jobs.web.ClosingPages;
import pl.zdroj.runs.jobs.web.CorrectionPages;
import pl.zdroj.runs.jobs.web.RunPages;
import pl.zdroj.runs.preview.web.TaskPages;
import pl.zdroj.runs.uploads.web.FilePages;
import pl.zdroj.tariffs.web.TariffPages;

/** The running console. Only {@code serve} ever loads this, or the web server behind it. */
public final class WebConsole implements AutoCloseable {
    private static final String LARGEST_UPLOAD = ConsoleState.LARGEST_UPLOAD_MEGABYTES + "MB";

    private final ConsoleState console;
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
    @org.springframework.context.annotation.Import({
        AccessRules.class,
        CommonPages.class,
        RunPages.class,
        HoldPages.class,
        HomePages.class,
        TaskPages.class,
        CorrectionPages.class,
        ReadingPages.class,
        RowPages.class,
        EverydayPages.class,
        TariffPages.class,
        UserPages.class,
        LedgerPages.class,
        FilePages.class,
        SearchPages.class,
        AccountPages.class,
        DocumentPages.class,
        PaymentPages.class,
        OutboxPages.class,
        FinancePages.class,
        CashPages.class,
        RefundPages.class,
        DebtPages.class,
        ClosingPages.class,
        InboxPages.class,
        GuidePages.class,
        ReaderPages.class,
        HealthPages.class
    })
    static class Parts {}

    /** @throws Refusal if nobody could log in, or the port is taken */
    public WebConsole(JobSettings job, int port, Language language, Map<String, String> environment, Clock clock)
            throws IOException {
        settings = job.console();
        if (new Users(job.users()).isEmpty()) {
            throw Refusal.of("console.no_users", job.file());
        }
        console = new ConsoleState(job, language, environment, clock);

        try {
            context = BootContext.of(Parts.class, properties(port), Map.of("desk", console))
                    .web(WebApplicationType.SERVLET)
                    .run();
        } catch (RuntimeException e) {
            console.close();
            throw Refusal.of("console.cannot_listen", settings.address() + ":" + port, Causes.of(e));
        }
        schedule = new ScheduledRuns(console);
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
    public SelfService selfService() {
        return console.office.selfService();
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
        console.close();
    }
}
