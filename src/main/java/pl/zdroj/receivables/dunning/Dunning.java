package pl.zdroj.receivables.dunning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.PresentCustomer;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.ledger.model.RecoveryTerms;
import pl.zdroj.ledger.model.Settlement;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.register.history.Run;
import pl.zdroj.tariffs.model.Delivery;

/** Works out a run's letters. An account that has had its letter is not due another, so it can be repeated. */
public final class Dunning {
    private static final int DAYS_TO_ANSWER = 21;

    private final Run run;
    private final DocumentSettings settings;
    private final Ladder ladder;
    private final Debtors debtors;
    private final SuspenseHints suspense;
    private final LetterBook.Stores stores;
    private final LetterWarnings warnings;

    public Dunning(
            Run run,
            DocumentSettings settings,
            Debtors debtors,
            SuspenseHints suspense,
            LetterBook.Stores stores,
            LetterWarnings warnings) {
        this.run = run;
        this.settings = settings;
        this.ladder = new Ladder(settings.dunning());
        this.debtors = debtors;
        this.suspense = suspense;
        this.stores = stores;
        this.warnings = warnings;
        if (!stores.journal().knowsPayments() && run.request().action() != RunAction.CLAIM_SUBSIDY) {
            warnings.general(Text.of("interest.no_payments"));
        }
    }

    /** Numbers the accounts' letters and books their interest, in the caller's transaction. */
    public List<Letter> issue(List<String> accounts) {
        LetterBook book = new LetterBook(stores, run, settings, accounts);
        List<Debtor> read = debtors.of(accounts, run.date());
        boolean changed =
                !new WithdrawnNotes(stores.journal()).cancel(read, run.date()).isEmpty();
        for (Debtor debtor : changed ? debtors.of(accounts, run.date()) : read) {
            if (run.request().action() != RunAction.CALL_OFF && mayBeAnothersDebt(debtor)) {
                continue;
            }
            if (run.request() instanceof LetterRequest.Confirmations request) {
                confirmation(debtor, request).ifPresent(content -> book.add(debtor.account(), content));
            } else if (run.request() instanceof LetterRequest.CutOff request) {
                notices(debtor, request, book);
            } else if (run.request().action() == RunAction.CALL_OFF) {
                callOff(debtor, book);
            } else if (run.request().action() == RunAction.CHARGE_INTEREST) {
                interestNotes(debtor, book);
            } else {
                demand(debtor)
                        .filter(content -> !mayHavePaid(debtor))
                        .ifPresent(content -> book.add(debtor.account(), content));
            }
        }
        return book.close();
    }

    /** The same for a note to the gmina's account. */
    public List<Letter> claim(String account, SubsidyClaim claim) {
        if (claim.net().signum() == 0) {
            warnings.about(account, Text.of("subsidy.nothing", claim.area(), claim.through()));
            return List.of();
        }
        LetterBook book = new LetterBook(stores, run, settings, List.of(account));
        book.add(
                debtors.of(account, run.date()).account(),
                new LetterBook.Content(
                        DocumentType.SUBSIDY_NOTE, DAYS_TO_ANSWER, List.of(), List.of(), LetterDetails.of(claim)));
        stores.claimedSubsidies().add(claim);
        return book.close();
    }

    private Optional<LetterBook.Content> demand(Debtor debtor) {
        warnings.ofDebtsLeftOut(debtor);
        boolean reminder = run.request().action() == RunAction.REMIND;
        Ladder.Step step = ladder.next(debtor);
        if (reminder ? ladder.isReminderDue(debtor) : step.kind() == Ladder.StepType.FINAL_DEMAND) {
            return Optional.of(new LetterBook.Content(
                    reminder ? DocumentType.REMINDER : DocumentType.FINAL_DEMAND,
                    reminder ? DAYS_TO_ANSWER : settings.dunning().recovery().demandDays(),
                    List.of(),
                    Letter.Arrear.of(debtor.overdue()),
                    LetterDetails.NONE));
        } else if (run.request().account() != null) {
            warnings.about(debtor.account().id(), Text.of("dunning.not_due", step.why()));
        }
        return Optional.empty();
    }

    /** What was charged too much comes back in a note of its own, which no minimum, plan or doubt delays. */
    private void interestNotes(Debtor debtor, LetterBook book) {
        warnings.ofDebtsLeftOut(debtor);
        List<Interest.Charge> tooMuch = debtor.overcharged();
        if (!tooMuch.isEmpty()) {
            Set<String> documents =
                    tooMuch.stream().map(Interest.Charge::document).collect(toSet());
            book.giveBack(
                    debtor.account(),
                    note(tooMuch, LetterDetails.NONE),
                    debtor.correspondence().bookedNotes().stream()
                            .filter(note ->
                                    note.charges().stream().anyMatch(charge -> documents.contains(charge.document())))
                            .map(note -> note.number().text())
                            .toList());
        }
        if (debtor.keepsPlan()) {
            return;
        }
        Interest.Due due = accrued(debtor, debtor.pursued(), run.date());
        List<Interest.Charge> more = due.charges().stream()
                .filter(charge -> charge.amount().signum() > 0)
                .toList();
        if (!more.isEmpty()
                && Money.sum(more, Interest.Charge::amount)
                                .compareTo(settings.dunning().interestMinimum())
                        >= 0
                && !mayHavePaid(debtor)) {
            book.add(
                    debtor.account(),
                    note(more, due.unknown().map(LetterDetails::of).orElse(LetterDetails.NONE)));
        }
    }

