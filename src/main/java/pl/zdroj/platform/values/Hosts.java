package pl.zdroj.platform.values;

import java.util.regex.Pattern;

/** Names of machines. */
public final class Hosts {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[?::1]?");

    private Hosts() {}

    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }
}
