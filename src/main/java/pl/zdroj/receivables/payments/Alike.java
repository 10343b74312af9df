package pl.zdroj.receivables.payments;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.collections4.iterators.FilterIterator;

/** The ids of one list's rows that have a day, an amount and something more in common. There may be thousands. */
final class Alike {
    /** So few are simply all looked at. */
    static final int FEW = 30;

    private final Set<String> ids = new LinkedHashSet<>();

    /** Those that the rows of each other list may still repeat. */
    private final Map<String, Set<String>> openByList = new HashMap<>();

    /** Again whenever it has changed. */
    void add(String id) {
        ids.add(id);
        openByList.values().forEach(open -> open.add(id));
    }

    boolean areFew() {
        return ids.size() <= FEW;
    }

    /** @param spent whether no further row of that list can repeat one. Of many, it is then not offered to that list again */
    Stream<String> openTo(String list, Predicate<String> spent) {
        if (areFew()) {
            return ids.stream();
        }
        Iterator<String> each = openByList
                .computeIfAbsent(list, absent -> new LinkedHashSet<>(ids))
                .iterator();
        Iterable<String> unspent = () -> new FilterIterator<>(each, id -> {
            if (spent.test(id)) {
                each.remove();
                return false;
            }
            return true;
        });
        return StreamSupport.stream(unspent.spliterator(), false);
    }
}
