package pl.zdroj.receivables.refunds;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.ManualEntries;
import pl.zdroj.register.bank.ElixirOrders;
import pl.zdroj.register.store.CurrentAccounts;

/** Books the refunds that go by transfer, and makes the files that order them at the bank. */
public record RefundTransfers(
        Books books,
        Refunds refunds,
        RefundTargets targets,
        EntryChecks checks,
        ManualEntries entries,
        CurrentAccounts currentAccounts,
        WorkingDate workingDate,
        Supplier<DocumentSettings> settings) {
    /**
     * Books one refund, in a file for the bank of its own.
     *
     * @param amount none for what was asked for, or else the whole overpayment
     */
    public Proposal transfer(String account, @Nullable Money amount, @Nullable BankAccount to, LocalDate on) {
        return books.propose(by -> {
            ChartOfAccounts chart = EntryChecks.chartFor(on, by, settings.get());
            Money paid = checks.toRefund(account, amount, on);
            Payout.InFile file = new Payout.InFile(refunds.lastBatch() + 1, targets.of(account, to));
            ChangeResult done = book(List.of(line(account, paid, file.to())), entry(account, paid, on, chart), file);
            return refunds.withRequest(account, done)
                    .saying(Text.of("refund.ordered", file.batch(), 1))
                    .asking(entries.likeTheLast(account));
        });
    }

    /**
     * Books a transfer that was ordered some other way, and so must be in no file.
     *
     * @param amount none for what was asked for, or else the whole overpayment
     */
    public Proposal recordSent(String account, @Nullable Money amount, LocalDate on) {
        return books.propose(by -> {
            ChartOfAccounts chart = EntryChecks.chartFor(on, by, settings.get());
            Entry entry = entry(account, checks.toRefund(account, amount, on), on, chart);
            ChangeResult done = entries.withBalance(book(List.of(), entry, new Payout.AlreadySent()));
            return refunds.withRequest(account, done.and(Text.of("refund.in_no_file")));
        });
    }

    /** Books every transfer that was asked for, as one numbered batch of transfers. */
    public Proposal orderAll(LocalDate on) {
        return books.propose(by -> {
            ChartOfAccounts chart = EntryChecks.chartFor(on, by, settings.get());
            long batch = refunds.lastBatch() + 1;
            ChangeResult done = ChangeResult.of(List.of());
            List<Text> left = new ArrayList<>();
            for (Refund request : refunds.in(Refund.State.ASKED)) {
                String account = request.account();
                if (checks.overpayment(account, on).compareTo(request.amount()) < 0) {
                    left.add(Text.of("refund.used_up", account, request.amount()));
                } else if (request.bankAccount() == null) {
                    left.add(Text.of(
                            "refund.waits_at_desk", account, request.amount(), requireNonNull(request.deadline())));
                } else {
                    Entry entry = entry(account, request.amount(), on, chart);
                    ChangeResult.Logged act = book(List.of(), entry, new Payout.InFile(batch, request.bankAccount()))
                            .log()
                            .get(0);
                    done = done.and(line(account, request.amount(), request.bankAccount()))
                            .logging(act.what(), act.subject());
                }
            }
            if (done.effects().isEmpty()) {
                throw new Refusal(ListUtils.union(
                        List.of(Text.of(batch == 1 ? "refund.none" : "refund.none_since", batch - 1)), left));
            }
            return done.saying(Text.of("refund.ordered", batch, done.effects().size()))
                    .warning(left)
                    .logging("refund batch", Long.toString(batch));
        });
    }

    private static Entry entry(String account, Money amount, LocalDate on, ChartOfAccounts chart) {
        return Entry.on(
                on,
                Entry.EntryType.REFUND,
                account,
                "",
                null,
                chart.move(amount, LedgerRole.RECEIVABLES, LedgerRole.BANK));
    }

    private ChangeResult book(List<Text> about, Entry entry, Payout how) {
        ChangeResult done = entries.post(about, entry);
        refunds.paid(entry.account(), entry.owed(), entries.journal().lastId(), how);
        return done;
    }

    private Text line(String account, Money amount, BankAccount to) {
        return Text.of("refund.transfer", currentAccounts.named(account), amount, to.spaced());
    }

    /** In Elixir-0, without the transfers that the bank has since made. */
    public byte[] file(long batch) {
        Seller seller = settings.get().seller();
        List<Refund> unpaid = batch < 1
                ? List.of()
                : refunds.ofBatch(batch).stream()
                        .filter(refund -> refund.state() == Refund.State.BOOKED)
                        .toList();
        if (unpaid.isEmpty()) {
            throw Refusal.of("refund.empty_batch", batch);
        }
        Map<String, Account> rows =
                currentAccounts.rows(unpaid.stream().map(Refund::account).toList());
        return new ElixirOrders(seller.address(), seller.bankAccount())
                .file(unpaid.stream()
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
}
