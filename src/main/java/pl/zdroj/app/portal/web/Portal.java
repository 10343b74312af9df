package pl.zdroj.app.portal.web;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.app.portal.SelfService;
import pl.zdroj.app.settings.PortalSettings;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.reports.customer.PortalVisitor;

/** What the portal's pages share. */
final class Portal implements AutoCloseable {
    private static final int MOST_MAILS_WAITING = 200;

    final SelfService service;
    final CustomerRequests requests;
    final PortalSettings settings;
    final OneTimeLinks links;

    /** These four are counted for each network address. */
    final RateLimit pages;

    final RateLimit tries;
    final RateLimit linkRequests;
    final RateLimit keptForms;

    /** These two, for each account. */
    final RateLimit mails;

    final RateLimit changes;

    private final ThreadPoolExecutor background = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_MAILS_WAITING),
            new ThreadPoolExecutor.DiscardPolicy());

    Portal(CustomerRequests requests, PortalSettings settings, Clock clock) {
        this.requests = requests;
        this.service = requests.selfService();
        this.settings = settings;
        links = new OneTimeLinks(clock);
        pages = new RateLimit(120, Duration.ofMinutes(1), clock);
        tries = new RateLimit(10, Duration.ofMinutes(15), clock);
        linkRequests = new RateLimit(10, Duration.ofHours(1), clock);
        keptForms = new RateLimit(10, Duration.ofHours(1), clock);
        mails = new RateLimit(5, Duration.ofHours(1), clock);
        changes = new RateLimit(30, Duration.ofDays(1), clock);
    }

    /** Apart from the request, so that neither its answer nor its time shows whether the account exists. */
    void mailLink(String account, String email) {
        background.execute(() -> {
            try {
                service.mailLink(
                        account,
                        email,
                        visitor -> Optional.of(visitor)
                                .filter(known -> mails.take(known.account()))
                                .map(known -> link(known, null)));
            } catch (IOException | RuntimeException e) {
                LoggerFactory.getLogger(Portal.class)
                        .warn(
                                "A link to the portal was not mailed: {}",
                                Causes.of(e).english());
            }
        });
    }

    /** @param email the address that following it confirms; none for a link that lets in */
    String link(PortalVisitor visitor, @Nullable String email) {
        return settings.url() + "/link?token=" + links.issue(visitor, email);
    }

    @Override
    public void close() {
        background.shutdownNow();
    }
}
