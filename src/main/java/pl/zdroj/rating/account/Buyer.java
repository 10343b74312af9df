package pl.zdroj.rating.account;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.StoredAs;

/**
 * The buyer as the VAT act wants it named on an invoice.
 *
 * @param recipient the budget unit that takes the supply, where the buyer is its gmina
 */
@StoredAs("address nip recipient")
public record Buyer(
        Address address, @Nullable String nip, @Nullable Recipient recipient) {
    /** @param id its own NIP, or KSeF's internal id: the buyer's NIP, a dash and five digits */
    @StoredAs("address id")
    public record Recipient(Address address, @Nullable String id) {}

    public Buyer(Address address, @Nullable String nip) {
        this(address, nip, null);
    }

    /** The address of whoever takes the supply. */
    public Address premises() {
        return recipient == null ? address : recipient.address();
    }

    public boolean isNamed(String name) {
        return CustomerNames.areAlike(name, address.name());
    }

    /** As far as the data alone can tell. One NIP is one buyer under any name, and a NIP may be mended under the same name. */
    boolean isSamePersonAs(Buyer other) {
        String name = premises().name();
        return (nip != null && other.nip != null)
                ? nip.equals(other.nip)
                        || CustomerNames.areSame(name, other.premises().name())
                : CustomerNames.areAlike(name, other.premises().name());
    }
}
