package pl.zdroj.rating.account;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.tariffs.model.Delivery;

/**
 * How documents reach a customer.
 *
 * @param mailing where letters go, if not to the buyer's address
 */
@StoredAs("delivery email mailing")
public record Contact(
        Delivery delivery, @Nullable String email, @Nullable Address mailing) {
    public Address addressFor(Buyer buyer) {
        return requireNonNullElse(mailing, buyer.premises());
    }
}
