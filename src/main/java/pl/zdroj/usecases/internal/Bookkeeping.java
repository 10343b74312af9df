package pl.zdroj.usecases.internal;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.journal.Journal;
import pl.zdroj.money.Entry;
import pl.zdroj.money.Payment;
import pl.zdroj.receivables.Bookkeeper;
import pl.zdroj.receivables.Payments;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.text.internal.Words;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;

/** The entries that finance makes by hand, each booked on a given day. */
public final class Bookkeeping {
    private final Office office;

    Bookkeeping(Office office) {
        this.office = office;
    }

    /** @param document the one that it pays, if that is known */
    public Proposal assignPayment(String payment, String account, @Nullable String document, LocalDate on) {
        return ofPayment(payment, on, "effect.assign", keeper -> keeper.assign(payment, account, document));
    }

    /** @param from the account on which the person saw it, if they saw it on one */
    public Proposal unassignPayment(String payment, @Nullable String from, LocalDate on) {
        return ofPayment(payment, on, "effect.unassign", keeper -> keeper.unassign(payment, from));
    }

    public Proposal dismissPayment(String payment, LocalDate on) {
        return ofPayment(payment, on, "effect.dismiss", keeper -> keeper.dismiss(payment));
    }

    public Proposal restorePayment(String payment, LocalDate on) {
        return ofPayment(payment, on, "effect.restore", keeper -> keeper.restore(payment));
    }

    /** @param amount none for the whole overpayment */
    public Proposal refund(String account, @Nullable Money amount, LocalDate on) {
        return ofAccount(on, keeper -> keeper.refund(account, amount));
    }

    /** @param amount none for all that is owed, on the document if one is named */
    public Proposal writeOff(String account, @Nullable String document, @Nullable Money amount, LocalDate on) {
        return ofAccount(on, keeper -> keeper.writeOff(account, document, amount));
    }

    public Proposal reverse(long entry, LocalDate on) {
        return ofAccount(on, keeper -> keeper.reverse(entry));
    }

    public Proposal closeMonth(YearMonth month, LocalDate on) {
        return Proposal.of(office, (sql, by) -> {
            keeper(sql, by, on).close(month);
            long waiting = new Payments(sql).countSuspense();
            return Done.of(List.of(Text.of("effect.close", month.atEndOfMonth())))
                    .warning(waiting == 0 ? List.of() : List.of(Text.of("summary.suspense", waiting)));
        });
    }

    /** None until a month has been closed. */
    public Optional<LocalDate> closedThrough() throws IOException {
        return office.turns.read(
                sql -> Optional.of(new Journal(sql).closedThrough()).filter(Days.ALWAYS::isBefore));
    }

    /** The payments that wait for a person. */
    public Rows<Payments.Booked> suspense() {
        return office.rows(sql -> new Payments(sql).suspense());
    }

    public Rows<Payments.Booked> payments(Payments.State state) {
        return office.rows(sql -> new Payments(sql).in(state));
    }

    public Payments.Booked payment(String id) throws IOException {
        return office.turns.read(sql -> payment(sql, id));
    }

    private static Payments.Booked payment(Sql sql, String id) {
        return Optional.ofNullable(new Payments(sql).of(List.of(id)).get(id))
                .orElseThrow(() -> Refusal.of("payment.unknown", id));
    }

    private Proposal ofPayment(String id, LocalDate on, String effect, Consumer<Bookkeeper> move) {
        return Proposal.of(office, (sql, by) -> {
            Payment payment = payment(sql, id).payment();
            Text which = Text.of(
                    effect,
                    Text.of(
                            "effect.payment",
                            payment.amount(),
                            payment.date(),
                            StringUtils.firstNonEmpty(payment.payer(), payment.title(), id)));
            return entered(sql, List.of(which), () -> move.accept(keeper(sql, by, on)));
        });
    }

    private Proposal ofAccount(LocalDate on, Consumer<Bookkeeper> entry) {
        return Proposal.of(office, (sql, by) -> {
            Done done = entered(sql, List.of(), () -> entry.accept(keeper(sql, by, on)));
            String account = done.accounts().get(0);
            return done.saying(Text.of("books.balance", account, new Journal(sql).balance(account)));
        });
    }

    /** Tells what the work does to each customer's balance. */
    Done entered(Sql sql, List<Text> about, Runnable work) {
        Journal journal = new Journal(sql);
        long last = journal.lastId();
        work.run();
        List<Entry> entries = IterableUtils.toList(Pages.flat(journal.after(last))).stream()
                .map(Entry.Posted::entry)
                .filter(entry -> !entry.account().isEmpty())
                .toList();
        Map<String, Money> balances = new HashMap<>(
                journal.balances(entries.stream().map(Entry::account).toList()));
        entries.forEach(entry -> balances.merge(entry.account(), entry.owed().negated(), Money::plus));
        List<Text> effects = new ArrayList<>(about);
        for (Entry entry : entries) {
            Money before = balances.getOrDefault(entry.account(), Money.ZERO);
            balances.put(entry.account(), before.plus(entry.owed()));
            Text kind = entry.settles() == null
                    ? Words.of(entry.kind())
                    : Text.of("effect.for_document", Words.of(entry.kind()), entry.settles());
            effects.add(Text.of(
                    "effect.entry",
                    office.named(sql, entry.account()),
                    kind,
                    entry.owed().abs(),
                    entry.booked(),
                    before,
                    before.plus(entry.owed())));
        }
        return Done.of(effects, entries.stream().map(Entry::account).distinct().toArray(String[]::new));
    }

    private Bookkeeper keeper(Sql sql, Hand by, LocalDate on) {
        return new Bookkeeper(sql, office.settings().issuer(), by, on);
    }
}
