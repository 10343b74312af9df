package pl.zdroj.invoicing.documents;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.StoredAs;

/** @param logo a JPEG picture in Base64 */
@StoredAs("address nip bankAccount phone email emergencyPhone logo registration")
public record Seller(
        Address address,
        String nip,
        BankAccount bankAccount,
        @Nullable String phone,
        @Nullable String email,
        @Nullable String emergencyPhone,
        @Nullable String logo,
        @Nullable Registration registration) {
    public Registration registered() {
        return requireNonNullElse(registration, Registration.NONE);
    }
}
