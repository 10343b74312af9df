package pl.zdroj.receivables.dunning;

import com.google.common.collect.Streams;
import java.util.List;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;

/** Who is due which step in recovering a debt. The letters themselves are runs. */
public record DebtService(Sql sql, WorkingDate workingDate, Debtors debtors) {
    public record Case(Debtor debtor, Ladder.Step step) {
        static Case of(Debtor debtor) {
            return new Case(debtor, debtor.nextStep());
        }

        /** The reason for the step, and how any instalment plan stands. */
        public Text why() {
            return debtor.plan()
                    .map(plan -> step.kind() == Ladder.StepType.PLAN
                            ? plan.why()
                            : Text.join(" ", List.of(step.why(), plan.why())))
                    .orElse(step.why());
        }
    }

    /** Those whose notices are to be withdrawn, and then all others in arrears. */
    public Rows<Case> cases() {
        return sql.rows(() -> IterableUtils.chainedIterable(
                toCallOff(),
                IterableUtils.filteredIterable(
                        Pages.mapped(debtors.inArrears(workingDate.get()), Case::of),
                        one -> one.step().kind() != Ladder.StepType.CALL_OFF)));
    }

    /** Those who got notice of a cut-off whose ground has fallen away. */
    public List<Case> toCallOff() {
        return Streams.stream(debtors.notified(workingDate.get()))
                .map(Case::of)
                .filter(one -> one.step().kind() == Ladder.StepType.CALL_OFF)
                .toList();
    }

    public Case caseOf(String account) {
        return Case.of(debtors.of(account, workingDate.get()));
    }
}
