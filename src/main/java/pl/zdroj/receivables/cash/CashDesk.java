package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.LikelyAmounts;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.PayerCredit;
import pl.zdroj.receivables.refunds.Payout;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/**
 * Takes and pays out money, each time with a numbered voucher and its entry, in the caller's transaction. Every order names its request, and the
 * same order in the same request gives the first one's voucher, unless that has been cancelled.
 */
public record CashDesk(
        VoucherStore vouchers,
        Journal journal,
        Refunds refunds,
        InputRows inputRows,
        NumberSeries numbers,
        Snapshots snapshots,
        EntryChecks checks,
        PayerCredit payerCredit) {
    /** Ends the title of a collector's payment, with their name after it. */
    static final String COLLECTOR = ", inkasent: ";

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

    /** @param repeat whether the voucher is an earlier one, so that nothing was issued */
    public record Result(Voucher voucher, boolean repeat) {}

    /** @param earlier the voucher that the order has already */
    private record Place(String key, @Nullable Voucher earlier) {}

    private record Draft(
            Voucher.Method method,
            Money amount,
            Buyer party,
            String title,
            @Nullable String cancels,
            Voucher.@Nullable Collected collected,
            Function<String, Entry> entry) {}

    Result take(Taking taking, Request request, Shift shift) {
        Place place = placeOf(taking.toString(), request, shift);
        return place.earlier() != null
                ? new Result(place.earlier(), true)
                : new Result(issue(receipt(taking, null, "", shift), place.key(), shift), false);
    }

    /** One row of a collector's list, which the caller has found to be new. It is booked today, and counts from the day that it was paid. */
    Voucher collect(Taking taking, Voucher.Collected collected, String collector, Shift shift) {
        if (collected.paid() != null && collected.paid().isAfter(shift.day())) {
            throw Refusal.of("cash.paid_later", collected.paid(), shift.day());
        }
        return issue(
                receipt(taking, collected, about(collected) + COLLECTOR + collector, shift),
                "collected " + journal.lastId(),
                shift);
    }

    private Draft receipt(Taking taking, Voucher.@Nullable Collected collected, String titleEnd, Shift shift) {
        checks.requireKnown(taking.account(), taking.document());
        journal.notePayments();
        LocalDate paid = collected == null || collected.paid() == null ? shift.day() : collected.paid();
        return new Draft(
                taking.method(),
                LikelyAmounts.requirePossible(taking.amount()),
                buyer(taking.account(), shift.day()),
                (taking.document() == null ? "Wpłata" : "Wpłata za " + taking.document()) + titleEnd,
                null,
                collected,
                number -> new Entry(
                        Entry.EntryType.PAYMENT,
                        taking.account(),
                        number,
                        shift.day(),
                        paid,
                        null,
                        taking.document(),
                        null,
                        shift.settings().chart().move(taking.amount(), taking.method().role, LedgerRole.RECEIVABLES),
                        null,
                        null));
    }

    private static String about(Voucher.Collected collected) {
        return (collected.paid() == null ? "" : ", przyjęta " + Language.POLISH.format(collected.paid()))
                + (collected.receipt() == null ? "" : ", kwit " + collected.receipt());
    }

    /** @param amount none for what was asked for, or else the whole overpayment */
    Result refund(String account, @Nullable Money amount, Request request, Shift shift) {
        Place place = placeOf("refund " + account + " " + amount, request, shift);
        if (place.earlier() != null) {
            return new Result(place.earlier(), true);
        }
        Money paid = checks.toRefund(account, amount, shift.day());
        Draft payout = new Draft(
                Voucher.Method.CASH,
                paid.negated(),
                buyer(account, shift.day()),
                "Zwrot nadpłaty",
                null,
                null,
                number -> Entry.on(
                        shift.day(),
                        Entry.EntryType.REFUND,
                        account,
                        number,
                        null,
                        shift.settings().chart().move(paid, LedgerRole.RECEIVABLES, LedgerRole.CASH)));
        Voucher voucher = issue(payout, place.key(), shift);
        refunds.paid(account, paid, voucher.entry(), new Payout.AtDesk());
        return new Result(voucher, false);
    }

    /** @param toBank whether the cash leaves the till, and does not come to it */
    Result transfer(Money amount, boolean toBank, Request request, Shift shift) {
        LikelyAmounts.requirePossible(amount);
        Money taken = toBank ? amount.negated() : amount;
        Draft draft = new Draft(
                Voucher.Method.CASH,
                taken,
                new Buyer(
                        shift.settings().seller().address(),
                        shift.settings().seller().nip()),
                toBank ? "Wpłata gotówki do banku" : "Zasilenie kasy",
                null,
                null,
                number -> Entry.on(
                        shift.day(),
                        Entry.EntryType.TRANSFER,
                        "",
                        number,
                        null,
                        shift.settings().chart().move(taken, LedgerRole.CASH, LedgerRole.TRANSIT)));
        Place place = placeOf((toBank ? "deposit " : "top-up ") + amount, request, shift);
        return place.earlier() != null
                ? new Result(place.earlier(), true)
                : new Result(issue(draft, place.key(), shift), false);
    }

    /** By a voucher for the opposite amount, so that no number goes missing. */
    Voucher cancel(String number, Shift shift) {
        Voucher wrong = vouchers.get(number);
        if (wrong.cancels() != null || vouchers.isCancelled(wrong)) {
            throw Refusal.of("cash.not_cancellable", number);
        }
        Entry.Posted posted = journal.byId(wrong.entry()).orElseThrow();
        if (posted.entry().kind() == Entry.EntryType.REFUND) {
            refunds.unpaid(posted);
        }
        return issue(
                new Draft(
                        wrong.method(),
                        wrong.amount().negated(),
                        wrong.party(),
                        "Anulowanie " + number + ": " + shift.cashier().why(),
                        number,
                        null,
                        own -> Entry.reversal(posted, shift.day())),
                cancelling(number),
                shift);
    }

    static String cancelling(String number) {
        return "cancel " + number;
    }

    /** Where an order stands among its request's. The keys are stored, so their wording stays. */
    private Place placeOf(String order, Request request, Shift shift) {
        for (int serial = 1; ; serial++) {
            String key = request.form() + shift.day() + " " + order + serial;
            Voucher earlier = vouchers.ofRequest(key).orElse(null);
            if (earlier == null || (!request.again() && !vouchers.isCancelled(earlier))) {
                return new Place(key, earlier);
            }
        }
    }

    private Voucher issue(Draft draft, String request, Shift shift) {
        Optional<Voucher> last = vouchers.last();
        last.filter(voucher -> shift.day().isBefore(voucher.issued())).ifPresent(voucher -> {
            throw Refusal.of("run.before_last", shift.day(), voucher.number().text(), voucher.issued());
        });
        Money before = last.map(Voucher::cashAfter).orElse(Money.ZERO);
        Money after = draft.method() == Voucher.Method.CASH ? before.plus(draft.amount()) : before;
        if (after.signum() < 0) {
            throw Refusal.of("cash.short", before);
        }
        Legibility.unprintable(draft.title() + shift.cashier().who()).ifPresent(fault -> {
            throw new Refusal(List.of(fault));
        });
        Series.Taken number = numbers.take(shift.settings().numbering(), Voucher.typeFor(draft.amount()), shift.day());

        Entry entry = draft.entry().apply(number.text());
        Voucher voucher = new Voucher(
                last.map(Voucher::id).orElse(0L) + 1,
                number,
                shift.day(),
                draft.method(),
                draft.amount(),
                entry.account(),
                draft.party(),
                draft.title(),
                shift.cashier().who(),
                journal.add(List.of(entry)),
                draft.cancels(),
                after,
                snapshots.save(shift.settings()),
                draft.collected());
        vouchers.add(voucher, request);
        payerCredit.followEntriesFrom(voucher.entry());

        return voucher;
    }

    private Buyer buyer(String account, LocalDate on) {
        List<Account> rows =
                inputRows.values(InputTable.ACCOUNTS, List.of(account)).get(account);
        if (rows == null) {
            throw Refusal.of("cli.unknown_account", account);
        }
        return new AccountRows(rows).on(on).buyer();
    }
}
