package pl.zdroj.receivables.refunds;

import pl.zdroj.receivables.payments.BookedPayment;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.receivables.matching.IndividualAccounts;
import pl.zdroj.receivables.matching.Names;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.ManualEntries;
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.bank.ElixirOrders;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.CurrentAccounts;

/** Refunds: the customer's request, and the transfers that pay it. */
public record RefundService(
        Sql sql,
        Books books,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        EntryChecks entryChecks,
        PaymentService paymentService,
        Supplier<DocumentSettings> documentSettings) {

    /** @param amount none for the whole overpayment */
    public Proposal ask(String account, @Nullable Money amount, RefundWish wish, LocalDate on) {
        return books.propose(by -> ask(sql, by, account, amount, wish, on));
    }

    public ChangeResult ask(
            Sql sql, ChangeAuthor by, String account, @Nullable Money amount, RefundWish wish, LocalDate on) {
        if (wish.atDesk() && wish.to() != null) {
            throw Refusal.of("refund.desk_or_account");
        }
        LocalDate day = Days.later(on, workingDate.get());
        EntryChecks.requireNotAhead(day, by, documentSettings.get());
        Money due = entryChecks.refundable(account, amount, day);
        BankAccount target = wish.atDesk() ? null : target(sql, account, wish.to());
        List<Text> replaced = new Refunds(sql)
                .asked(account).stream()
                        .filter(earlier -> !earlier.amount().equals(due))
                        .map(earlier -> Text.of("refund.replaces", earlier.amount()))
                        .toList();
        LocalDate deadline =
                requireNonNull(new Refunds(sql).ask(account, due, target, on).deadline());
        new AuditLog(sql).add(by, "refund asked", account + " " + due.zloty());
        return ChangeResult.of(
                        List.of(
                                target == null
                                        ? Text.of("refund.asked_at_desk", currentAccounts.named(account), due, deadline)
                                        : Text.of(
                                                "refund.asked",
                                                currentAccounts.named(account),
                                                due,
                                                target.spaced(),
                                                deadline),
                                Text.of("refund.reserved")),
                        account)
                .warning(replaced);
    }

    /**
     * Books one refund, in a file for the bank of its own.
     *
     * @param amount none for what was asked for, or else the whole overpayment
     */
    public Proposal transfer(String account, @Nullable Money amount, @Nullable BankAccount to, LocalDate on) {
        return books.propose(by -> {
            ManualEntries keeper = keeper(sql, by, on);
            Money paid = entryChecks.toRefund(account, amount, on);
            Payout.InFile file = new Payout.InFile(new Refunds(sql).lastBatch() + 1, target(sql, account, to));
            ChangeResult done = paymentService.entered(
                    sql, List.of(line(account, paid, file.to())), () -> keeper.refund(account, paid, file));
            return new Refunds(sql)
                    .withRequest(account, done)
                    .saying(Text.of("refund.ordered", file.batch(), 1))
                    .asking(PaymentService.likeTheLast(sql, account));
        });
    }

    private Text line(String account, Money amount, BankAccount to) {
        return Text.of("refund.transfer", currentAccounts.named(account), amount, to.spaced());
    }

    /**
     * Books a transfer that was ordered some other way, and so must be in no file.
     *
     * @param amount none for what was asked for, or else the whole overpayment
     */
    public Proposal recordTransfer(String account, @Nullable Money amount, LocalDate on) {
        return books.propose(by -> {
            ChangeResult done = paymentService.entered(
                    sql, List.of(), () -> keeper(sql, by, on).refund(account, amount, new Payout.AlreadySent()));
            return new Refunds(sql)
                    .withRequest(account, PaymentService.withBalance(sql, done).and(Text.of("refund.in_no_file")));
        });
    }

    /** The books cannot call back a transfer that the bank has been given. */
    public static ChangeResult reversed(Sql sql, long entry, String account, ChangeResult done) {
        return new Refunds(sql)
                .withRequest(account, done)
                .warning(new Refunds(sql)
                        .of(account).stream()
                                .filter(refund -> refund.entry() == entry && refund.batch() > 0)
                                .map(refund -> Text.of("refund.was_in_file", refund.batch()))
                                .toList());
    }

    private ManualEntries keeper(Sql sql, ChangeAuthor by, LocalDate on) {
        return new ManualEntries(sql, documentSettings.get(), by, on);
    }

    private BankAccount target(Sql sql, String account, @Nullable BankAccount given) {
        BankAccount target = Optional.ofNullable(given)
                .or(() -> usualTarget(sql, account))
                .orElseThrow(() -> Refusal.of("refund.needs_account", account));
        if (isOwn(sql, target)) {
            throw Refusal.of("refund.own_account", target.spaced());
        }
        return target;
    }

    /** The number on an invoice is the one that people have at hand, and money sent there would come straight back. */
    public boolean isOwn(Sql sql, BankAccount number) {
        DocumentSettings issuer = documentSettings.get();
        return number.equals(issuer.seller().bankAccount())
                || !new IndividualAccounts(sql, issuer.accountPrefix())
                        .owners(List.of(number.digits()))
                        .isEmpty();
    }

    /** Where a transfer would go unless somebody says otherwise. */
    public Optional<BankAccount> usualTarget(String account) throws IOException {
        return usualTarget(sql, account);
    }

    private Optional<BankAccount> usualTarget(Sql sql, String account) {
        new AccountStates(sql).require(account);
        return new Refunds(sql).asked(account).map(Refund::bankAccount).or(() -> lastPaidFrom(sql, account));
    }

    /** Not one of a post office or a shop, which sends others' money too, nor one that has sent a refund back. */
    private Optional<BankAccount> lastPaidFrom(Sql sql, String account) {
        Address customer = requireNonNull(currentAccounts.rows(List.of(account)).get(account))
                .buyer()
                .address();
        List<Payment> payments = new Payments(sql)
                .ofAccount(account).stream().map(BookedPayment::payment).toList();
        List<String> closed = payments.stream()
                .filter(payment -> new Refunds(sql).cameBack(account, payment))
                .flatMap(payment -> Stream.ofNullable(payment.payersAccount()))
                .toList();
        return payments.stream()
                .filter(payment -> payment.payersAccount() != null
                        && !closed.contains(payment.payersAccount())
                        && payment.amount().signum() > 0
                        && Names.areAlike(Names.words(payment.payer()), customer))
                .max(Comparator.comparing(Payment::date))
                .map(payment -> new BankAccount(requireNonNull(payment.payersAccount())));
    }

    public Proposal drop(String account) {
        return books.propose(by -> {
            Refund asked = new Refunds(sql).asked(account).orElseThrow(() -> Refusal.of("refund.not_asked", account));
            new AuditLog(sql)
                    .perform(
                            by,
                            "refund dropped",
                            account,
                            () -> new Refunds(sql).save(asked.in(Refund.State.CANCELLED)));
            return ChangeResult.of(
                    List.of(Text.of("refund.dropped", currentAccounts.named(account), asked.amount())), account);
        });
    }

    /** Books every transfer that was asked for, as one numbered batch of transfers. */
    public Proposal order(LocalDate on) {
        return books.propose(by -> {
            Refunds refunds = new Refunds(sql);
            ManualEntries keeper = keeper(sql, by, on);
            long batch = refunds.lastBatch() + 1;
            List<Text> transfers = new ArrayList<>();
            List<Text> left = new ArrayList<>();
            for (Refund asked : refunds.in(Refund.State.ASKED)) {
                if (entryChecks.overpayment(asked.account(), on).compareTo(asked.amount()) < 0) {
                    left.add(Text.of("refund.used_up", asked.account(), asked.amount()));
                } else if (asked.bankAccount() == null) {
                    left.add(Text.of(
                            "refund.waits_at_desk", asked.account(), asked.amount(), requireNonNull(asked.deadline())));
                } else {
                    keeper.refund(asked.account(), asked.amount(), new Payout.InFile(batch, asked.bankAccount()));
                    transfers.add(line(asked.account(), asked.amount(), asked.bankAccount()));
                }
            }
            if (transfers.isEmpty()) {
                throw new Refusal(ListUtils.union(
                        List.of(Text.of(batch == 1 ? "refund.none" : "refund.none_since", batch - 1)), left));
            }
            new AuditLog(sql).add(by, "refund batch", Long.toString(batch));
            return ChangeResult.of(transfers)
                    .saying(Text.of("refund.ordered", batch, transfers.size()))
                    .warning(left);
        });
    }

    /** In Elixir-0, without the transfers that the bank has since made. */
    public byte[] file(long batch) throws IOException {
        Seller seller = documentSettings.get().seller();

        List<Refund> refunds = batch < 1
                ? List.of()
                : new Refunds(sql)
                        .ofBatch(batch).stream()
                                .filter(refund -> refund.state() == Refund.State.BOOKED)
                                .toList();
        if (refunds.isEmpty()) {
            throw Refusal.of("refund.empty_batch", batch);
        }
        Map<String, Account> rows =
                currentAccounts.rows(refunds.stream().map(Refund::account).toList());
        return new ElixirOrders(seller.address(), seller.bankAccount())
                .file(refunds.stream()
                        .map(refund -> new ElixirOrders.Transfer(
                                workingDate.get(),
                                refund.amount(),
                                requireNonNull(refund.bankAccount()),
                                requireNonNull(rows.get(refund.account()))
                                        .buyer()
                                        .address(),
                                ElixirOrders.REFUND + ", odbiorca " + refund.account()))
                        .toList());
    }

    public List<Refund> in(Refund.State state) throws IOException {
        return new Refunds(sql).in(state);
    }

    public Optional<Refund> askedBy(String account) throws IOException {
        return new Refunds(sql).asked(account);
    }

    /** A word on the refund that must be paid first, if any was asked for. */
    public Optional<Text> deadline() throws IOException {
        List<Refund> asked = in(Refund.State.ASKED);
        return asked.stream()
                .min(Comparator.comparing(refund -> requireNonNull(refund.asked())))
                .map(first ->
                        Text.of("refund.deadline", asked.size(), first.account(), requireNonNull(first.deadline())));
    }
}
