package pl.zdroj.register.bank;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static pl.zdroj.register.bank.BankIds.digest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.BankListing;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.values.Money;

/** Gives each payment of one sound statement its id and its {@link BankListing}. */
final class Listings {
    /** Formats write an account with or without its country and check digits. */
    private static final int ACCOUNT_DIGITS = 16;

    private final List<Found> payments;
    private final @Nullable Money opening;
    private final Money closing;
    private final BankListing.Sheet sheet;
    private final Map<LocalDate, Day> days = new HashMap<>();

    /**
     * @param identity what its id rests on
     * @param moved the sum of the statement's entries up to and with its own
     */
    record Found(long line, String identity, Payment payment, Statement.Marks marks, Money moved) {}

    private record Day(String digest, Money movedBefore, Money moved, Map<Money, Long> amounts, Money credits) {}

    /** @param opening none if it has no balances */
    Listings(String kind, String name, String account, @Nullable Money opening, List<Found> payments) {
        this.payments = payments;
        this.opening = opening;
        Money moved = Money.ZERO;
        StringBuilder all = new StringBuilder(kind + "|" + name + "|" + (opening == null ? "" : opening.zloty()));
        for (List<Found> ofDay : payments.stream()
                .collect(groupingBy(found -> found.payment().date(), TreeMap::new, toList()))
                .values()) {
            Day day = day(ofDay, moved);
            days.put(ofDay.get(0).payment().date(), day);
            moved = moved.plus(day.moved());
            all.append(day.digest());
        }
        closing = opening == null ? moved : opening.plus(moved);
        sheet = new BankListing.Sheet(
                digest(all.toString()), kind, name, StringUtils.right(StringUtils.getDigits(account), ACCOUNT_DIGITS));
    }

    private static Day day(List<Found> payments, Money movedBefore) {
        List<Money> amounts =
                payments.stream().map(found -> found.payment().amount()).toList();
        return new Day(
                digest(payments.stream().map(Listings::described).sorted().collect(joining("\n"))),
                movedBefore,
                Money.sum(amounts, amount -> amount),
                amounts.stream().collect(groupingBy(amount -> amount, counting())),
                Money.sum(amounts, Money::notBelowZero));
    }

    /** A reference alone may be a code that many payments share. */
    private static String described(Found found) {
        Payment payment = found.payment();
        return payment.source() + found.identity() + payment.payer() + payment.title();
    }

    /** Payments that nothing tells apart are counted, so that two real ones stay two. */
    void handTo(Statements.Listener listener) {
        Map<String, Integer> met = new HashMap<>();
        List<List<String>> neighbours = neighbours();
        for (int i = 0; i < payments.size(); i++) {
            Found found = payments.get(i);
            Payment payment = found.payment().listedAs(listing(found, neighbours.get(i)));
            String id = BankIds.of(
                    'B',
                    payment.date(),
                    payment.source() + found.identity() + "|" + met.merge(found.identity(), 1, Integer::sum));
            if (payment.isDebit()) {
                listener.debit(id, payment, found.line());
            } else {
                listener.payment(id, payment, found.line());
            }
        }
    }

    private BankListing listing(Found found, List<String> neighbours) {
        Payment payment = found.payment();
        Day day = requireNonNull(days.get(payment.date()));
        return new BankListing(
                sheet,
                found.marks().references(),
                payment.date().equals(found.marks().booked())
                        ? null
                        : found.marks().booked(),
                opening == null
                        ? null
                        : new BankListing.Balances(
                                opening,
                                closing,
                                opening.plus(day.movedBefore()),
                                opening.plus(day.movedBefore()).plus(day.moved()),
                                opening.plus(found.moved())),
                day.digest(),
                neighbours,
                day.amounts().getOrDefault(payment.amount(), 1L) == 1,
                totals(found, day));
    }

    /** A bank that collects payments lists them in a report, and puts their day's sum on the statement. */
    private List<BankListing.Total> totals(Found found, Day day) {
        Payment payment = found.payment();
        Statement.Batch batch = found.marks().batch();
        List<BankListing.Total> totals = new ArrayList<>();
        if (batch != null) {
            totals.add(total(payment, "batch " + batch.number(), batch.total(), batch.reference()));
        }
        if (payment.amount().signum() > 0
                && !payment.amount().equals(day.credits())
                && (batch == null || !batch.total().equals(day.credits()))) {
            totals.add(total(payment, "day", day.credits(), null));
        }
        return totals;
    }

    private BankListing.Total total(Payment part, String which, Money amount, @Nullable String batch) {
        return new BankListing.Total(BankIds.of('T', part.date(), sheet.key() + which), amount, batch);
    }

    /** Of the same direction, since a bank may follow each of two like credits with a like debit. */
    private List<List<String>> neighbours() {
        List<List<String>> neighbours = Stream.<List<String>>generate(ArrayList::new)
                .limit(payments.size())
                .toList();
        List<String> digests =
                payments.stream().map(found -> digest(described(found))).toList();
        for (boolean forwards : List.of(true, false)) {
            Map<Integer, String> last = new HashMap<>();
            Map<Integer, String> lastUnlike = new HashMap<>();
            for (int step = 0; step < payments.size(); step++) {
                int i = forwards ? step : payments.size() - 1 - step;
                int direction = payments.get(i).payment().amount().signum();
                String before = last.put(direction, digests.get(i));
                if (before != null && !before.equals(digests.get(i))) {
                    lastUnlike.put(direction, before);
                }
                Stream.ofNullable(lastUnlike.get(direction)).forEach(neighbours.get(i)::add);
            }
        }
        return neighbours;
    }
}
