package pl.zdroj.receivables.dunning;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.receivables.interest.AccruedInterest;

/** All that decides what an account is written about its debts on a day. */
public final class Debtor {
    private final LocalDate day;
    private final DunningTerms terms;
    private final AccountRows rows;
    private final AccountBook book;
    private final List<Debt> debts;
    private final Correspondence correspondence;
    private final AccruedInterest accrued;
    private final List<Document> documents;
    private final Set<String> undelivered;
    private final Set<String> notesInDoubt;
    private @Nullable LetterCheck check;

    /**
     * @param debts with the due dates that have been agreed
     * @param undelivered the documents that have no KSeF number yet. Until then they are neither printed nor mailed, so the customer has never seen them
     */
    Debtor(
            LocalDate day,
            DunningTerms terms,
            AccountBook book,
            List<Debt> debts,
            Correspondence correspondence,
            AccruedInterest accrued,
            List<Document> documents,
            Set<String> undelivered) {
        this.day = day;
        this.terms = terms;
        this.rows = accrued.rows();
        this.book = book;
        this.debts = debts;
        this.correspondence = correspondence;
        this.accrued = accrued;
        this.documents = documents;
        this.undelivered = undelivered;
        Set<String> overcharged =
                overcharged().stream().map(Interest.Charge::document).collect(toSet());
        this.notesInDoubt = correspondence.all().stream()
                .filter(note -> correspondence.isWithdrawn(note)
                        || note.charges().stream().anyMatch(charge -> overcharged.contains(charge.document())))
                .map(note -> note.number().text())
                .collect(toSet());
    }

    public LocalDate day() {
        return day;
    }

    public Account account() {
        return rows.on(day);
    }

    AccountRows rows() {
        return rows;
    }

    AccountBook book() {
        return book;
    }

    public List<Debt> debts() {
        return debts;
    }

    List<Document> documents() {
        return documents;
    }

    public Correspondence correspondence() {
        return correspondence;
    }

    public Arrangements arrangements() {
        return correspondence.agreed();
    }

    public LetterCheck letterCheck() {
        if (check == null) {
            check = new LetterCheck(this, accrued);
        }
        return check;
    }

    /** The letters that count as steps, oldest first: those that have gone or are fit to go, and are not withdrawn. */
    public List<Letter> letters() {
        return letterCheck().standing();
    }

    Ladder.Step nextStep() {
        return new Ladder(terms).next(this);
    }

    public LocalDate oldestDue() {
        return overdue().stream().map(Debt::due).reduce(day, Days::earlier);
    }

    /** Why letters leave a debt out. */
    public enum Bar implements Keyword {
        UNDELIVERED,
        DISPUTED,
        LAPSED,
        /** An interest note that was withdrawn, or has interest to be given back. */
        IN_DOUBT
    }

    public Optional<Bar> bar(Debt debt) {
        String reference = debt.entry().reference();
        if (undelivered.contains(reference)) {
            return Optional.of(Bar.UNDELIVERED);
        } else if (arrangements().disputes(debt.entry())) {
            return Optional.of(Bar.DISPUTED);
        } else if (day.isAfter(lapseOf(debt))) {
            return Optional.of(Bar.LAPSED);
        }
        return notesInDoubt.contains(reference) ? Optional.of(Bar.IN_DOUBT) : Optional.empty();
    }

    /** The last day on which it can be claimed. Interest lapses with the unpaid debts that it was charged on, if not before. */
    public LocalDate lapseOf(Debt debt) {
        return chargesOf(debt)
                .map(this::lapseOf)
                .reduce(Days::later)
                .map(last -> Days.earlier(last, ownLapseOf(debt)))
                .orElseGet(() -> ownLapseOf(debt));
    }

    private LocalDate lapseOf(Interest.Charge charge) {
        return debts.stream()
                .filter(principal -> principal.entry().reference().equals(charge.document())
                        && principal.open().signum() > 0)
                .map(this::ownLapseOf)
                .reduce(Days.NEVER, Days::earlier);
    }

    /** None unless it is an interest note. */
    private Stream<Interest.Charge> chargesOf(Debt debt) {
        return correspondence.bookedNotes().stream()
                .filter(note -> debt.entry().isOf(note.number().text()))
                .flatMap(note -> note.charges().stream());
    }

    /** Agreeing to instalments acknowledges the debt, and the time begins anew (art. 123 of the civil code). */
    private LocalDate ownLapseOf(Debt debt) {
        LocalDate lapse = terms.recovery().lapseOf(debt.due());
        for (DebtNote note : arrangements().notes()) {
            if (note.kind() == DebtNote.NoteType.PLAN
                    && debt.due().isBefore(note.day())
                    && !note.day().isAfter(lapse)) {
                lapse = Days.later(lapse, terms.recovery().lapseOf(note.day()));
            }
        }
        return lapse;
    }

    /** The debts that letters may speak of. */
    List<Debt> pursued() {
        return debts.stream()
                .filter(debt -> bar(debt).isEmpty())
                .map(this::claimable)
                .toList();
    }

    /** A note without what it has charged on debts that have lapsed unpaid. Any other debt stays whole. */
    Debt claimable(Debt debt) {
        Money lapsed = Money.sum(
                chargesOf(debt).filter(charge -> day.isAfter(lapseOf(charge))).toList(), Interest.Charge::amount);
        return new Debt(debt.entry(), debt.amount().minus(lapsed.notBelowZero().min(debt.open())), debt.parts());
    }

    public List<Debt> overdue() {
        return pursued().stream().filter(debt -> debt.isOverdueOn(day)).toList();
    }

    Set<String> overdueReferences() {
        return overdue().stream().map(debt -> debt.entry().reference()).collect(toSet());
    }

    public Money arrears() {
        return Money.sum(overdue(), Debt::open);
    }

    /** None if no plan stands. */
    Optional<PlanProgress> plan() {
        return arrangements().plan().map(plan -> PlanProgress.of(plan, pursued(), day, terms.graceDays()));
    }

    boolean keepsPlan() {
        return plan().filter(plan -> plan.state() == PlanProgress.State.KEPT).isPresent();
    }

    /** Its letters of a type that list something which is still overdue, oldest first. */
    public List<Letter> unanswered(DocumentType type) {
        Set<String> overdue = overdueReferences();
        return letters().stream()
                .filter(letter -> letter.type() == type
                        && letter.arrears().stream().anyMatch(arrear -> overdue.contains(arrear.document())))
                .toList();
    }

    /** What interest has accrued on these debts through a day, beyond what notes issued by then have charged. */
    Interest.Due interest(List<Debt> on, LocalDate through) {
        Set<String> counted = on.stream().map(debt -> debt.entry().reference()).collect(toSet());
        Interest.Due all = accrued.beyond(
                correspondence.bookedNotes().stream()
                        .filter(note -> !note.issued().isAfter(through))
                        .toList(),
                on,
                through);
        return new Interest.Due(
                all.charges().stream()
                        .filter(charge -> counted.contains(charge.document()))
                        .toList(),
                all.unknown());
    }

    /** What notes have charged too much, on any debt. The amounts are negative. */
    List<Interest.Charge> overcharged() {
        List<Letter> notes = correspondence.bookedNotes().stream()
                .filter(note -> !note.issued().isAfter(day))
                .toList();
        return notes.isEmpty()
                ? List.of()
                : accrued.beyond(notes, debts, day).charges().stream()
                        .filter(charge -> charge.amount().signum() < 0)
                        .toList();
    }
}
