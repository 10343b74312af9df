package pl.zdroj.account;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * How documents reach a customer.
 *
 * @param mailing where letters go, if not to the buyer's address
 */
public record Contact(
        Delivery delivery, @Nullable String email, @Nullable Address mailing) {
    public Address addressFor(Buyer buyer) {
        return requireNonNullElse(mailing, buyer.premises());
    }
}
