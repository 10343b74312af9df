package pl.zdroj.receivables.matching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.payments.Allotment;
import pl.zdroj.receivables.refunds.Refunds;

/** Tells whose each of a page of payments is. */
public final class Matching {
    private final Map<Payment, Match> matches = new HashMap<>();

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

    public Matching(Sql sql, @Nullable String prefix, List<Payment> payments) {
        Clues clues = new Clues(sql, prefix, payments);
        Map<Payment, Clues.Carried> carried = new HashMap<>();
        payments.forEach(payment -> carried.put(payment, clues.of(payment)));
        List<Payment> unclear = payments.stream()
                .filter(payment -> !Objects.requireNonNull(carried.get(payment)).isPlain())
                .toList();
        Candidates candidates = new Candidates(
                sql,
                unclear,
                unclear.stream()
                        .flatMap(payment -> Stream.ofNullable(carried.get(payment)))
                        .flatMap(Clues.Carried::accounts)
                        .toList());
        carried.forEach((payment, its) -> matches.put(payment, new Weighing(payment, its, candidates).match()));
        // As a payment it would go to the next invoice, and the customer would wait for it in vain.
        matches.replaceAll(
                (payment, match) -> match instanceof Found found && new Refunds(sql).cameBack(found.account(), payment)
                        ? new Unknown(Text.of("refund.came_back", found.account()), List.of(found.account()))
                        : match);
    }

    /** @param payment one of the page */
    public Match of(Payment payment) {
        return Objects.requireNonNull(matches.get(payment));
    }
}
