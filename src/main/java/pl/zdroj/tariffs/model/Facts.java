package pl.zdroj.tariffs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What is known about an account, by the names that a tariff's criteria use. Case does not matter. */
public record Facts(Map<String, String> values) {
    public static final String CLASS = "class";
    public static final String SERVICES = "services";
    public static final String BASIS = "basis";
    public static final String DEDUCTION = "deduction";
    public static final String READING = "reading";
    public static final String CYCLE = "cycle";

    public static final List<Integer> CYCLES = List.of(1, 2, 3, 4, 6, 12);

    public static final String DELIVERY = "delivery";

    /** The columns of accounts.csv that are facts under their English names. Any other is one under its own header. */
    public static final List<String> OWN = List.of(
            CLASS,
            SERVICES,
            READING,
            CYCLE,
            DELIVERY,
            "account",
            "area",
            "city",
            "postcode",
            "street",
            "building",
            "route",
            "payer");

    public String get(String fact) {
        return values.getOrDefault(fact, "").toLowerCase(Locale.ROOT);
    }

    public Facts with(String fact, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(fact, value);
        return new Facts(changed);
    }
}
