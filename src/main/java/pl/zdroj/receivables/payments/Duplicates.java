package pl.zdroj.receivables.payments;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.matching.PaymentMatcher;
import pl.zdroj.register.store.AccountLinks;

/**
 * Carries out a person's word that a payment is a duplicate. Several rows of a list may be suspected of repeating one
 * payment, but only one can. So the others are judged again at once, before anybody can dismiss them as well.
 */
public record Duplicates(Payments payments, AccountLinks accountLinks, PaymentMatcher matcher) {
    /** It is none, but money of its own. */
    void confirm(PaymentMoves moves, BookedPayment suspected, @Nullable String accountPrefix) {
        moves.confirm(
                suspected,
                matcher.match(List.of(suspected.payment()), accountPrefix).of(suspected.payment()));
    }

    void remove(PaymentMoves moves, BookedPayment duplicate, @Nullable String accountPrefix) {
        moves.removeDuplicate(duplicate);
        List<BookedPayment> rivals = rivalsOf(duplicate);
        if (rivals.isEmpty()) {
            return;
        }

        List<Payment> contents = rivals.stream().map(BookedPayment::payment).toList();
        Matching matching = matcher.match(contents, accountPrefix);
        NearbyPayments nearby = new NearbyPayments(payments);
        Repeats repeats = new Repeats(nearby, new DaySums(payments), accountLinks);
        repeats.expect(contents, matching);
        for (BookedPayment rival : rivals) {
            Matching.Match match = matching.of(rival.payment());
            Optional<BookedPayment> repeat = repeats.asRepeat(
                            rival,
                            match,
                            match instanceof Matching.Unknown ? Repeats.Worth.UNPLACED : Repeats.Worth.PLACED)
                    .or(() -> repeats.asSum(rival, match))
                    .or(() -> repeats.asPart(rival, match));
            repeat.ifPresentOrElse(still -> payments.save(List.of(still)), () -> moves.confirm(rival, match));
            nearby.note(payments.get(rival.id()));
        }
    }

    private List<BookedPayment> rivalsOf(BookedPayment duplicate) {
        return duplicate.original().isEmpty()
                ? List.of()
                : payments.at(List.of(Payments.Key.of(duplicate.payment()))).stream()
                        .filter(other -> other.state() == PaymentState.SUSPECTED
                                && other.original().equals(duplicate.original())
                                && other.payment()
                                        .list()
                                        .equals(duplicate.payment().list()))
                        .toList();
    }
}
