package pl.zdroj.receivables.payments;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.matching.KnownPayers;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.refunds.Refund;

/** What a person may decide about a payment. Each decision is booked on a given day, and refuses rather than leave the books in doubt. */
public record PaymentDecisions(
        Books books,
        PaymentMoves.Stores stores,
        Duplicates duplicates,
        KnownPayers knownPayers,
        PayerCredit payerCredit,
        EntryChecks checks,
        ManualEntries entries,
        Supplier<DocumentSettings> settings) {
    /**
     * A debit that is just one of the account's refunds or payments is paired with it.
     *
     * @param document the one that it pays, if that is known
     * @param amount none for all that is left of it
     */
    public Proposal assign(String id, String account, @Nullable String document, @Nullable Money amount, LocalDate on) {
        return decide("assign", id, payment -> account, on, (moves, payment) -> {
            checks.requireKnown(account, document);
            Money share = share(waiting(payment), amount);
            boolean whole = share.equals(payment.payment().amount());
            Optional<Refund> refund = whole ? stores.debits().refundTo(account, payment.payment()) : Optional.empty();
            Optional<BookedPayment> original = whole && share.signum() < 0
                    ? stores.debits().paymentOf(account, payment.payment())
                    : Optional.empty();
            if (refund.isPresent()) {
                moves.payOut(payment, refund.get());
            } else if (original.isPresent()) {
                moves.sendBack(payment, original.get());
            } else if (whole) {
                moves.assign(
                        payment,
                        new Matching.Found(account, Stream.ofNullable(document).toList()));
                knownPayers.remember(payment.payment(), account);
            } else {
                moves.share(payment, new Allotment.Share(account, document, null, share, 0));
            }
        });
    }

    /**
     * Takes all of it back to suspense.
     *
     * @param from the account on which the person saw it, if they saw it on one
     */
    public Proposal unassign(String id, @Nullable String from, LocalDate on) {
        return decide("unassign", id, BookedPayment::account, on, (moves, payment) -> {
            if (payment.state() == PaymentState.RETURNED) {
                throw Refusal.of("payment.was_returned", id, payment.allotment().pair());
            } else if (payment.accounts().isEmpty() && !payment.isShared()) {
                throw Refusal.of("payment.not_matched", id);
            } else if (from != null && !payment.accounts().contains(from)) {
                throw Refusal.of("payment.moved_since", id, from, payment.account());
            }
            moves.release(payment);
            knownPayers.forget(payment.payment(), payment.account());
        });
    }

    /**
     * Money that is no customer's goes to a ledger account. If nothing more is said, one that was suspected of being counted twice leaves the books.
     *
     * @param ledgerAccount none for the chart's account for such money
     * @param amount none for all that is left of it
     */
    public Proposal dismiss(String id, @Nullable String ledgerAccount, @Nullable Money amount, LocalDate on) {
        return decide("dismiss", id, on, (moves, payment) -> {
            if (ledgerAccount == null && amount == null && (payment.isSuspectedRepeat() || payment.isSuspectedVat())) {
                removeDuplicate(moves, payment);
            } else {
                String to = usable(ledgerAccount);
                moves.share(payment, new Allotment.Share("", null, to, share(waiting(payment), amount), 0));
            }
        });
    }

    private String usable(@Nullable String ledgerAccount) {
        ChartOfAccounts chart = settings.get().chart();
        String number = requireNonNullElse(ledgerAccount, chart.number(LedgerRole.OTHER));
        if (!number.matches("\\S.{0,39}")) {
            throw Refusal.of("chart.bad_number", number);
        } else if (Stream.of(
                        LedgerRole.RECEIVABLES, LedgerRole.SUSPENSE, LedgerRole.BANK, LedgerRole.CASH, LedgerRole.VAT)
                .map(chart::number)
                .anyMatch(number::equals)) {
            throw Refusal.of("payment.own_ledger_account", number);
        }
        return number;
    }

    /** A suspected repeat is money of its own. */
    public Proposal confirm(String id, LocalDate on) {
        return decide("confirm", id, on, (moves, payment) -> {
            if (!payment.isSuspectedRepeat()) {
                throw Refusal.of("payment.not_suspected", id);
            }
            duplicates.confirm(moves, payment, settings.get().accountPrefix());
        });
    }

    /** For money that was counted twice. */
    public Proposal removeDuplicate(String id, LocalDate on) {
        return decide("dismiss", id, on, this::removeDuplicate);
    }

    private void removeDuplicate(PaymentMoves moves, BookedPayment payment) {
        if (waiting(payment).isShared()) {
            throw Refusal.of("payment.partly_assigned", payment.id());
        }
        duplicates.remove(moves, payment, settings.get().accountPrefix());
    }

    /** Brings a dismissed payment, or a debit that seemed unrelated, to suspense. */
    public Proposal restore(String id, LocalDate on) {
        return decide("restore", id, on, (moves, payment) -> {
            if (!EnumSet.of(PaymentState.REMOVED, PaymentState.REPEAT, PaymentState.UNRELATED)
                    .contains(payment.state())) {
                throw Refusal.of("payment.not_dismissed", id);
            }
            moves.release(payment);
        });
    }

    private static BookedPayment waiting(BookedPayment payment) {
        if (!payment.state().isSuspense()) {
            throw Refusal.of("payment.not_in_suspense", payment.id());
        }
        return payment;
    }

    private static Money share(BookedPayment payment, @Nullable Money amount) {
        if (amount != null
                && (amount.signum() == 0
                        || amount.abs().compareTo(payment.left().abs()) > 0
                        || (amount.signum() < 0 && payment.left().signum() > 0))) {
            throw Refusal.of("payment.share_too_big", payment.left().abs());
        }
        return amount == null
                ? payment.left()
                : payment.left().signum() < 0 ? amount.abs().negated() : amount;
    }

    private Proposal decide(String what, String id, LocalDate on, BiConsumer<PaymentMoves, BookedPayment> move) {
        return decide(what, id, payment -> "", on, move);
    }

    /** @param account the one that the log is to name */
    private Proposal decide(
            String what,
            String id,
            Function<BookedPayment, String> account,
            LocalDate on,
            BiConsumer<PaymentMoves, BookedPayment> move) {
        return books.propose(by -> {
            BookedPayment booked = stores.payments().get(id);
            Payment payment = booked.payment();
            ChartOfAccounts chart = EntryChecks.chartFor(on, by, settings.get());
            PaymentMoves moves = new PaymentMoves(stores, chart, on, Text.plain(by.why()));
            Text which = Text.of(
                    "effect.payment",
                    payment.amount(),
                    payment.date(),
                    StringUtils.firstNonEmpty(payment.payer(), payment.title(), id));
            ChangeResult done = entries.effectsOf(
                    List.of(Text.of("effect." + what, which)),
                    () -> payerCredit.after(() -> move.accept(moves, booked)));
            for (Text line : outcome(stores.payments().get(id))) {
                done = done.and(line);
            }
            return done.logging("payment " + what, (id + " " + account.apply(booked)).strip());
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
}
