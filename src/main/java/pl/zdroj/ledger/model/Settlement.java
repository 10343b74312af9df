package pl.zdroj.ledger.model;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;

/** Which credit paid which debt. It is worked out from an account's entries whenever needed, and never stored. */
public final class Settlement {
    private final List<Debt> debts = new ArrayList<>();
    private final Deque<Credit> credits = new ArrayDeque<>();
    private Money reserved = Money.ZERO;

    private static final class Credit {
        final Entry entry;
        Money left;

        Credit(Entry entry, Money left) {
            this.entry = entry;
            this.left = left;
        }
    }

    Settlement(List<Entry.Posted> journal, List<Reservation> reservations, LocalDate asOf) {
        List<Entry.Posted> standing =
                Entry.standing(journal.stream()
                                .filter(posted -> !posted.entry().booked().isAfter(asOf))
                                .toList())
                        .stream()
                        .sorted(Comparator.comparing(
                                        (Entry.Posted posted) -> posted.entry().effective())
                                .thenComparing(posted -> posted.entry().owed().signum() < 0))
                        .toList();
        List<Entry> entries = standing.stream().map(Entry.Posted::entry).toList();
        List<Money> amounts = afterCorrections(entries);
        reservations.forEach(reservation -> setAside(reservation, standing, amounts));
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).owed().signum() > 0) {
                debts.add(new Debt(entries.get(i), amounts.get(i), new ArrayList<>()));
            } else {
                credits.add(new Credit(entries.get(i), amounts.get(i).negated()));
            }
            spendCredits();
        }
    }

    /**
     * Takes it off the credits that were unspent when the first debt after its acceptance came, which are the latest ones. It gets
     * less if one of them has since been taken back. Once the refund is booked, it pays that and nothing else.
     */
    private void setAside(Reservation reservation, List<Entry.Posted> entries, List<Money> amounts) {
        long nextDebt = entries.stream()
                .filter(posted -> posted.id() > reservation.after()
                        && posted.entry().owed().signum() > 0)
                .mapToLong(Entry.Posted::id)
                .min()
                .orElse(Long.MAX_VALUE);
        List<Integer> earlier = IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).id() < nextDebt)
                .boxed()
                .toList();
        Money held = reservation
                .amount()
                .min(Money.sum(earlier, amounts::get).negated())
                .notBelowZero();
        Money missing = held;
        for (int credit = earlier.size() - 1; missing.signum() > 0; credit--) {
            int i = earlier.get(credit);
            Money taken = missing.min(amounts.get(i).negated()).notBelowZero();
            amounts.set(i, amounts.get(i).plus(taken));
            missing = missing.minus(taken);
        }
        int refund = ListUtils.indexOf(entries, posted -> posted.id() == reservation.paidBy());
        if (refund < 0) {
            reserved = reserved.plus(held);
        } else {
            amounts.set(refund, amounts.get(refund).minus(held));
        }
    }

    /** What a correction takes off an invoice was never owed, so it comes off from the start and bears no interest. */
    private static List<Money> afterCorrections(List<Entry> entries) {
        List<Money> amounts = new ArrayList<>(entries.stream().map(Entry::owed).toList());
        for (int credit = 0; credit < entries.size(); credit++) {
            String invoice =
                    entries.get(credit).isDocument() ? entries.get(credit).settles() : null;
            for (int debt = credit - 1; invoice != null && debt >= 0; debt--) {
                if (concerns(entries.get(debt), invoice)) {
                    Money taken =
                            amounts.get(debt).min(amounts.get(credit).negated()).notBelowZero();
                    amounts.set(debt, amounts.get(debt).minus(taken));
                    amounts.set(credit, amounts.get(credit).plus(taken));
                }
            }
        }
        return amounts;
    }

    private static boolean concerns(Entry debt, @Nullable String document) {
        return document != null && (debt.isOf(document) || document.equals(debt.settles()));
    }

    /** Each credit goes to the documents that it names, and then to the debt that fell due first. */
    private void spendCredits() {
        while (!credits.isEmpty()) {
            Credit credit = credits.getFirst();
            debts.stream()
                    .filter(debt -> debt.open().signum() > 0)
                    .sorted(Comparator.comparing((Debt debt) -> credit.entry.named().stream()
                                    .noneMatch(document -> concerns(debt.entry(), document)))
                            .thenComparing(Debt::due))
                    .toList()
                    .forEach(debt -> pay(debt, credit));
            if (credit.left.signum() > 0) {
                return;
            }
            credits.removeFirst();
        }
    }

    private static void pay(Debt debt, Credit credit) {
        Money part = debt.open().min(credit.left);
        if (part.signum() > 0) {
            debt.parts()
                    .add(new Debt.Part(
                            credit.entry.effective(), part, credit.entry.kind() == Entry.EntryType.WRITE_OFF));
            credit.left = credit.left.minus(part);
        }
    }

    /** Settled ones too, oldest first. */
    public List<Debt> debts() {
        return List.copyOf(debts);
    }

    /** With what is reserved, so an account may have both this and open debts. */
    public Money overpayment() {
        return Money.sum(credits, credit -> credit.left).plus(reserved);
    }

    /** Positive is owed. */
    public Money balance() {
        return Money.sum(debts, Debt::open).minus(overpayment());
    }

    /** What waits to be refunded. */
    public Money reserved() {
        return reserved;
    }
}
