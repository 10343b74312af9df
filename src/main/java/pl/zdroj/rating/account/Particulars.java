package pl.zdroj.rating.account;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.tariffs.model.Delivery;

/**
 * What an account's row holds that most rows lack and no tariff asks about.
 *
 * @param street as it was given, where the address was put together from it, the house and the flat
 * @param erased whether the contact data has been blanked for good
 * @param knownAs the names that one and the same customer has had, with {@code |} between them
 * @param fallbackDelivery what a group is chosen by where the tariff has none for the account's own delivery
 */
@StoredAs("street house flat phone erased knownAs fallbackDelivery")
public record Particulars(
        @Nullable String street,
        @Nullable String house,
        @Nullable String flat,
        @Nullable String phone,
        boolean erased,
        @Nullable String knownAs,
        @Nullable Delivery fallbackDelivery) {
    static final Particulars NONE = new Particulars(null, null, null, null, false, null, null);

    List<String> names() {
        return knownAs == null ? List.of() : List.of(knownAs.split("\\s*\\|\\s*"));
    }

    boolean lists(Buyer buyer) {
        return names().stream()
                .anyMatch(name ->
                        CustomerNames.areAlike(name, buyer.premises().name().replace('|', ' ')));
    }
}
