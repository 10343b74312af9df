package pl.zdroj.reports.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;

/** Adds up how much of what fell due on some days had been paid by their end, and what was overdue then. */
final class DebtTally {
    /** The longest delay of each band but the last, in days. */
    static final List<Integer> BANDS = List.of(30, 90, 365);

    private final DayRange days;

    Money fellDue = Money.ZERO;
    Money paid = Money.ZERO;
    long debtors;
    final List<Money> overdue = new ArrayList<>(Collections.nCopies(BANDS.size() + 1, Money.ZERO));

    DebtTally(DayRange days) {
        this.days = days;
    }

    void add(AccountBook book) {
        List<Debt> debts = book.settledOn(days.last()).debts();
        debtors += debts.stream().anyMatch(debt -> debt.isOverdueOn(days.last())) ? 1 : 0;
        for (Debt debt : debts) {
            if (days.contains(debt.due())) {

                Money collected = Money.sum(debt.parts(), part -> part.waived() ? Money.ZERO : part.amount());
                fellDue = fellDue.plus(debt.amount());
                paid = paid.plus(collected);
            }
            if (debt.isOverdueOn(days.last())) {
                int band = (int) BANDS.stream()
                        .filter(longest -> Days.between(debt.due(), days.last()) > longest)
                        .count();
                overdue.set(band, overdue.get(band).plus(debt.open()));
            }
        }
    }

    Money overdue() {
        return Money.sum(overdue, amount -> amount);
    }
}
