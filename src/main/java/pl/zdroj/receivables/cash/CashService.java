package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.commons.collections4.IterableUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.refunds.Refunds;

/** What can be done at the cash desk. Each act takes a request, which tells a repeated click or command from a second payment. */
public record CashService(
        Books books,
        CashDesk desk,
        ListBooking lists,
        OddAmounts oddAmounts,
        VoucherStore vouchers,
        Journal journal,
        Refunds refunds,
        Snapshots snapshots,
        Supplier<DocumentSettings> settings) {
    public Proposal take(CashDesk.Taking taking, LocalDate on, CashDesk.Request request) {
        return books.propose(by -> outcome(desk.take(taking, request, shift(by, on))));
    }

    /** All of the list that is not yet in the books, or none of it. */
    public Proposal collect(CollectorsList list, String collector, LocalDate on, CashDesk.Request request) {
        String id = request.form().isEmpty() ? UUID.randomUUID().toString() : request.form();
        return books.propose(by -> {
            ListBooking.Outcome outcome = lists.book(list, collector, id, request.again(), shift(by, on));
            if (outcome.issued().isEmpty()) {
                // A second click must show the effects that the first was confirmed with.
                return effects(outcome.known().stream()
                                .filter(voucher -> voucher.collected() != null
                                        && voucher.collected().list().equals(id))
                                .toList())
                        .repeated(Text.of("cash.list_repeated", numbers(outcome.known())));
            }
            return issued(outcome.issued()).warning(outcome.warnings()).asking(outcome.questions());
        });
    }

    /** @param amount none for what was asked for, or else the whole overpayment */
    public Proposal refund(String account, @Nullable Money amount, LocalDate on, CashDesk.Request request) {
        return books.propose(by -> outcome(desk.refund(account, amount, request, shift(by, on))));
    }

    public Proposal transfer(Money amount, boolean toBank, LocalDate on, CashDesk.Request request) {
        return books.propose(by -> outcome(desk.transfer(amount, toBank, request, shift(by, on))));
    }

    public Proposal cancel(String number, LocalDate on) {
        return books.propose(by -> outcome(new CashDesk.Result(desk.cancel(number, shift(by, on)), false)));
    }

    private Shift shift(ChangeAuthor by, LocalDate on) {
        return new Shift(by, on, settings.get());
    }

    private ChangeResult outcome(CashDesk.Result result) {
        List<Voucher> one = List.of(result.voucher());
        return refunds.withRequest(
                result.voucher().account(),
                result.repeat() ? effects(one).repeated(Text.of("cash.repeated", numbers(one))) : issued(one));
    }

    private ChangeResult issued(List<Voucher> fresh) {
        ChangeResult result = effects(fresh)
                .saying(Text.of("cash.issued", numbers(fresh)))
                .warning(alike(fresh))
                .asking(oddAmounts.among(fresh));
        for (Voucher voucher : fresh) {
            result = result.logging(voucher.type().code(), (voucher.number().text() + " " + voucher.account()).strip());
        }
        return result;
    }

    /** They name no number, since another cashier may take the next one meanwhile. */
    private static ChangeResult effects(List<Voucher> vouchers) {
        List<Text> effects = new ArrayList<>();
        if (vouchers.size() > 1) {
            effects.add(Text.of("cash.in_all", vouchers.size(), Money.sum(vouchers, Voucher::amount)));
        }
        for (Voucher voucher : vouchers) {
            Text effect = Text.of(
                    "cash.effect",
                    voucher.type().label(),
                    voucher.amount().abs(),
                    voucher.method().label(),
                    (voucher.account() + " " + voucher.party().address().name()).strip(),
                    voucher.issued());
            Text dated = voucher.paid().equals(voucher.issued())
                    ? effect
                    : Text.of("cash.effect_paid", effect, voucher.paid());
            if (voucher.cancels() != null) {
                effects.add(Text.of("cash.effect_cancels", voucher.cancels()));
            }
            effects.add(voucher.receipt() == null ? dated : Text.of("cash.effect_receipt", dated, voucher.receipt()));
        }
        return ChangeResult.of(
                effects,
                vouchers.stream()
                        .map(Voucher::account)
                        .filter(account -> !account.isEmpty())
                        .distinct()
                        .toArray(String[]::new));
    }

    private static String numbers(List<Voucher> vouchers) {
        String first = vouchers.get(0).number().text();
        return vouchers.size() == 1
                ? first
                : first + " – " + vouchers.get(vouchers.size() - 1).number().text();
    }

    private List<Text> alike(List<Voucher> fresh) {
        return fresh.stream()
                .filter(voucher -> !voucher.account().isEmpty())
                .flatMap(voucher -> vouchers.ofAccount(voucher.account()).stream()
                        .filter(other -> other.id() < fresh.get(0).id()
                                && other.issued().equals(voucher.issued())
                                && other.amount().equals(voucher.amount())
                                && !vouchers.isCancelled(other)))
                .map(other -> Text.of(
                        "cash.alike",
                        other.account(),
                        other.amount().abs(),
                        other.number().text()))
                .toList();
    }

    public List<Voucher> ofAccount(String account) {
        return vouchers.ofAccount(account);
    }

    public CashReport report(LocalDate day) {
        List<Voucher> issued = IterableUtils.toList(vouchers.in(new DayRange(day, day)));
        Money booked = Money.sum(
                issued,
                voucher -> journal.byId(voucher.entry())
                        .filter(posted -> posted.entry().booked().equals(day))
                        .map(posted -> posted.entry().on(LedgerRole.CASH))
                        .orElse(Money.ZERO));
        return new CashReport(day, vouchers.cashBefore(day), issued, booked);
    }

    public byte[] reportPdf(LocalDate day) {
        return CashPdf.report(report(day), settings.get());
    }

    public byte[] pdf(String number) {
        Voucher voucher = vouchers.get(number);
        return CashPdf.voucher(voucher, snapshots.load(voucher.issuer(), DocumentSettings.class));
    }
}
