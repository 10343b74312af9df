package pl.zdroj.receivables;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.Issuer;
import pl.zdroj.journal.Journal;
import pl.zdroj.money.Chart;
import pl.zdroj.money.Entry;
import pl.zdroj.money.Role;
import pl.zdroj.money.Settlement;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;

/** The entries that a person makes. Each is logged, and each refuses rather than leave the books in doubt. */
public final class Bookkeeper {
    private final Sql sql;
    private final Chart chart;
    private final Hand hand;
    private final LocalDate date;
    private final Journal journal;
    private final Payments payments;

    /** @param date on which its entries are booked */
    public Bookkeeper(Sql sql, Issuer issuer, Hand hand, LocalDate date) {
        if (date.isAfter(hand.day()) && !issuer.rehearsal()) {
            throw Refusal.of("run.future", date, hand.day());
        }
        this.sql = sql;
        this.chart = issuer.chart();
        this.hand = hand;
        this.date = date;
        this.journal = new Journal(sql);
        this.payments = new Payments(sql);
    }

    public void assign(String id, String account, @Nullable String document) {
        Payments.Booked payment = payment(id, true);
        requireKnown(account, document);
        move(
                "assign",
                payment,
                Payments.State.MATCHED,
                account,
                entries(payment).assigned(new Matching.Found(account, document)));
    }

    public void unassign(String id) {
        unassign(id, null);
    }

    /** @param from the account that it must be on */
    public void unassign(String id, @Nullable String from) {
        Payments.Booked payment = payment(id, false);
        if (from != null && !from.equals(payment.account())) {
            throw Refusal.of("payment.moved_since", id, from, payment.account());
        }
        move("unassign", payment, Payments.State.DOUBTFUL, "", entries(payment).taken(payment, Role.SUSPENSE));
    }

    /** For money that is no customer's, or that was counted twice. */
    public void dismiss(String id) {
        Payments.Booked payment = payment(id, true);
        move("dismiss", payment, Payments.State.REMOVED, "", entries(payment).taken(payment, Role.BANK));
    }

    /** Brings a dismissed payment back to suspense. */
    public void restore(String id) {
        Payments.Booked payment = Optional.ofNullable(payments.of(List.of(id)).get(id))
                .filter(found -> found.state() == Payments.State.REMOVED)
                .orElseThrow(() -> Refusal.of("payment.not_dismissed", id));
        move("restore", payment, Payments.State.DOUBTFUL, "", entries(payment).received(null));
    }

    private Payments.Booked payment(String id, boolean inSuspense) {
        Payments.Booked payment = Optional.ofNullable(payments.of(List.of(id)).get(id))
                .orElseThrow(() -> Refusal.of("payment.unknown", id));
        if (inSuspense ? !payment.state().isSuspense() : payment.state() != Payments.State.MATCHED) {
            throw Refusal.of(inSuspense ? "payment.not_in_suspense" : "payment.not_matched", id);
        }
        return payment;
    }

    private PaymentEntries entries(Payments.Booked payment) {
        LocalDate last = journal.byId(payment.entry()).orElseThrow().entry().booked();
        return new PaymentEntries(chart, payment.id(), payment.payment(), Days.later(date, last));
    }

    private void move(String what, Payments.Booked payment, Payments.State state, String account, Entry entry) {
        new Acts(sql)
                .perform(
                        hand,
                        "payment " + what,
                        (payment.id() + " " + entry.account()).strip(),
                        () -> payments.save(List.of(
                                payment.moved(state, account, journal.add(List.of(entry)), Text.plain(hand.why())))));
    }

    /** @param amount none for the whole overpayment */
    public void refund(String account, @Nullable Money amount) {
        requireKnown(account, null);
        Money available =
                balanceThen(account).negated().min(journal.balance(account).negated());
        post(
                Entry.Kind.REFUND,
                account,
                null,
                chart.move(upTo(amount, available, "refund.too_much"), Role.RECEIVABLES, Role.BANK));
    }

    /** @param amount none for all that is owed, on the document if one is named */
    public void writeOff(String account, @Nullable String document, @Nullable Money amount) {
        requireKnown(account, document);
        Money owed = Stream.of(date, Days.NEVER)
                .map(day -> Money.sum(
                        new Settlement(journal.of(account), day).debts(),
                        debt -> document == null || debt.entry().isOf(document) ? debt.open() : Money.ZERO))
                .reduce(Money::min)
                .orElseThrow();
        post(
                Entry.Kind.WRITE_OFF,
                account,
                document,
                chart.move(upTo(amount, owed, "write_off.too_much"), Role.WRITE_OFFS, Role.RECEIVABLES));
    }

    private Money balanceThen(String account) {
        return Money.sum(
                journal.of(account),
                posted -> posted.entry().booked().isAfter(date)
                        ? Money.ZERO
                        : posted.entry().owed());
    }

    private Money upTo(@Nullable Money wanted, Money available, String refusal) {
        Money amount = requireNonNullElse(wanted, available);
        if (amount.signum() <= 0 || amount.compareTo(available) > 0) {
            throw Refusal.of(refusal, available.notBelowZero(), date);
        }
        return amount;
    }

    private void post(Entry.Kind kind, String account, @Nullable String document, List<Entry.Leg> legs) {
        new Acts(sql)
                .perform(
                        hand,
                        kind.code(),
                        account + " " + legs.get(0).amount().zloty(),
                        () -> journal.add(List.of(new Entry(
                                kind,
                                account,
                                requireNonNullElse(document, ""),
                                date,
                                date,
                                null,
                                document,
                                null,
                                legs))));
    }

    public static boolean isReversible(Entry entry) {
        return entry.kind() == Entry.Kind.REFUND || entry.kind() == Entry.Kind.WRITE_OFF;
    }

    /** Undoes a refund or a write-off. Returns its account. */
    public String reverse(long id) {
        Entry.Posted posted = journal.byId(id)
                .filter(found -> isReversible(found.entry()))
                .filter(found ->
                        Entry.standing(journal.of(found.entry().account())).contains(found))
                .orElseThrow(() -> Refusal.of("reverse.not_reversible", id));
        new Acts(sql)
                .perform(hand, "reverse", Long.toString(id), () -> journal.add(List.of(Entry.reversal(posted, date))));
        return posted.entry().account();
    }

    /** Closes the month and all before it, for good. */
    public void close(YearMonth month) {
        if (!month.atEndOfMonth().isBefore(date)) {
            throw Refusal.of("close.not_over", month);
        }
        new Runs(sql).requireNoneUnfinished();
        journal.requireOpen(month.atEndOfMonth());
        new Acts(sql).perform(hand, "close", month.toString(), () -> journal.closeThrough(month));
    }

    private void requireKnown(String account, @Nullable String document) {
        new AccountStates(sql).require(account);
        if (document != null
                && journal.of(account).stream()
                        .noneMatch(posted -> posted.entry().isOf(document))) {
            throw Refusal.of("payment.not_its_document", account, document);
        }
    }
}
