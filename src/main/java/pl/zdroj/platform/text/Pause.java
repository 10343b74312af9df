package pl.zdroj.platform.text;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waiting, for those who retry or poll. */
public final class Pause {
    private Pause() {}

    public static void of(Duration time) {
        try {
            Thread.sleep(Math.max(0, time.toMillis()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting", e);
        }
    }

    /** Asks at growing intervals, and returns false if the time runs out first. */
    public static boolean until(BooleanSupplier done, Duration patience, Duration longestInterval) {
        long deadline = System.nanoTime() + patience.toNanos();
        for (long interval = 100; !done.getAsBoolean(); interval = Math.min(2 * interval, longestInterval.toMillis())) {
            if (System.nanoTime() - deadline >= 0) {
                return false;
            }
            of(Duration.ofMillis(interval));
        }
        return true;
    }
}
