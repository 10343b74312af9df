package pl.zdroj.receivables.payments;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetValuedMap;
import org.apache.commons.collections4.multimap.HashSetValuedHashMap;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.payments.NearbyPayments.Known;
import pl.zdroj.register.bank.ListedPayment;
import pl.zdroj.register.bank.SameMoney;
import pl.zdroj.register.bank.SameMoney.Verdict;
import pl.zdroj.register.store.AccountLinks;

/**
 * Finds the stored payment that a row repeats, by {@link SameMoney}. A list shows each transfer once, so a payment that
 * one row of a list repeats is not the original of another.
 */
final class Repeats {
    /** Of the payments that a row may repeat. Any of them holds it back, so more would only refine the choice. */
    private static final int MOST_WEIGHED = 20;

    private final NearbyPayments nearby;
    private final DaySums sums;
    private final AccountLinks links;

    /** Each account's payers, and each payer's accounts: money for either may end on the payer's. */
    private final SetValuedMap<String, String> bound = new HashSetValuedHashMap<>();

    /** What can be done with a row. It never gives way to one that says less, which gives way to it in turn. */
    enum Worth {
        UNRELATED,
        UNPLACED,
        PLACED
    }

    /** @param byTotal whether one of the two is a sum */
    record Twin(Known original, Verdict verdict, boolean byTotal) {
        PaymentState state() {
            return verdict == Verdict.SAME ? PaymentState.REPEAT : PaymentState.SUSPECTED;
        }

        /** The row as it stands beside its original. */
        BookedPayment holding(BookedPayment row) {
            return row.moved(state(), "", row.entry(), message())
                    .allotted(Allotment.repeating(original.booked().id(), verdict == Verdict.POSSIBLE));
        }

        Text message() {
            BookedPayment other = original.booked();
            Payment payment = other.payment();
            if (other.state() == PaymentState.TOTAL) {
                return Text.of(verdict == Verdict.SAME ? "repeat.total" : "repeat.perhaps_total", payment.date());
            } else if (byTotal) {
                return Text.of("repeat.perhaps_part", other.id(), payment.amount());
            } else if (verdict == Verdict.SAME) {
                return Text.of("repeat.same", other.id());
            } else if (payment.amount().signum() < 0) {
                return Text.of("repeat.perhaps_debit", other.id());
            }
            return other.accounts().isEmpty()
                    ? Text.of("repeat.perhaps_nobodys", other.id())
                    : Text.of("repeat.perhaps", other.account(), other.id());
        }
    }

    Repeats(NearbyPayments nearby, DaySums sums, AccountLinks links) {
        this.sums = sums;
        this.nearby = nearby;
        this.links = links;
    }

    /** Reads all that a page will be compared with. */
    void expect(List<Payment> page, Matching matching) {
        nearby.expect(page);
        bound.clear();
        if (!nearby.isUncontested()) {
            List<String> accounts = page.stream()
                    .flatMap(payment -> matching.of(payment).suspects().stream())
                    .toList();
            links.payersOf(accounts).forEach(link -> bound.put(link.account(), link.named()));
            links.paidBy(accounts).forEach(link -> bound.put(link.named(), link.account()));
        }
    }

    /** The row as it would stand beside the payment that it repeats, if there is one. */
    Optional<BookedPayment> asRepeat(BookedPayment row, Matching.Match match, Worth worth) {
        return of(row.id(), row.payment(), match instanceof Matching.Unknown ? List.of() : match.suspects(), worth)
                .map(twin -> twin.holding(row));
    }

    /** The same for a credit that names nobody, and is just what other files list one by one. */
    Optional<BookedPayment> asSum(BookedPayment row, Matching.Match match) {
        Payment entry = row.payment();
        if (!(match instanceof Matching.Unknown)
                || entry.isDebit()
                || !entry.account().isEmpty()) {
            return Optional.empty();
        }
        Optional<BookedPayment> sum = sums.equalTo(entry)
                .filter(found -> !listsWith(found.id(), "", row.id(), true).contains(entry.list()));
        sum.ifPresent(sums::keep);
        return sum.map(found -> new Twin(Known.of(found), Verdict.POSSIBLE, true).holding(row));
    }

    /** The same for a credit that may be one of the parts of a total which a person has placed, while others are yet to come. */
    Optional<BookedPayment> asPart(BookedPayment row, Matching.Match match) {
        return sums.placedTotalOf(row.payment(), match.suspects())
                .map(total -> new Twin(Known.of(total), Verdict.POSSIBLE, true).holding(row));
    }

