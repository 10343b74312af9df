package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;

/**
 * One thing agreed or recorded about an account's debts.
 *
 * @param document the letter or invoice that it is about; empty for a plan
 * @param day of the receipt, or the new due date, or else when it was recorded
 */
@StoredAs("kind document day instalments why")
public record DebtNote(NoteType kind, String document, LocalDate day, List<Instalment> instalments, String why) {
    public enum NoteType implements Keyword {
        /** The customer received a reminder. */
        RECEIPT,
        DEFERRAL,
        PLAN,
        PLAN_END,
        DISPUTE,
        DISPUTE_END,
        /** A clerk withdrew a letter. */
        WITHDRAWAL,
        /** A letter that had gone was put in the outbox again. */
        RESENDING
    }

    @StoredAs("due amount")
    public record Instalment(LocalDate due, Money amount) {}

    static DebtNote of(NoteType kind, String document, LocalDate day, ChangeAuthor by) {
        return new DebtNote(kind, document, day, List.of(), by.why());
    }

    public Text inWords() {
        return Text.of(
                "debt_note." + kind.code(),
                kind == NoteType.PLAN ? Money.sum(instalments, Instalment::amount) : document,
                day);
    }

    public List<Text> schedule() {
        return instalments.stream()
                .map(instalment -> Text.of("debt.instalment", instalment.amount(), instalment.due()))
                .toList();
    }
}
