package pl.zdroj.receivables.cash;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.dunning.LetterPdf;
import pl.zdroj.receivables.refunds.RefundService;

/** The cash desk. Each act takes a request, which tells a repeated click or command from a second payment. */
public record CashService(Sql sql, Books books, Supplier<DocumentSettings> documentSettings) {

    public Proposal take(CashDesk.Taking taking, LocalDate on, CashDesk.Request request) {
        return atDesk(on, desk -> desk.take(taking, request));
    }

    /** All of the list that is not yet in the books, or none of it. */
    public Proposal collect(CollectorsList list, String collector, LocalDate on, CashDesk.Request request) {
        String id = request.form().isEmpty() ? UUID.randomUUID().toString() : request.form();
        return books.propose(by -> {
            ListBooking.Outcome outcome =
                    new ListBooking(sql, desk(sql, by, on), on).book(list, collector, id, request.again());
            if (outcome.issued().isEmpty()) {
                // A second click must show the effects that the first was confirmed with.
                return effects(outcome.known().stream()
                                .filter(voucher -> voucher.collected() != null
                                        && voucher.collected().list().equals(id))
                                .toList())
                        .repeated(Text.of("cash.list_repeated", numbers(outcome.known())));
            }
            return issued(sql, outcome.issued()).warning(outcome.warnings()).asking(outcome.questions());
        });
    }

    /** @param amount none for what was asked for, or else the whole overpayment */
    public Proposal refund(String account, @Nullable Money amount, LocalDate on, CashDesk.Request request) {
        return atDesk(on, desk -> desk.refund(account, amount, request));
    }

    public Proposal transfer(Money amount, boolean toBank, LocalDate on, CashDesk.Request request) {
        return atDesk(on, desk -> desk.transfer(amount, toBank, request));
    }

    public Proposal cancel(String number, LocalDate on) {
        return atDesk(on, desk -> desk.cancel(number));
    }

    private CashDesk desk(Sql sql, ChangeAuthor by, LocalDate on) {
        return new CashDesk(sql, documentSettings.get(), by, on);
    }

    private Proposal atDesk(LocalDate on, Function<CashDesk, Voucher> work) {
        return books.propose(by -> {
            long before = new VoucherStore(sql).last().map(Voucher::id).orElse(0L);
            Voucher voucher = work.apply(desk(sql, by, on));
            return RefundService.withRequest(
                    sql,
                    voucher.account(),
                    voucher.id() > before
                            ? issued(sql, List.of(voucher))
                            : effects(List.of(voucher))
                                    .repeated(Text.of(
                                            "cash.repeated", voucher.number().text())));
        });
    }

    private static ChangeResult issued(Sql sql, List<Voucher> fresh) {
        return effects(fresh)
                .saying(Text.of("cash.issued", numbers(fresh)))
                .warning(alike(sql, fresh, fresh.get(0).id() - 1))
                .asking(new OddAmounts(sql).among(fresh));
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
                    Words.of(voucher.type()),
                    voucher.amount().abs(),
                    Words.of(voucher.method()),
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

    private static List<Text> alike(Sql sql, List<Voucher> fresh, long before) {
        VoucherStore all = new VoucherStore(sql);
        return fresh.stream()
                .filter(voucher -> !voucher.account().isEmpty())
                .flatMap(voucher -> all.ofAccount(voucher.account()).stream()
                        .filter(other -> other.id() <= before
                                && other.issued().equals(voucher.issued())
                                && other.amount().equals(voucher.amount())
                                && !all.isCancelled(other)))
                .map(other -> Text.of(
                        "cash.alike",
                        other.account(),
                        other.amount().abs(),
                        other.number().text()))
                .toList();
    }

    public List<Voucher> ofAccount(String account) throws IOException {
        return new VoucherStore(sql).ofAccount(account);
    }

    public CashReport report(LocalDate day) throws IOException {
        return CashReport.of(sql, day);
    }

    public byte[] reportPdf(LocalDate day) throws IOException {
        return LetterPdf.render(report(day), documentSettings.get());
    }

    public byte[] pdf(String number) throws IOException {

        Voucher voucher = new VoucherStore(sql).get(number);
        return LetterPdf.render(voucher, new Snapshots(sql).load(voucher.issuer(), DocumentSettings.class));
    }
}
