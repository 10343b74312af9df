package pl.zdroj.rating.account;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.NaturalOrder;

/** Where an account takes its supply. Places sort as a reader walks. */
public record Place(String city, String address) implements Comparable<Place> {
    /** "ul. Polna" is found under P. */
    private static final Pattern STREET_WORD = Pattern.compile("(?i)^(?:ul|al|pl|os)(?:\\.\\s*|\\s+)");

    /** A supply address is one line, which may end with a postcode and a town. */
    private static final Pattern TOWN = Pattern.compile("(?s),?\\s*[0-9]{2}-[0-9]{3}\\s+(.+)");

    private static final Comparator<Place> ORDER = Comparator.comparing(Place::city, NaturalOrder.TEXT)
            .thenComparing(place -> STREET_WORD.matcher(place.address()).replaceFirst(""), NaturalOrder.TEXT);

    public static Place of(Account row) {
        Address premises = row.buyer().premises();
        String line = requireNonNullElse(row.supply().address(), premises.street());
        Matcher town = TOWN.matcher(line);
        return town.find()
                ? new Place(town.group(1), line.substring(0, town.start()))
                : new Place(premises.city(), line);
    }

    public String line() {
        return address + ", " + city;
    }

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }
}
