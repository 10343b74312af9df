package pl.zdroj.receivables.matching;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.payments.Allotment;

/** Whose each of a page of payments is. */
public record Matching(Map<Payment, Match> matches) {

    public sealed interface Match {
        /** The accounts that it is, or may be, for. */
        default List<String> suspects() {
            return this instanceof Found found
                    ? List.of(found.account())
                    : this instanceof Split split
                            ? split.shares().stream()
                                    .map(Allotment.Share::account)
                                    .distinct()
                                    .toList()
                            : ((Unknown) this).likely();
        }
    }

    /** @param documents those of the account's that it names */
    public record Found(String account, List<String> documents) implements Match {}

    /** It names documents of several accounts, and is just their sum. */
    public record Split(List<Allotment.Share> shares) implements Match {}

    /** @param likely the accounts that it may be for */
    public record Unknown(Text why, List<String> likely) implements Match {}

    /** @param payment one of the page */
    public Match of(Payment payment) {
        return Objects.requireNonNull(matches.get(payment));
    }
}
