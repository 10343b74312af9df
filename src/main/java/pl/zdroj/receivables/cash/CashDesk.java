package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.LikelyAmounts;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.receivables.payments.ManualEntries;
import pl.zdroj.receivables.payments.PayerCredit;
import pl.zdroj.receivables.refunds.Payout;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/**
 * Takes and pays out money, each time with a numbered voucher and its entry, in the caller's transaction. Every order names its request, and the
 * same order in the same request gives the first one's voucher, unless that has been cancelled.
 */
public final class CashDesk {
    /** Ends the title of a collector's payment, with their name after it. */
    static final String COLLECTOR = ", inkasent: ";

    private final Sql sql;
    private final DocumentSettings issuer;
    private final ChangeAuthor hand;
    private final LocalDate day;
    private final ManualEntries keeper;
    private final Journal journal;
    private final VoucherStore vouchers;

    /** @param document the one that it pays, if the customer says */
    public record Taking(
            String account,
            Money amount,
            Voucher.Method method,
            @Nullable String document) {}

    /**
     * @param form what tells one showing of a form from the next; empty for a command, which is the same request all day
     * @param again whether this is said to be more money, however like the last it is
     */
    public record Request(String form, boolean again) {
        public static Request ofCommand(boolean again) {
            return new Request("", again);
        }

        public static Request ofForm(String form) {
            return new Request(form, false);
        }
    }

    private record Draft(
            Voucher.Method method,
            Money amount,
            Buyer party,
            String title,
            @Nullable String cancels,
            Voucher.@Nullable Collected collected,
            Function<String, Entry> entry) {}

    public CashDesk(Sql sql, DocumentSettings issuer, ChangeAuthor hand, LocalDate day) {
        this.sql = sql;
        this.issuer = issuer;
        this.hand = hand;
        this.day = day;
        this.keeper = new ManualEntries(sql, issuer, hand, day);
        this.journal = new Journal(sql);
        this.vouchers = new VoucherStore(sql);
    }

    public Voucher take(Taking taking, Request request) {
        return once(request, taking.toString(), key -> issue(receipt(taking, null, ""), key));
    }

    /** One row of a collector's list, which the caller has found to be new. It is booked today, and counts from the day that it was paid. */
    public Voucher collect(Taking taking, Voucher.Collected collected, String collector) {
        if (collected.paid() != null && collected.paid().isAfter(day)) {
            throw Refusal.of("cash.paid_later", collected.paid(), day);
        }
        return issue(
                receipt(taking, collected, about(collected) + COLLECTOR + collector), "collected " + journal.lastId());
    }

    private Draft receipt(Taking taking, Voucher.@Nullable Collected collected, String titleEnd) {
        keeper.requireKnown(taking.account(), taking.document());
        journal.notePayments();
        LocalDate paid = collected == null || collected.paid() == null ? day : collected.paid();
        return new Draft(
                taking.method(),
                LikelyAmounts.requirePossible(taking.amount()),
                buyer(taking.account()),
                (taking.document() == null ? "Wpłata" : "Wpłata za " + taking.document()) + titleEnd,
                null,
                collected,
                number -> new Entry(
                        Entry.EntryType.PAYMENT,
                        taking.account(),
                        number,
                        day,
                        paid,
                        null,
                        taking.document(),
                        null,
                        issuer.chart().move(taking.amount(), taking.method().role, LedgerRole.RECEIVABLES),
                        null,
                        null));
    }

    private static String about(Voucher.Collected collected) {
        return (collected.paid() == null ? "" : ", przyjęta " + Language.POLISH.format(collected.paid()))
                + (collected.receipt() == null ? "" : ", kwit " + collected.receipt());
    }

    /** @param amount none for what was asked for, or else the whole overpayment */
    public Voucher refund(String account, @Nullable Money amount, Request request) {
        return once(request, "refund " + account + " " + amount, key -> {
            Money paid = keeper.toRefund(account, amount);
            Draft payout = new Draft(
                    Voucher.Method.CASH,
                    paid.negated(),
                    buyer(account),
                    "Zwrot nadpłaty",
                    null,
                    null,
                    number -> Entry.on(
                            day,
                            Entry.EntryType.REFUND,
                            account,
                            number,
                            null,
                            issuer.chart().move(paid, LedgerRole.RECEIVABLES, LedgerRole.CASH)));
            Voucher voucher = issue(payout, key);
            new Refunds(sql).paid(account, paid, voucher.entry(), new Payout.AtDesk());
            return voucher;
        });
    }

