package pl.zdroj.tariff;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;

/**
 * A tariff group.
 *
 * @param criteria for each fact that the group asks about, the values that it accepts
 * @param prices by the tariff month from which they apply; there is always one for month 1
 */
public record Group(
        String code, Service service, Map<String, List<String>> criteria, NavigableMap<Integer, Price> prices) {

    public Price priceIn(int month) {
        return prices.floorEntry(month).getValue();
    }

    /** Such a group only prices a deduction meter's fee; it is never an account's group. */
    public boolean isMeterFee() {
        return List.of(Facts.DEDUCTION).equals(criteria.get(Facts.BASIS));
    }

    /** Naming a class outranks any number of other criteria. */
    int rank() {
        return (criteria.containsKey(Facts.CLASS) ? Short.MAX_VALUE : 0) + criteria.size();
    }

    boolean accepts(Facts facts) {
        for (String fact : criteria.keySet()) {
            if (!accepts(facts, fact)) {
                return false;
            }
        }
        return true;
    }

    List<String> unmet(Facts facts) {
        return criteria.keySet().stream().filter(fact -> !accepts(facts, fact)).toList();
    }

    private boolean accepts(Facts facts, String fact) {
        return criteria.getOrDefault(fact, List.of()).contains(facts.get(fact));
    }

    /** Tariffs print one code as {@code A1B}, {@code A1 B} or {@code A1(B)}; all three give the same key. */
    public static String key(String code) {
        return code.replaceAll("[\\h()]", "").toUpperCase(Locale.ROOT);
    }
}
