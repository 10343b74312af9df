package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.List;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;

/**
 * One day at the cash desk.
 *
 * @param booked what the journal says of the same vouchers' cash
 */
public record CashReport(LocalDate day, Money opening, List<Voucher> vouchers, Money booked) {
    public static CashReport of(Sql sql, LocalDate day) {
        List<Voucher> vouchers = IterableUtils.toList(new VoucherStore(sql).in(new DayRange(day, day)));
        Journal journal = new Journal(sql);
        return new CashReport(
                day,
                new VoucherStore(sql).cashBefore(day),
                vouchers,
                Money.sum(
                        vouchers,
                        voucher -> journal.byId(voucher.entry())
                                .filter(posted -> posted.entry().booked().equals(day))
                                .map(posted -> posted.entry().on(LedgerRole.CASH))
                                .orElse(Money.ZERO)));
    }

    public Money taken() {
        return Money.sum(vouchers, voucher -> voucher.cash().notBelowZero());
    }

    public Money paidOut() {
        return Money.sum(vouchers, voucher -> voucher.cash().negated().notBelowZero());
    }

    public Money byCard() {
        return Money.sum(vouchers, voucher -> voucher.amount().minus(voucher.cash()));
    }

    public Money closing() {
        return opening.plus(taken()).minus(paidOut());
    }

    public boolean agreesWithJournal() {
        return booked.equals(taken().minus(paidOut()));
    }
}