    private static LetterBook.Content note(List<Interest.Charge> charges, LetterDetails details) {
        return new LetterBook.Content(DocumentType.INTEREST_NOTE, DAYS_TO_ANSWER, charges, List.of(), details);
    }

    private Interest.Due accrued(Debtor debtor, List<Debt> debts, LocalDate through) {
        Interest.Due due = debtor.interest(debts, through);
        warnings.ofMissingRate(due, through);
        return due;
    }

    /** The accounting act asks for them from those who keep books, so consumers get one only if that is asked for. */
    private Optional<LetterBook.Content> confirmation(Debtor debtor, LetterRequest.Confirmations request) {
        LocalDate day = request.asOf();
        Settlement then = debtor.book().settledOn(day);
        List<Debt> debts =
                then.debts().stream().map(debtor.arrangements()::deferred).toList();
        List<Letter.Arrear> open = Letter.Arrear.of(debts);
        boolean wanted = run.request().account() != null
                || ((request.everyone() || debtor.account().buyer().nip() != null)
                        && (!open.isEmpty() || then.overpayment().signum() > 0));
        if (!wanted) {
            return Optional.empty();
        }
        Interest.Due accrued = accrued(
                debtor,
                debts.stream()
                        .filter(debt -> !day.isAfter(debtor.lapseOf(debt)))
                        .toList(),
                day);
        LetterDetails details = LetterDetails.of(new LetterDetails.Confirmation(
                day,
                then.overpayment(),
                accrued.unknown().isPresent() ? null : accrued.total().notBelowZero()));
        return debtor.letters().stream()
                        .anyMatch(sent ->
                                sent.details().equals(details) && sent.arrears().equals(open))
                ? Optional.empty()
                : Optional.of(
                        new LetterBook.Content(DocumentType.CONFIRMATION, DAYS_TO_ANSWER, List.of(), open, details));
    }

    /** All three go on paper, so that their delivery can be proved. The run's own import may have brought the payment. */
    private void notices(Debtor debtor, LetterRequest.CutOff request, LetterBook book) {
        Account row = debtor.account();
        Ladder.Step step = ladder.next(debtor);
        if (step.kind() != Ladder.StepType.CUT_OFF) {
            warnings.about(row.id(), Text.of("dunning.not_due", step.why()));
            return;
        } else if (mayHavePaid(debtor)) {
            return;
        }
        RecoveryTerms terms = settings.dunning().recovery();
        LocalDate day = ladder.cutOffDay(debtor, request.day());
        Function<Boolean, LetterBook.Content> notice = copy -> new LetterBook.Content(
                DocumentType.CUT_OFF,
                0,
                List.of(),
                copy ? List.of() : Letter.Arrear.of(debtor.overdue()),
                LetterDetails.of(new LetterDetails.CutOff(
                        day,
                        row.buyer().address().name(),
                        requireNonNullElse(
                                row.supply().address(), row.buyer().premises().line()),
                        requireNonNull(terms.waterPoint()),
                        terms.offices().stream().map(Address::name).toList(),
                        copy)));
        book.add(
                row.id(),
                row.buyer(),
                new Contact(Delivery.PAPER, null, row.customer().contact().mailing()),
                notice.apply(false));
        terms.offices()
                .forEach(office -> book.add(
                        row.id(),
                        new Buyer(office, null),
                        new Contact(Delivery.PAPER, null, null),
                        notice.apply(true)));
    }

    /** To each addressee whose notice has gone, and on paper as that was. */
    private static void callOff(Debtor debtor, LetterBook book) {
        for (Letter notice : debtor.correspondence().noticesOut()) {
            LetterDetails.CallOff what = new LetterDetails.CallOff(
                    notice.number().text(),
                    notice.issued(),
                    requireNonNull(notice.details().cutOff()));
            book.add(
                    notice.account(),
                    notice.buyer(),
                    notice.contact(),
                    new LetterBook.Content(DocumentType.CALL_OFF, 0, List.of(), List.of(), LetterDetails.of(what)));
        }
    }

    private boolean mayBeAnothersDebt(Debtor debtor) {
        Optional<Buyer> other = new PresentCustomer(debtor.rows(), debtor.day(), debtor.documents())
                .otherDebtor(debtor.debts().stream()
                        .map(debt -> debt.entry().reference())
                        .toList());
        other.ifPresent(buyer -> warnings.about(
                debtor.account().id(),
                Text.of("dunning.other_name", buyer.premises().name())));
        return other.isPresent();
    }

    private boolean mayHavePaid(Debtor debtor) {
        Optional<String> payment = suspense.paymentOf(debtor.account(), debtor.debts());
        payment.ifPresent(id -> warnings.about(debtor.account().id(), Text.of("dunning.in_suspense", id)));
        return payment.isPresent();
    }
}
