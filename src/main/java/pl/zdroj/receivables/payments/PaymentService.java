package pl.zdroj.receivables.payments;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.LikelyAmounts;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.matching.LikelyCustomers;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.store.CurrentAccounts;

/** The entries that finance makes by hand, each booked on a given day. */
public record PaymentService(
        Sql sql,
        Books books,
        CurrentAccounts currentAccounts,
        UnsentLetters unsentLetters,
        LikelyCustomers likelyCustomers,
        Supplier<DocumentSettings> documentSettings) {

    /**
     * @param document the one that it pays, if that is known
     * @param amount none for all that is left of it
     */
    public Proposal assignPayment(
            String payment, String account, @Nullable String document, @Nullable Money amount, LocalDate on) {
        return ofPayment(payment, on, "effect.assign", keeper -> keeper.assign(payment, account, document, amount));
    }

    /** @param from the account on which the person saw it, if they saw it on one */
    public Proposal unassignPayment(String payment, @Nullable String from, LocalDate on) {
        return ofPayment(payment, on, "effect.unassign", keeper -> keeper.unassign(payment, from));
    }

    /** @param ledgerAccount none for the chart's account for money that is no customer's */
    public Proposal dismissPayment(
            String payment, @Nullable String ledgerAccount, @Nullable Money amount, LocalDate on) {
        return ofPayment(payment, on, "effect.dismiss", keeper -> {
            if (ledgerAccount == null && amount == null) {
                keeper.dismiss(payment);
            } else {
                keeper.moveToLedger(
                        payment,
                        requireNonNullElse(
                                ledgerAccount, documentSettings.get().chart().number(LedgerRole.OTHER)),
                        amount);
            }
        });
    }

    /** A suspected repeat is money of its own. */
    public Proposal confirmPayment(String payment, LocalDate on) {
        return ofPayment(payment, on, "effect.confirm", keeper -> keeper.confirm(payment));
    }

    public Proposal removeDuplicate(String payment, LocalDate on) {
        return ofPayment(payment, on, "effect.dismiss", keeper -> keeper.removeDuplicate(payment));
    }

    public Proposal restorePayment(String payment, LocalDate on) {
        return ofPayment(payment, on, "effect.restore", keeper -> keeper.restore(payment));
    }

    /** @param amount none for all that is owed, on the document if one is named */
    public Proposal writeOff(String account, @Nullable String document, @Nullable Money amount, LocalDate on) {
        return ofAccount(on, keeper -> keeper.writeOff(account, document, amount));
    }

    public Proposal chargeCosts(String account, Money amount, LocalDate on) {
        return books.propose(by -> {
            Money owed = new AccountBooks(sql).toPay(account).notBelowZero();
            return withBalance(
                            sql,
                            entered(sql, List.of(), () -> keeper(sql, by, on).chargeCosts(account, amount)))
                    .asking(
                            LikelyAmounts.areCosts(amount, owed)
                                    ? List.of()
                                    : List.of(Text.of("amount.odd_costs", amount, owed)));
        });
    }

    public Proposal reverse(long entry, LocalDate on) {
        return reverse(sql -> entry, on);
    }

    /** Cancels an interest note, or a subsidy's, by a reversal. */
    public Proposal cancelNote(String number, LocalDate on) {
        return reverse(
                sql -> new Letters(sql)
                        .byNumbers(List.of(number)).stream()
                                .flatMap(note -> Entry.standing(new Journal(sql).of(note.account())).stream())
                                .filter(posted -> posted.entry().reference().equals(number)
                                        && posted.entry().due() != null)
                                .findFirst()
                                .orElseThrow(() -> Refusal.of("debt.no_such_note", number))
                                .id(),
                on);
    }

    /** A reversed note that still waits in the outbox is withdrawn. */
    private Proposal reverse(ToLongFunction<Sql> entry, LocalDate on) {
        return books.propose(by -> {
            long id = entry.applyAsLong(sql);
            ChangeResult done = withBalance(
                    sql, entered(sql, List.of(), () -> keeper(sql, by, on).reverse(id)));
            Entry undone = new Journal(sql).byId(id).orElseThrow().entry();
            boolean hasGone = undone.due() != null && unsentLetters.withdraw(undone.reference(), by.why());
            return (undone.kind() == Entry.EntryType.REFUND
                            ? RefundService.reversed(sql, id, undone.account(), done)
                            : done)
                    .warning(hasGone ? List.of(Text.of("debt.note_has_gone", undone.reference())) : List.of());
        });
    }

    public Proposal closeMonth(YearMonth month, LocalDate on) {
        return books.propose(by -> {
            keeper(sql, by, on).close(month);
            long waiting = new Payments(sql).countSuspense();
            return ChangeResult.of(List.of(Text.of("effect.close", month.atEndOfMonth())))
                    .warning(waiting == 0 ? List.of() : List.of(Text.of("summary.suspense", waiting)));
        });
    }

    /** None until a month has been closed. */
    public Optional<LocalDate> closedThrough() throws IOException {
        return Optional.of(new Journal(sql).closedThrough()).filter(Days.ALWAYS::isBefore);
    }

    /** The payments that wait for a person. */
    public Rows<BookedPayment> suspense() {
        return sql.rows(() -> new Payments(sql).suspense());
    }

    public Rows<BookedPayment> payments(PaymentState state) {
        return sql.rows(() -> new Payments(sql).in(state));
    }

    public BookedPayment payment(String id) throws IOException {
        return new Payments(sql).get(id);
    }

    public List<LikelyCustomers.Likely> likelyCustomers(BookedPayment payment) throws IOException {
        return likelyCustomers.of(payment);
    }

    private Proposal ofPayment(String id, LocalDate on, String effect, Consumer<ManualEntries> move) {
        return books.propose(by -> {
            Payment payment = new Payments(sql).get(id).payment();
            Text which = Text.of(
                    effect,
                    Text.of(
                            "effect.payment",
                            payment.amount(),
                            payment.date(),
                            StringUtils.firstNonEmpty(payment.payer(), payment.title(), id)));
            ChangeResult done = entered(sql, List.of(which), () -> move.accept(keeper(sql, by, on)));
            return ChangeResult.of(
                    ListUtils.union(done.effects(), outcome(new Payments(sql).get(id))),
                    done.accounts().toArray(String[]::new));
        });
    }

    /** What became of the payment, besides any change to customers' balances. */
    private static List<Text> outcome(BookedPayment now) {
        List<Text> lines = now.allotment().shares().stream()
                .filter(share -> share.ledgerAccount() != null)
                .map(share -> Text.of("effect.to_ledger", share.amount(), requireNonNull(share.ledgerAccount())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (now.state() == PaymentState.REMOVED && !now.isShared()) {
            lines.add(Text.of("effect.duplicate"));
        } else if (now.state() == PaymentState.REPEAT) {
            lines.add(Text.of("effect.repeat"));
        } else if (!now.allotment().pair().isEmpty()
                || (now.isShared() && now.state().isSuspense())) {
            lines.add(now.message());
        }
        return lines;
    }

    private Proposal ofAccount(LocalDate on, Consumer<ManualEntries> entry) {
        return books.propose(by -> withBalance(sql, entered(sql, List.of(), () -> entry.accept(keeper(sql, by, on)))));
    }

    public static ChangeResult withBalance(Sql sql, ChangeResult done) {
        String account = done.accounts().get(0);
        return done.saying(Text.of("books.balance", account, new Journal(sql).balance(account)))
                .warning(likeTheLast(sql, account));
    }

    /** A word on the entry just made by hand, if that day has had one like it: a form may have been sent twice. */
    public static List<Text> likeTheLast(Sql sql, String account) {
        List<Entry.Posted> all = new Journal(sql).of(account);
        Entry.Posted last = Collections.max(all, Comparator.comparingLong(Entry.Posted::id));
        Entry made = last.entry();
        return Entry.standing(all).stream()
                .filter(other -> other.id() < last.id())
                .map(Entry.Posted::entry)
                .filter(other -> other.kind() == made.kind()
                        && other.booked().equals(made.booked())
                        && other.owed().equals(made.owed())
                        && Objects.equals(other.settles(), made.settles()))
                .limit(1)
                .map(other -> Text.of(
                        "books.alike", account, made.kind().label(), made.owed().abs(), made.booked()))
                .toList();
    }

    /** Tells what the work does to each customer's balance. */
    public ChangeResult entered(Sql sql, List<Text> about, Runnable work) {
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
                    ? entry.kind().label()
                    : Text.of("effect.for_document", entry.kind().label(), entry.settles());
            effects.add(Text.of(
                    "effect.entry",
                    currentAccounts.named(entry.account()),
                    kind,
                    entry.owed().abs(),
                    entry.booked(),
                    before,
                    before.plus(entry.owed())));
        }
        return ChangeResult.of(
                effects, entries.stream().map(Entry::account).distinct().toArray(String[]::new));
    }

    private ManualEntries keeper(Sql sql, ChangeAuthor by, LocalDate on) {
        return new ManualEntries(sql, documentSettings.get(), by, on);
    }
}
