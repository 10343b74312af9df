package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.regex.Pattern;

/** An account's rows follow one another in time, and their keys are their first days. */
final class AccountPatching implements Patching {
    private static final Pattern WITH_HOUSE = Pattern.compile(".* [0-9]{1,3} ?\\p{L}?(?:(?:/| m\\.? ?)[0-9]+\\p{L}?)?");

    /** A change that names no date is to the row of today, and to all later ones. */
    @Override
    public Collection<String> keysChangedBy(String key, NavigableSet<String> stored, LocalDate today) {
        return stored.isEmpty() || !key.isEmpty()
                ? List.of(key)
                : stored.tailSet(requireNonNullElse(stored.floor(today.toString()), stored.first()));
    }

    /** A row for a new date begins as a copy of the one before. */
    @Override
    public Optional<String> modelFor(String key, NavigableSet<String> stored) {
        return Optional.ofNullable(stored.floor(key));
    }

    /** "ul. Długa 7" may be given for a row that keeps its house apart from its street. */
    @Override
    public List<String> outdatedBy(Map<String, String> patch, Map<String, String> model) {
        String street = patch.getOrDefault("street", "");
        boolean bringsHouse = !patch.containsKey("house")
                && !street.equals(model.get("street"))
                && WITH_HOUSE.matcher(street).matches();
        return bringsHouse ? List.of("house", "flat") : List.of();
    }

    @Override
    public Map<String, String> keyCells(String key) {
        return Map.of("valid_from", key);
    }
}
