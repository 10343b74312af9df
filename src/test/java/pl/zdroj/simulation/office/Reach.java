package pl.zdroj.simulation.office;

import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** Which acts, forms and commands this process's stories have met, and how often each went through. */
public final class Reach {
    private static final Map<String, Integer> DONE = new ConcurrentSkipListMap<>();

    private Reach() {}

    public static void offered(String name) {
        DONE.putIfAbsent(name, 0);
    }

    public static void done(String name) {
        DONE.merge(name, 1, Integer::sum);
    }

    public static Map<String, Integer> counts() {
        return Collections.unmodifiableMap(DONE);
    }
}
