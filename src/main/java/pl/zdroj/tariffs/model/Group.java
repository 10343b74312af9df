package pl.zdroj.tariffs.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import pl.zdroj.platform.values.StoredAs;

/**
 * A tariff group.
 *
 * @param criteria for each fact that the group asks about, the values that it accepts
 * @param prices by the tariff month from which they apply; there is always one for month 1
 */
@StoredAs("code service criteria prices")
public record Group(
        String code, Service service, Map<String, List<String>> criteria, NavigableMap<Integer, Price> prices) {

    public Price priceIn(int month) {
        return prices.floorEntry(month).getValue();
    }

    /** Such a group only prices a deduction meter's fee; it is never an account's group. */
    public boolean isMeterFee() {
        List<String> basis = criteria.get(Facts.BASIS);
        return basis != null && basis.size() == 1 && basis.contains(Facts.DEDUCTION);
    }

    /** Naming a class outranks any number of other criteria. */
    int rank() {
        return (criteria.containsKey(Facts.CLASS) ? Short.MAX_VALUE : 0) + criteria.size();
    }

    boolean accepts(Facts facts) {
        for (Map.Entry<String, List<String>> criterion : criteria.entrySet()) {
            if (!accepts(facts, criterion)) {
                return false;
            }
        }
        return true;
    }

    List<String> unmet(Facts facts) {
        return criteria.entrySet().stream()
                .filter(criterion -> !accepts(facts, criterion))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean accepts(Facts facts, Map.Entry<String, List<String>> criterion) {
        return criterion.getValue().contains(facts.get(criterion.getKey()));
    }

    /** Tariffs print one code as {@code A1B}, {@code A1 B} or {@code A1(B)}; all three give the same key. */
    public static String key(String code) {
        return code.replaceAll("[\\h()]", "").toUpperCase(Locale.ROOT);
    }
}
