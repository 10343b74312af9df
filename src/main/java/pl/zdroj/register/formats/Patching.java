package pl.zdroj.register.formats;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;

/** How a patch, which is a row with only some cells, finds the stored rows that it changes. */
public interface Patching {
    Patching OF_ITS_OWN_ROW = new Patching() {};

    /** @param stored the keys of its owner's rows */
    default Collection<String> keysChangedBy(String key, NavigableSet<String> stored, LocalDate today) {
        return List.of(key);
    }

    /** The key of the stored row that gives the other cells. */
    default Optional<String> modelFor(String key, NavigableSet<String> stored) {
        return Optional.of(key).filter(stored::contains);
    }

    /** The model's columns that the patch makes wrong, though it does not have them. */
    default List<String> outdatedBy(Map<String, String> patch, Map<String, String> model) {
        return List.of();
    }

    /** The cells that put a patched row under the key, where its own may not. */
    default Map<String, String> keyCells(String key) {
        return Map.of();
    }
}
