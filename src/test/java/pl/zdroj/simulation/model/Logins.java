package pl.zdroj.simulation.model;

import java.util.SortedMap;
import java.util.TreeMap;

/** Who may log in to the console, besides the staff of the first day. */
public final class Logins {
    public final SortedMap<String, Login> byName = new TreeMap<>();
    public int hired;

    public record Login(String role, String password) {}
}
