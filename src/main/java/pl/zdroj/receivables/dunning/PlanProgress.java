package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;

/** How an instalment plan stands on a day. */
record PlanProgress(State state, Text why) {
    public enum State {
        KEPT,
        BROKEN,
        PAID_OFF
    }

    /**
     * A plan is kept while its debts, with the current bills that are late, come to no more than the instalments still to come.
     * They are taken together, since a payment that names nothing goes to the oldest debt, whichever it was meant for.
     *
     * @param graceDays how long overdue a current bill is before it is late
     */
    static PlanProgress of(DebtNote plan, List<Debt> debts, LocalDate day, int graceDays) {
        List<DebtNote.Instalment> toCome = plan.instalments().stream()
                .filter(instalment -> !instalment.due().isBefore(day))
                .toList();
        Money left = Money.sum(debts, debt -> debt.due().isBefore(plan.day()) ? debt.open() : Money.ZERO);
        if (toCome.isEmpty() && left.signum() == 0) {
            return new PlanProgress(State.PAID_OFF, Text.of("plan.paid_off"));
        }
        List<Debt> newer =
                debts.stream().filter(debt -> !debt.due().isBefore(plan.day())).toList();
        List<Debt> late = newer.stream()
                .filter(debt -> debt.entry().kind() != Entry.EntryType.COSTS
                        && debt.isOverdueOn(day)
                        && Days.between(debt.due(), day) >= graceDays)
                .toList();
        Money takenByCosts = Money.sum(
                newer,
                debt -> debt.entry().kind() == Entry.EntryType.COSTS
                        ? debt.amount().minus(debt.open())
                        : Money.ZERO);
        Money behind = left.minus(Money.sum(toCome, DebtNote.Instalment::amount));
        Money missing =
                behind.plus(Money.sum(late, Debt::open).minus(takenByCosts).notBelowZero());
        if (missing.signum() <= 0) {
            return new PlanProgress(
                    State.KEPT,
                    Text.of("plan.kept", toCome.get(0).amount(), toCome.get(0).due()));
        }
        return new PlanProgress(
                State.BROKEN,
                behind.signum() > 0
                        ? Text.of("plan.behind", behind)
                        : Text.of(
                                "plan.bill_late",
                                late.get(0).entry().reference(),
                                late.get(0).due()));
    }
}
