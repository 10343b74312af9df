package pl.zdroj.app.portal.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.RandomStringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.reports.customer.PortalVisitor;

/** The links that have been mailed and not yet followed. They are in memory alone, so no backup or log has them. */
final class OneTimeLinks {
    private static final Duration LIFE = Duration.ofMinutes(30);
    private static final int REMEMBERED = 20_000;
    private static final int TOKEN_LENGTH = 32;

    private final Map<String, Pending> open;

    /** @param email the address that it confirms; none if it lets the visitor in */
    record Pending(PortalVisitor visitor, @Nullable String email) {}

    OneTimeLinks(Clock clock) {
        open = Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .expireAfterWrite(LIFE)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .<String, Pending>build()
                .asMap();
    }

    synchronized String issue(PortalVisitor visitor, @Nullable String email) {
        String token = RandomStringUtils.secure().nextAlphanumeric(TOKEN_LENGTH);
        // Only the latest counts, or an address that was mistyped and then mended could still be confirmed.
        open.values()
                .removeIf(pending -> pending.visitor().account().equals(visitor.account())
                        && (pending.email() == null) == (email == null));
        open.put(token, new Pending(visitor, email));
        return token;
    }

    Optional<Pending> find(String token) {
        return Optional.ofNullable(open.get(token));
    }

    /** Returns whether it was still unused. */
    boolean use(String token) {
        return open.remove(token) != null;
    }
}
