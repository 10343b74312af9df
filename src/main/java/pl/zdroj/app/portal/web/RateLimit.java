package pl.zdroj.app.portal.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** How often somebody may do something within a span of time, which begins when they first do. */
final class RateLimit {
    private static final int REMEMBERED = 20_000;

    private final LoadingCache<String, Semaphore> left;

    RateLimit(int times, Duration span, Clock clock) {
        left = Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .expireAfterWrite(span)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .build(who -> new Semaphore(times));
    }

    /** Counts one, unless all are used. */
    boolean take(String who) {
        return left.get(who).tryAcquire();
    }
}
