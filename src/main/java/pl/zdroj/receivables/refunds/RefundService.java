package pl.zdroj.receivables.refunds;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.register.store.CurrentAccounts;

/** Customers' requests to have an overpayment back. */
public record RefundService(
        Books books,
        Refunds refunds,
        RefundTargets targets,
        EntryChecks checks,
        CurrentAccounts currentAccounts,
        WorkingDate workingDate,
        Supplier<DocumentSettings> settings) {
    /** @param amount none for the whole overpayment */
    public Proposal ask(String account, @Nullable Money amount, RefundWish wish, LocalDate on) {
        return books.propose(by -> ask(by, account, amount, wish, on));
    }

    /** The same as a part of another change. */
    public ChangeResult ask(ChangeAuthor by, String account, @Nullable Money amount, RefundWish wish, LocalDate on) {
        if (wish.atDesk() && wish.to() != null) {
            throw Refusal.of("refund.desk_or_account");
        }
        LocalDate day = Days.later(on, workingDate.get());
        EntryChecks.requireNotAhead(day, by, settings.get());
        Money due = checks.refundable(account, amount, day);
        BankAccount target = wish.atDesk() ? null : targets.of(account, wish.to());
        List<Text> replaced = refunds.openRequest(account).stream()
                .filter(earlier -> !earlier.amount().equals(due))
                .map(earlier -> Text.of("refund.replaces", earlier.amount()))
                .toList();
        LocalDate deadline =
                requireNonNull(refunds.ask(account, due, target, on).deadline());
        Text customer = currentAccounts.named(account);
        Text effect = target == null
                ? Text.of("refund.asked_at_desk", customer, due, deadline)
                : Text.of("refund.asked", customer, due, target.spaced(), deadline);
        return ChangeResult.of(List.of(effect, Text.of("refund.reserved")), account)
                .warning(replaced)
                .logging("refund asked", account + " " + due.zloty());
    }

    public Proposal drop(String account) {
        return books.propose(by -> {
            Refund request = refunds.openRequest(account).orElseThrow(() -> Refusal.of("refund.not_asked", account));
            refunds.save(request.in(Refund.State.CANCELLED));
            return ChangeResult.of(
                            List.of(Text.of("refund.dropped", currentAccounts.named(account), request.amount())),
                            account)
                    .logging("refund dropped", account);
        });
    }

    /** Whether a bank account is the utility's, so that no refund can go to it. */
    public boolean isOwn(BankAccount number) {
        return targets.isOwn(number);
    }

    /** Where a transfer would go unless somebody says otherwise. */
    public Optional<BankAccount> usualTarget(String account) {
        return targets.usual(account);
    }

    public List<Refund> in(Refund.State state) {
        return refunds.in(state);
    }

    public Optional<Refund> askedBy(String account) {
        return refunds.openRequest(account);
    }

    /** A word on the refund that must be paid first, if any was asked for. */
    public Optional<Text> deadline() {
        List<Refund> requests = in(Refund.State.ASKED);
        return requests.stream()
                .min(Comparator.comparing(refund -> requireNonNull(refund.askedOn())))
                .map(first ->
                        Text.of("refund.deadline", requests.size(), first.account(), requireNonNull(first.deadline())));
    }
}