    /** @param toBank whether the cash leaves the till, and does not come to it */
    public Voucher transfer(Money amount, boolean toBank, Request request) {
        LikelyAmounts.requirePossible(amount);
        Money taken = toBank ? amount.negated() : amount;
        Draft draft = new Draft(
                Voucher.Method.CASH,
                taken,
                new Buyer(issuer.seller().address(), issuer.seller().nip()),
                toBank ? "Wpłata gotówki do banku" : "Zasilenie kasy",
                null,
                null,
                number -> Entry.on(
                        day,
                        Entry.EntryType.TRANSFER,
                        "",
                        number,
                        null,
                        issuer.chart().move(taken, LedgerRole.CASH, LedgerRole.TRANSIT)));
        return once(request, (toBank ? "deposit " : "top-up ") + amount, key -> issue(draft, key));
    }

    /** By a voucher for the opposite amount, so that no number goes missing. */
    public Voucher cancel(String number) {
        Voucher wrong = vouchers.get(number);
        if (wrong.cancels() != null || vouchers.isCancelled(wrong)) {
            throw Refusal.of("cash.not_cancellable", number);
        }
        Entry.Posted posted = journal.byId(wrong.entry()).orElseThrow();
        if (posted.entry().kind() == Entry.EntryType.REFUND) {
            new Refunds(sql).unpaid(posted);
        }
        return issue(
                new Draft(
                        wrong.method(),
                        wrong.amount().negated(),
                        wrong.party(),
                        "Anulowanie " + number + ": " + hand.why(),
                        number,
                        null,
                        own -> Entry.reversal(posted, day)),
                cancelling(number));
    }

    static String cancelling(String number) {
        return "cancel " + number;
    }

    /** The keys are stored, so their wording stays. */
    private Voucher once(Request request, String order, Function<String, Voucher> issuing) {
        for (int serial = 1; ; serial++) {
            String key = request.form() + day + " " + order + serial;
            Optional<Voucher> earlier = vouchers.ofRequest(key);
            if (earlier.isEmpty()) {
                return issuing.apply(key);
            } else if (!request.again() && !vouchers.isCancelled(earlier.get())) {
                return earlier.get();
            }
        }
    }

    private Voucher issue(Draft draft, String request) {
        Optional<Voucher> last = vouchers.last();
        last.filter(voucher -> day.isBefore(voucher.issued())).ifPresent(voucher -> {
            throw Refusal.of("run.before_last", day, voucher.number().text(), voucher.issued());
        });
        Money before = last.map(Voucher::cashAfter).orElse(Money.ZERO);
        Money after = draft.method() == Voucher.Method.CASH ? before.plus(draft.amount()) : before;
        if (after.signum() < 0) {
            throw Refusal.of("cash.short", before);
        }
        Legibility.unprintable(draft.title() + hand.who()).ifPresent(fault -> {
            throw new Refusal(List.of(fault));
        });
        Series series = new Series(sql, issuer.numbering());
        Series.Taken number = series.next(Voucher.typeFor(draft.amount()), day);
        series.save();
        Entry entry = draft.entry().apply(number.text());
        Voucher voucher = new Voucher(
                last.map(Voucher::id).orElse(0L) + 1,
                number,
                day,
                draft.method(),
                draft.amount(),
                entry.account(),
                draft.party(),
                draft.title(),
                hand.who(),
                journal.add(List.of(entry)),
                draft.cancels(),
                after,
                new Snapshots(sql).save(issuer),
                draft.collected());
        vouchers.add(voucher, request);
        new PayerCredit(sql, issuer.chart()).followEntriesFrom(voucher.entry());
        new AuditLog(sql).add(hand, voucher.type().code(), (number.text() + " " + entry.account()).strip());
        return voucher;
    }

    private Buyer buyer(String account) {
        List<Account> rows =
                new InputRows(sql).values(InputTable.ACCOUNTS, List.of(account)).get(account);
        if (rows == null) {
            throw Refusal.of("cli.unknown_account", account);
        }
        return new AccountRows(rows).on(day).buyer();
    }
}
