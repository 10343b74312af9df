package pl.zdroj.receivables.dunning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.interest.AccruedInterest;

/** Compares what an account's letters say with its books. It goes oldest first, since a letter rests on those before it. */
public final class LetterCheck {
    private final Debtor debtor;
    private final AccruedInterest accrued;
    private final Correspondence letters;
    private final List<Letter> standing = new ArrayList<>();

    LetterCheck(Debtor debtor, AccruedInterest accrued) {
        this.debtor = debtor;
        this.accrued = accrued;
        this.letters = debtor.correspondence();
        for (Letter letter : letters.all()) {
            if (!letters.isWithdrawn(letter)
                    && !letters.isCalledOff(letter)
                    && (letters.hasGone(letter) || fault(letter).isEmpty())) {
                standing.add(letter);
            }
        }
    }

    List<Letter> standing() {
        return standing;
    }

    /** Why the letter is not true today, if it is not. */
    public Optional<Text> fault(Letter written) {
        Letter letter = letters.original(written);
        if (letters.isCancelled(letter)) {
            return Optional.of(Text.of("untrue.cancelled", letter.number().text()));
        } else if (letters.isWithdrawn(letter) || letters.isCalledOff(letter)) {
            return Optional.of(Text.of("untrue.withdrawn", letter.number().text()));
        }
        return switch (letter.type()) {
            case REMINDER -> ofArrears(letter);
            case FINAL_DEMAND -> ofArrears(letter).or(() -> without(DocumentType.REMINDER, letter));
            case CUT_OFF -> ofArrears(letter).or(() -> without(DocumentType.FINAL_DEMAND, letter));
            case INTEREST_NOTE -> ofInterest(letter);
            default -> Optional.empty();
        };
    }

    private Optional<Text> ofArrears(Letter letter) {
        return letter.arrears().stream()
                .flatMap(arrear -> change(arrear).stream())
                .findFirst()
                .or(() -> planSince(letter));
    }

    private Optional<Text> change(Letter.Arrear listed) {
        List<Debt> named = debts(listed.document());
        Optional<Debt> same = named.stream()
                .filter(debt -> debt.open().equals(listed.open()) && debt.due().equals(listed.due()))
                .findFirst();
        if (same.isPresent()) {
            return barred(same.get());
        }
        Debt debt = named.stream()
                .filter(other -> other.due().equals(listed.due()))
                .findFirst()
                .or(() -> named.stream().findFirst())
                .orElse(null);
        if (debt == null || debt.amount().signum() == 0) {
            return Optional.of(Text.of("untrue.cancelled", listed.document()));
        } else if (!debt.amount().equals(listed.amount())) {
            return Optional.of(Text.of("untrue.corrected", listed.document()));
        } else if (!debt.due().equals(listed.due())) {
            return Optional.of(Text.of("untrue.deferred", listed.document(), debt.due()));
        }
        return Optional.of(
                debt.open().signum() == 0
                        ? Text.of("untrue.settled", listed.document())
                        : Text.of("untrue.other_amount", listed.document(), debt.open(), listed.open()));
    }

    private List<Debt> debts(String document) {
        return debtor.debts().stream()
                .filter(debt -> debt.entry().reference().equals(document))
                .map(debt -> debtor.bar(debt).isPresent() ? debt : debtor.claimable(debt))
                .toList();
    }

    private Optional<Text> barred(Debt debt) {
        return debtor.bar(debt)
                .map(bar -> Text.of("untrue." + bar.code(), debt.entry().reference()));
    }

    /** No letter is written while a plan is kept, so one that is kept has come since. */
    private Optional<Text> planSince(Letter letter) {
        return debtor.arrangements()
                .plan()
                .filter(plan -> !plan.day().isBefore(letter.issued()) || debtor.keepsPlan())
                .map(plan -> Text.of("untrue.plan", plan.day()));
    }

    private Optional<Text> without(DocumentType step, Letter letter) {
        return before(letter).stream().anyMatch(earlier -> earlier.type() == step)
                ? Optional.empty()
                : Optional.of(Text.of("untrue.no_" + step.code()));
    }

    private List<Letter> before(Letter letter) {
        return standing.stream().filter(other -> other.id() < letter.id()).toList();
    }

    /** Paying an invoice does not undo the interest that it had borne by then. */
    private Optional<Text> ofInterest(Letter note) {
        List<Letter> earlier = before(note);
        List<Interest.Charge> since = accrued.beyond(
                        ListUtils.union(earlier, List.of(note)), debtor.debts(), note.issued())
                .charges();
        for (Interest.Charge charge : note.charges()) {
            if (!chargedBy(earlier, charge.document()).equals(charge.chargedBefore())) {
                return Optional.of(Text.of("untrue.earlier_note", charge.document()));
            } else if (charge.amount().signum() > 0
                    && since.stream()
                            .anyMatch(more -> more.document().equals(charge.document())
                                    && more.amount().signum() < 0)) {
                return Optional.of(Text.of("untrue.less_interest", charge.document()));
            }
        }
        return note.amount().signum() < 0
                ? Optional.empty()
                : note.charges().stream()
                        .flatMap(charge -> debts(charge.document()).stream())
                        .flatMap(debt -> barred(debt).stream())
                        .findFirst()
                        .or(() -> planSince(note));
    }

    private static Money chargedBy(List<Letter> notes, String document) {
        return Money.sum(
                notes.stream()
                        .flatMap(note -> note.charges().stream())
                        .filter(charge -> charge.document().equals(document))
                        .toList(),
                Interest.Charge::amount);
    }
}
