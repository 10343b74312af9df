package pl.zdroj.receivables.payments;

import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * Where a payment has gone, if not simply to one account.
 *
 * @param pair the payment that it returns, is returned by or repeats, or the entry of the refund that it pays out
 * @param loose set for a suspected repeat that nothing but day and amount ties to its pair
 */
@StoredAs("shares pair loose")
public record Allotment(
        List<Share> shares, String pair, @Nullable Boolean loose) {
    static final Allotment NONE = new Allotment(List.of(), "", null);

    /** @param account empty if it went to a ledger account */
    @StoredAs("account document ledgerAccount amount entry")
    public record Share(
            String account,
            @Nullable String document,
            @Nullable String ledgerAccount,
            Money amount,
            long entry) {}

    static Allotment pairedWith(Object other) {
        return new Allotment(List.of(), other.toString(), null);
    }

    static Allotment repeating(String original, boolean loose) {
        return new Allotment(List.of(), original, loose ? true : null);
    }

    boolean isLoose() {
        return Boolean.TRUE.equals(loose);
    }

    Allotment with(Share share) {
        return new Allotment(ListUtils.union(shares, List.of(share)), pair, loose);
    }

    /** The customers that have a share. */
    List<String> accounts() {
        return shares.stream()
                .map(Share::account)
                .filter(account -> !account.isEmpty())
                .distinct()
                .toList();
    }
}
