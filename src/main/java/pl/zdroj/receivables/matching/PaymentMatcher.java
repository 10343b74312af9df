package pl.zdroj.receivables.matching;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.refunds.Refunds;

/** Tells whose payments are, a page at a time. */
public record PaymentMatcher(Clues.Sources clueSources, Candidates.Sources candidateSources, Refunds refunds) {
    /** @param prefix of the individual bank accounts, if there are any */
    public Matching match(List<Payment> payments, @Nullable String prefix) {
        Clues clues = new Clues(clueSources, prefix, payments);
        Map<Payment, Clues.Carried> carried = new HashMap<>();
        payments.forEach(payment -> carried.put(payment, clues.of(payment)));
        Map<Payment, Clues.Carried> unclear = Maps.filterValues(carried, its -> !its.isPlain());
        Candidates candidates = new Candidates(
                candidateSources,
                List.copyOf(unclear.keySet()),
                unclear.values().stream().flatMap(Clues.Carried::accounts).toList());
        Map<Payment, Matching.Match> matches = new HashMap<>();
        carried.forEach((payment, its) ->
                matches.put(payment, unlessRefund(payment, new Weighing(payment, its, candidates).match())));
        return new Matching(matches);
    }

    /** As a payment, a refund that has come back would go to the next invoice, and the customer would wait for it in vain. */
    private Matching.Match unlessRefund(Payment payment, Matching.Match match) {
        return match instanceof Matching.Found found && refunds.cameBack(found.account(), payment)
                ? new Matching.Unknown(Text.of("refund.came_back", found.account()), List.of(found.account()))
                : match;
    }
}
