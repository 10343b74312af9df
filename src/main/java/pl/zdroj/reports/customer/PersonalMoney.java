package pl.zdroj.reports.customer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.AccountDocuments;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.ContentTables;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.receivables.cash.Voucher;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.dunning.DebtNote;
import pl.zdroj.receivables.dunning.DebtNotes;
import pl.zdroj.receivables.payments.BookedPayment;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.store.OldInvoices;
import pl.zdroj.reports.exports.LedgerExports;
import pl.zdroj.reports.runfolder.LedgerRows;

/** What the books hold about one customer's bills, payments and debts. */
public record PersonalMoney(
        AccountDocuments accountDocuments,
        ContentTables contentTables,
        OldInvoices oldInvoices,
        LedgerExports ledgerExports,
        Payments payments,
        VoucherStore vouchers,
        Refunds refunds,
        DebtNotes debtNotes) {
    List<Listing> of(String account, Language language) {
        return List.of(
                lines(account),
                ledgerExports.statement(account, new DayRange(Days.ALWAYS, Days.NEVER)),
                payments(account),
                vouchers(account),
                refunds(account),
                arrangements(account, language),
                oldInvoices(account));
    }

    /** Of a payer's invoice, only the account's own lines. */
    private Listing lines(String account) {
        List<Document> all = accountDocuments.of(account);
        List<Content> contents = contentTables.of(all);
        return new Listing(
                "lines",
                LedgerRows.LINE,
                IntStream.range(0, all.size())
                        .boxed()
                        .flatMap(i -> contents.get(i).rows().stream()
                                .filter(row -> row.account().equals(account))
                                .map(row -> LedgerRows.of(all.get(i), row)))
                        .toList());
    }

    private Listing payments(String account) {
        return new ListingOf<>(
                        "payments",
                        payments.ofAccount(account).stream()
                                .sorted(Comparator.comparing(BookedPayment::id))
                                .toList())
                .with("id", BookedPayment::id)
                .with("date", booked -> booked.payment().date())
                .with("amount", booked -> booked.shareOf(account))
                .with("payer", booked -> booked.payment().payer())
                .with("title", booked -> booked.payment().title())
                .with("bank_account", booked -> booked.payment().payersAccount())
                .listing();
    }

    private Listing vouchers(String account) {
        return new ListingOf<>("vouchers", vouchers.ofAccount(account))
                .with("number", voucher -> voucher.number().text())
                .with("issued", Voucher::issued)
                .with("amount", Voucher::amount)
                .with("title", Voucher::title)
                .listing();
    }

    private Listing refunds(String account) {
        return new ListingOf<>("refunds", refunds.of(account))
                .with("date", Refund::askedOn)
                .with("amount", Refund::amount)
                .with("state", Refund::state)
                .with("bank_account", Refund::spacedBankAccount)
                .listing();
    }

    private Listing arrangements(String account, Language language) {
        return new ListingOf<>(
                        "arrangements",
                        debtNotes.of(List.of(account)).apply(account).notes())
                .with("date", DebtNote::day)
                .with(
                        "message",
                        note -> Text.join(" ", ListUtils.union(List.of(note.inWords()), note.schedule()))
                                .in(language))
                .with("reason", DebtNote::why)
                .listing();
    }

    private Listing oldInvoices(String account) {
        return new ListingOf<>("old-invoices", Pages.flat(Pages.mapped(oldInvoices.of(account), OldInvoice::lines)))
                .with("number", OldLine::number)
                .with("issued", OldLine::issued)
                .with("kind", OldLine::kind)
                .with("from", line -> line.days().first())
                .with("to", line -> line.days().last())
                .with("quantity", OldLine::quantity)
                .with("price", OldLine::price)
                .with("net", OldLine::net)
                .listing();
    }
}
