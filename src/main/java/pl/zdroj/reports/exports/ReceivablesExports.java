package pl.zdroj.reports.exports;

import static pl.zdroj.reports.exports.Export.Filter.ACCOUNT;
import static pl.zdroj.reports.exports.Export.Filter.AS_OF;
import static pl.zdroj.reports.exports.Export.Filter.DAYS;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.Account;
import pl.zdroj.receivables.cash.Voucher;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.dunning.Debtor;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.dunning.Ladder;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.reports.runfolder.RunListings;

/** The exports of the cash desk, of refunds, and of debts to be recovered. */
public record ReceivablesExports(
        VoucherStore vouchers,
        Refunds refunds,
        Journal journal,
        Debtors debtors,
        RunListings runListings,
        Supplier<DunningTerms> terms) {
    static final List<Export> ALL = List.of(
            Export.table("suspense", (from, order) -> from.receivables().suspense(order), DAYS),
            Export.table("cash", (from, order) -> from.receivables().cash(order.days()), DAYS, ACCOUNT),
            Export.table("refunds", (from, order) -> from.receivables().refunds(order.days()), DAYS, ACCOUNT),
            Export.table("debtors", (from, order) -> from.receivables().debtors(order), AS_OF, ACCOUNT),
            Export.table(
                    "limitation", (from, order) -> from.receivables().limitation(order.lastDay()), AS_OF, ACCOUNT));

    private Listing suspense(ExportOrder order) {
        return runListings
                .suspense(order.language())
                .where(
                        "date",
                        date -> date instanceof LocalDate paid && order.days().contains(paid));
    }

    private Listing cash(DayRange days) {
        return new ListingOf<>("cash", vouchers.in(days))
                .with("number", voucher -> voucher.number().text())
                .with("date", Voucher::issued)
                .with("account", Voucher::account)
                .with("name", voucher -> voucher.party().address().name())
                .with("title", Voucher::title)
                .with("method", Voucher::method)
                .with("amount", Voucher::amount)
                .with("cash_after", Voucher::cashAfter)
                .with("who", Voucher::cashier)
                .with("entry", Voucher::entry)
                .with("paid_on", Voucher::paid)
                .with("receipt", Voucher::receipt)
                .listing();
    }

    /** By the day on which each was asked for, or else booked. */
    private Listing refunds(DayRange days) {
        Function<Refund, LocalDate> day = refund -> Objects.requireNonNullElseGet(
                refund.askedOn(),
                () -> journal.byId(refund.entry()).orElseThrow().entry().booked());
        Iterable<Refund> rows =
                IterableUtils.filteredIterable(refunds.all(), refund -> days.contains(day.apply(refund)));
        return new ListingOf<>("refunds", rows)
                .with("account", Refund::account)
                .with("date", day::apply)
                .with("amount", Refund::amount)
                .with("state", Refund::state)
                .with("deadline", Refund::deadline)
                .with("bank_account", Refund::spacedBankAccount)
                .with("batch", refund -> refund.batch() == 0 ? null : refund.batch())
                .listing();
    }

    private Listing debtors(ExportOrder order) {
        record Row(Debtor debtor, Address address, Ladder.Step step) {}
        Ladder ladder = new Ladder(terms.get());
        Iterable<Row> rows = Pages.mapped(
                debtors.inArrears(order.lastDay()),
                debtor -> new Row(debtor, debtor.account().buyer().address(), ladder.next(debtor)));
        return new ListingOf<>("debtors", rows)
                .with("account", row -> row.debtor().account().id())
                .with("name", row -> row.address().name())
                .with("address", row -> row.address().line())
                .with("overdue", row -> row.debtor().arrears())
                .with("oldest_due", row -> row.debtor().oldestDue())
                .with("step", row -> row.step().kind())
                .with("message", row -> row.step().why().in(order.language()))
                .listing();
    }

    /** Open debts that lapse within a year of the day, or have lapsed. */
    private Listing limitation(LocalDate day) {
        record Row(Account account, Debt debt, LocalDate lapses) {}
        Iterable<Row> rows = Pages.flat(Pages.mapped(
                debtors.owing(day),
                debtor -> debtor.debts().stream()
                        .filter(debt -> debt.open().signum() > 0)
                        .map(debt -> new Row(debtor.account(), debt, debtor.lapseOf(debt)))
                        .filter(row -> !row.lapses().isAfter(day.plusYears(1)))
                        .toList()));
        return new ListingOf<>("limitation", rows)
                .with("account", row -> row.account().id())
                .with("name", row -> row.account().buyer().address().name())
                .with("reference", row -> row.debt().entry().reference())
                .with("due", row -> row.debt().due())
                .with("open", row -> row.debt().open())
                .with("lapses", Row::lapses)
                .listing();
    }
}