    /** @param accounts the customers that it would go to */
    private Optional<Twin> of(String id, Payment payment, List<String> accounts, Worth worth) {
        if (nearby.isUncontested()) {
            return Optional.empty();
        }
        Stream<String> others = accounts.stream().flatMap(account -> bound.get(account).stream());
        ListedPayment row = ListedPayment.of(
                id, payment, Stream.concat(accounts.stream(), others).toList(), false);
        return twins(nearby.tiedTo(row, other -> isSpent(other, row)), row, worth)
                .limit(MOST_WEIGHED)
                .max(Comparator.comparing(Twin::verdict)
                        .thenComparing(twin -> row.likenessTo(twin.original().listed())))
                .or(() -> twins(nearby.vaguelyLike(row, other -> isSpent(other, row)), row, worth)
                        .findFirst())
                .or(() -> countedTotalOf(payment));
    }

    private Stream<Twin> twins(Stream<Known> candidates, ListedPayment row, Worth worth) {
        return candidates.flatMap(candidate -> {
            Verdict verdict = verdict(row, candidate);
            Known original = originalOf(candidate).orElse(null);
            if (verdict == Verdict.DIFFERENT || original == null) {
                return Stream.empty();
            }
            boolean certain = verdict == Verdict.SAME;
            boolean fits = (certain || isCounted(original.booked()))
                    && worthOf(original.booked()).compareTo(worth) >= 0
                    && Collections.disjoint(
                            listsWith(row.id(), row.list(), "", certain),
                            listsWith(original.booked().id(), original.listed().list(), row.id(), certain));
            return fits ? Stream.of(new Twin(original, verdict, false)) : Stream.empty();
        });
    }

    /** Whether it stands for no money, or for money that a row of this one's list already repeats. */
    private boolean isSpent(Known candidate, ListedPayment row) {
        return originalOf(candidate)
                .map(original -> !isCounted(original.booked())
                        || listsWith(original.booked().id(), "", row.id(), false)
                                .contains(row.list()))
                .orElse(false);
    }

    /** A sum that only waits gives way to its parts. One that a person has dealt with holds them back. */
    private Optional<Twin> countedTotalOf(Payment part) {
        return part.totals().entrySet().stream()
                .map(total -> ListedPayment.ofSum(total.getKey(), total.getValue()))
                .flatMap(sum -> Stream.concat(nearby.tiedTo(sum, any -> false), nearby.vaguelyLike(sum, any -> false))
                        .filter(entry -> isCounted(entry.booked())
                                && worthOf(entry.booked()) == Worth.PLACED
                                && verdict(sum, entry) != Verdict.DIFFERENT))
                .findFirst()
                .map(entry -> new Twin(entry, Verdict.POSSIBLE, true));
    }

    private Verdict verdict(ListedPayment row, Known other) {
        return new SameMoney((from, to) -> nearby.leadsTo(row.payment(), from, to)).of(row, other.listed());
    }

    /** None if it is on the list that is being booked. */
    private Optional<Known> originalOf(Known row) {
        Optional<String> repeated =
                row.booked().original().filter(any -> row.booked().state() == PaymentState.REPEAT);
        return repeated.isEmpty()
                ? Optional.of(row)
                : repeated.flatMap(nearby::get).flatMap(this::originalOf);
    }

    /** The lists that show a payment: its own, and those of its repeats. A mere suspicion yields to a certainty. */
    private Set<String> listsWith(String id, String own, String except, boolean certainOnly) {
        Set<String> lists = new HashSet<>(Set.of(own));
        for (Known repeat : nearby.repeatsOf(id)) {
            BookedPayment booked = repeat.booked();
            if (!booked.id().equals(except) && (booked.state() == PaymentState.REPEAT || !certainOnly)) {
                lists.addAll(listsWith(booked.id(), repeat.listed().list(), except, certainOnly));
            }
        }
        return lists;
    }

    static boolean isCounted(BookedPayment booked) {
        return switch (booked.state()) {
            case SUSPECTED, REPEAT, WITHDRAWN, UNRELATED -> false;
            case REMOVED -> booked.isShared();
            default -> true;
        };
    }

    private static Worth worthOf(BookedPayment booked) {
        return switch (booked.state()) {
            case UNRELATED -> Worth.UNRELATED;
            case UNMATCHED -> booked.account().isEmpty() ? Worth.UNPLACED : Worth.PLACED;
            default -> Worth.PLACED;
        };
    }
}
