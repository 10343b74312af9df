package pl.zdroj.rating.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Rules;

/**
 * Another person's name on an account that has been somebody's. Only a clerk can tell a new name from a new owner.
 *
 * @param known the customer's row as it was last billed, or else as the account began or was moved in
 * @param row the first that names somebody else
 */
public record Newcomer(Account known, Account row) {

    /** On the account, or on the payer that its last bill went to. */
    public static Optional<Newcomer> on(AccountData stored, Rules rules) {
        return on(Takeover.of(stored, rules.office().goLive()), rules.today().date());
    }

    private static Optional<Newcomer> on(AccountData data, LocalDate today) {
        return onPayer(data, today).or(() -> own(data, today));
    }

    public static Optional<Hold> hold(AccountData data, LocalDate today) {
        return on(data, today).map(Newcomer::hold);
    }

    private static Optional<Newcomer> own(AccountData data, LocalDate today) {
        if (data.rows().isEmpty()) {
            return Optional.empty();
        }
        AccountRows rows = new AccountRows(data.rows());
        Optional<Bill> last = lastBill(data);
        LocalDate since = last.map(bill -> bill.period().last())
                .orElseGet(() -> rows.on(today).contract().start());
        Account known = last.map(Bill::account)
                .or(() -> asMovedIn(data, rows.on(since)))
                .orElseGet(() -> rows.on(since));
        return among(rows, known, since, today).filter(found -> !found.hasAllInvoices(data, rows));
    }

    /** An account from the previous system was somebody's before its first invoice here. */
    private static Optional<Account> asMovedIn(AccountData data, Account row) {
        return Optional.ofNullable(row.contract().originalStart())
                .filter(row.contract().start()::isAfter)
                .flatMap(any -> data.ties().firstRow().get());
    }

    private static Optional<Newcomer> onPayer(AccountData data, LocalDate today) {
        return lastBill(data)
                .flatMap(bill -> Optional.ofNullable(bill.terms().payer())
                        .filter(payer -> !data.rows().isEmpty()
                                && payer.id()
                                        .equals(new AccountRows(data.rows())
                                                .on(today)
                                                .arranged()
                                                .payer()))
                        .flatMap(payer -> Optional.ofNullable(
                                        data.ties().payers().get(payer.id()))
                                .filter(rows -> !rows.isEmpty())
                                .map(AccountRows::new)
                                .flatMap(
                                        rows -> among(rows, payer, bill.period().last(), today)
                                                .filter(found -> !found.hasAllInvoices(data, rows)))));
    }

    private static Optional<Bill> lastBill(AccountData data) {
        return Optional.ofNullable(data.past().latest())
                .or(() -> data.charges().all().isEmpty()
                        ? Optional.empty()
                        : data.charges().extraBills().get().stream().reduce((earlier, later) -> later))
                .map(BilledPeriod::bill);
    }

    private static Optional<Newcomer> among(AccountRows rows, Account known, LocalDate since, LocalDate today) {
        return rows.between(since, Days.earlier(today, rows.end())).stream()
                .filter(row -> !row.details().erased() && !rows.areOneCustomer(row.buyer(), known.buyer()))
                .findFirst()
                .map(row -> new Newcomer(known, row));
    }

    /** Correcting every invoice to the new name says that it was the right one all along. */
    private boolean hasAllInvoices(AccountData data, AccountRows rows) {
        List<Buyer> invoiced = Stream.concat(
                        data.past().endingFrom(Days.ALWAYS).stream(), data.charges().extraBills().get().stream())
                .filter(period -> period.state() == BilledPeriod.State.BILLED
                        && period.bill().buyer().id().equals(row.id()))
                .flatMap(period -> Stream.ofNullable(period.invoice()))
                .map(BilledPeriod.Invoice::buyer)
                .toList();
        return !invoiced.isEmpty() && invoiced.stream().allMatch(buyer -> rows.areOneCustomer(buyer, row.buyer()));
    }

    private Hold hold() {
        return Hold.of(
                HoldReason.NAME_CHANGED,
                "hold.name_changed",
                row.id(),
                known.buyer().premises().name(),
                row.buyer().premises().name());
    }
}
