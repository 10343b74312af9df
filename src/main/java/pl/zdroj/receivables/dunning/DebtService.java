package pl.zdroj.receivables.dunning;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.receivables.payments.UnsentLetters;
import pl.zdroj.register.store.CurrentAccounts;

/** Recovering debts: who is due which step, and what is agreed with them. The letters themselves are runs. */
public record DebtService(
        Sql sql,
        Books books,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        UnsentLetters unsentLetters,
        PaymentService paymentService,
        Supplier<DocumentSettings> documentSettings) {
    private static final int MOST_INSTALMENTS = 60;

    public record Case(Debtor debtor, Ladder.Step step) {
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
                toCallOff(sql),
                IterableUtils.filteredIterable(
                        Pages.mapped(debtors(sql).inArrears(workingDate.get()), this::caseOf),
                        one -> one.step().kind() != Ladder.StepType.CALL_OFF)));
    }

    /** Those who got notice of a cut-off whose ground has fallen away. */
    public List<Case> toCallOff() throws IOException {
        return IterableUtils.toList(toCallOff(sql));
    }

    private Iterable<Case> toCallOff(Sql sql) {
        return IterableUtils.filteredIterable(
                Pages.mapped(debtors(sql).notified(workingDate.get()), this::caseOf),
                one -> one.step().kind() == Ladder.StepType.CALL_OFF);
    }

    public Case caseOf(String account) throws IOException {
        return caseOf(debtors(sql).of(account, workingDate.get()));
    }

    private Case caseOf(Debtor debtor) {
        return new Case(debtor, new Ladder(documentSettings.get().dunning()).next(debtor));
    }

    private Debtors debtors(Sql sql) {
        return new Debtors(sql, documentSettings.get().dunning());
    }

    /** One that waits never goes, and none counts as a step. The three notices of a cut-off are withdrawn together. */
    public Proposal withdraw(String number, LocalDate on) throws IOException {
        Letter letter = new Letters(sql)
                .byNumbers(List.of(number)).stream()
                        .findFirst()
                        .orElseThrow(() -> Refusal.of("debt.no_such_letter", number));
        if (letter.type() == DocumentType.INTEREST_NOTE || letter.type() == DocumentType.SUBSIDY_NOTE) {
            return paymentService.cancelNote(number, on);
        }
        return books.propose(by -> {
            Correspondence letters = Correspondence.of(sql, letter.account());
            ChangeResult done = ChangeResult.of(List.of(), letter.account());
            for (Letter one : letters.all()) {
                if (letters.original(one).id() == letters.original(letter).id() && !letters.isWithdrawn(one)) {
                    done = done.and(withdraw(sql, by, one, on))
                            .warning(
                                    letters.hasGone(one)
                                            ? List.of(Text.of(
                                                    one.type() == DocumentType.CUT_OFF
                                                            ? "debt.notice_has_gone"
                                                            : "debt.letter_has_gone",
                                                    one.number().text()))
                                            : List.of());
                }
            }
            if (done.effects().isEmpty()) {
                throw Refusal.of("untrue.withdrawn", number);
            }
            return done;
        });
    }

    private Text withdraw(Sql sql, ChangeAuthor by, Letter letter, LocalDate on) {
        String number = letter.number().text();
        unsentLetters.withdraw(number, by.why());
        return record(
                        sql,
                        by,
                        letter.account(),
                        new DebtNote(DebtNote.NoteType.WITHDRAWAL, number, on, List.of(), by.why()))
                .effects()
                .get(0);
    }

    /** After a send, which may not touch the books itself. If they are busy, the next run of letters does it. */
    public void cancelWithdrawnNotes(List<String> accounts, Consumer<Text> listener) throws IOException {
        try {
            for (List<String> page : ListUtils.partition(accounts, Sql.PAGE)) {
                books.save(() -> {
                            LocalDate today = workingDate.get();
                            return ChangeResult.of(new WithdrawnNotes(sql)
                                    .cancel(debtors(sql).of(page, today), today).stream()
                                            .map(note -> Text.of("debt.note_cancelled", note))
                                            .toList());
                        })
                        .effects()
                        .forEach(listener);
            }
        } catch (Refusal refusal) {
            if (!refusal.isBusy()) {
                throw refusal;
            }
            listener.accept(Text.of("debt.notes_cancelled_later"));
        }
    }

    /** Of a reminder or a final demand, as the post's receipt has it. */
    public Proposal recordReceipt(String number, LocalDate received) {
        return books.propose(by -> {
            Letter letter = new Letters(sql)
                    .byNumbers(List.of(number)).stream()
                            .filter(found ->
                                    found.type() == DocumentType.REMINDER || found.type() == DocumentType.FINAL_DEMAND)
                            .findFirst()
                            .orElseThrow(() -> Refusal.of("debt.no_such_reminder", number));
            if (received.isBefore(letter.issued()) || received.isAfter(workingDate.get())) {
                throw Refusal.of("debt.bad_receipt", number, letter.issued());
            } else if (Correspondence.of(sql, letter.account()).isWithdrawn(letter)) {
                throw Refusal.of("untrue.withdrawn", number);
            }
            return record(
                    sql,
                    by,
                    letter.account(),
                    new DebtNote(DebtNote.NoteType.RECEIPT, number, received, List.of(), by.why()));
        });
    }

    /** Spreads all that is overdue over equal monthly instalments. The first takes the odd grosze. */
    public Proposal plan(String account, int count, LocalDate first, LocalDate on) {
        return books.propose(by -> {
            Money arrears = debtors(sql).of(account, on).arrears();
            if (arrears.signum() == 0) {
                throw Refusal.of("ladder.nothing");
            } else if (count < 1 || count > MOST_INSTALMENTS) {
                throw Refusal.of(
                        "place.file",
                        Words.label("instalments"),
                        Text.of("cell.not_whole", count, 1, MOST_INSTALMENTS));
            } else if (first.isBefore(on)) {
                throw Refusal.of("cell.before_start", first, on);
            }
            Money each = new Money(arrears.zloty().divide(BigDecimal.valueOf(count), 2, RoundingMode.DOWN));
            Money odd = arrears.minus(new Money(each.zloty().multiply(BigDecimal.valueOf(count))));
            return record(
                    sql,
                    by,
                    account,
                    new DebtNote(
                            DebtNote.NoteType.PLAN,
                            "",
                            on,
                            IntStream.range(0, count)
                                    .mapToObj(i -> new DebtNote.Instalment(
                                            first.plusMonths(i), i == 0 ? each.plus(odd) : each))
                                    .toList(),
                            by.why()));
        });
    }

    public Proposal endPlan(String account, LocalDate on) {
        return books.propose(by -> {
            if (debtors(sql).of(account, on).arrangements().plan().isEmpty()) {
                throw Refusal.of("debt.no_plan", account);
            }
            return record(sql, by, account, new DebtNote(DebtNote.NoteType.PLAN_END, "", on, List.of(), by.why()));
        });
    }

    /** Letters and interest then go by the new day. */
    public Proposal defer(String account, String document, LocalDate until) {
        return books.propose(by -> {
            Debt debt = debt(sql, account, document);
            if (!until.isAfter(debt.due())) {
                throw Refusal.of("debt.not_later", document, debt.due());
            }
            return record(
                    sql, by, account, new DebtNote(DebtNote.NoteType.DEFERRAL, document, until, List.of(), by.why()));
        });
    }

    /** @param begins whether the dispute begins, and does not end */
    public Proposal dispute(String account, String document, boolean begins, LocalDate on) {
        return books.propose(by -> {
            if (debtors(sql)
                            .of(account, on)
                            .arrangements()
                            .disputes(debt(sql, account, document).entry())
                    == begins) {
                throw Refusal.of(begins ? "debt.already_disputed" : "debt.not_disputed", document);
            }
            return record(
                    sql,
                    by,
                    account,
                    new DebtNote(
                            begins ? DebtNote.NoteType.DISPUTE : DebtNote.NoteType.DISPUTE_END,
                            document,
                            on,
                            List.of(),
                            by.why()));
        });
    }

    private static Debt debt(Sql sql, String account, String document) {
        return new AccountBooks(sql)
                .of(account).settledOn(Days.NEVER).debts().stream()
                        .filter(debt -> debt.entry().isOf(document))
                        .findFirst()
                        .orElseThrow(() -> Refusal.of("payment.not_its_document", account, document));
    }

    private ChangeResult record(Sql sql, ChangeAuthor by, String account, DebtNote note) {
        new AuditLog(sql)
                .perform(
                        by,
                        "debt " + note.kind().code(),
                        (account + " " + note.document()).strip(),
                        () -> Arrangements.add(sql, account, note));
        return ChangeResult.of(
                ListUtils.union(
                        List.of(Text.of("place.file", currentAccounts.named(account), note.inWords())),
                        note.schedule()),
                account);
    }
}
