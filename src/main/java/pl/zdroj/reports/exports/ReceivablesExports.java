package pl.zdroj.reports.exports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.collections4.IterableUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.receivables.cash.VoucherStore;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.dunning.Ladder;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.receivables.refunds.Refunds;

/** The cash desk, refunds, and debts to be recovered. */
record ReceivablesExports(Sql sql, DayRange days, Language language) {
    Listing cash() {
        return new Listing(
                "cash",
                List.of(
                        "number",
                        "date",
                        "account",
                        "name",
                        "title",
                        "method",
                        "amount",
                        "cash_after",
                        "who",
                        "entry",
                        "paid_on",
                        "receipt"),
                Pages.mapped(
                        new VoucherStore(sql).in(days),
                        voucher -> Sql.values(
                                voucher.number().text(),
                                voucher.issued(),
                                voucher.account(),
                                voucher.party().address().name(),
                                voucher.title(),
                                voucher.method(),
                                voucher.amount(),
                                voucher.cashAfter(),
                                voucher.cashier(),
                                voucher.entry(),
                                voucher.paid(),
                                voucher.receipt())));
    }

    /** By the day on which each was asked for, or else booked. */
    Listing refunds() {
        Journal journal = new Journal(sql);
        Function<Refund, LocalDate> day = refund -> Objects.requireNonNullElseGet(
                refund.asked(),
                () -> journal.byId(refund.entry()).orElseThrow().entry().booked());
        return new Listing(
                "refunds",
                List.of("account", "date", "amount", "state", "deadline", "bank_account", "batch"),
                Pages.mapped(
                        IterableUtils.filteredIterable(
                                new Refunds(sql).all(), refund -> days.contains(day.apply(refund))),
                        refund -> Sql.values(
                                refund.account(),
                                day.apply(refund),
                                refund.amount(),
                                refund.state(),
                                refund.deadline(),
                                refund.bankAccount() == null
                                        ? null
                                        : refund.bankAccount().spaced(),
                                refund.batch() == 0 ? null : refund.batch())));
    }

    Listing debtors(DunningTerms terms) {
        return new Listing(
                "debtors",
                List.of("account", "name", "address", "overdue", "oldest_due", "step", "message"),
                Pages.mapped(new Debtors(sql, terms).inArrears(days.last()), debtor -> {
                    Ladder.Step step = new Ladder(terms).next(debtor);
                    Address address = debtor.account().buyer().address();
                    return Sql.values(
                            debtor.account().id(),
                            address.name(),
                            address.line(),
                            debtor.arrears(),
                            debtor.oldestDue(),
                            step.kind(),
                            step.why().in(language));
                }));
    }

    /** Open debts that lapse within a year of the day, or have lapsed. */
    Listing limitation(DunningTerms terms) {
        return new Listing(
                "limitation",
                List.of("account", "name", "reference", "due", "open", "lapses"),
                Pages.flat(Pages.mapped(
                        new Debtors(sql, terms).owing(days.last()),
                        debtor -> debtor.debts().stream()
                                .filter(debt -> debt.open().signum() > 0
                                        && !debtor.lapseOf(debt)
                                                .isAfter(days.last().plusYears(1)))
                                .map(debt -> Sql.values(
                                        debtor.account().id(),
                                        debtor.account().buyer().address().name(),
                                        debt.entry().reference(),
                                        debt.due(),
                                        debt.open(),
                                        debtor.lapseOf(debt)))
                                .toList())));
    }

    Listing reconciliation(List<Reconciliation.Comparison> comparisons) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Reconciliation.Comparison one : comparisons) {
            rows.add(Sql.values(
                    one.name(),
                    one.register(),
                    one.journal(),
                    one.difference(),
                    one.verdict(),
                    one.title().in(language)));
            one.items()
                    .forEach(item -> rows.add(Sql.values(
                            one.name(),
                            null,
                            null,
                            item.amount(),
                            null,
                            item.what().in(language))));
        }
        return new Listing(
                "reconciliation", List.of("check", "register", "journal", "difference", "verdict", "message"), rows);
    }
}
