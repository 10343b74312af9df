package pl.zdroj.receivables.dunning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.store.CurrentAccounts;

/** Records what is agreed with a debtor, and what becomes known about their letters. */
public record DebtAgreements(
        Books books,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        AccountBooks accountBooks,
        Debtors debtors,
        Letters letters,
        DebtNotes debtNotes) {
    private static final int MOST_INSTALMENTS = 60;

    /** Of a reminder or a final demand, as the post's receipt has it. */
    public Proposal recordReceipt(String number, LocalDate received) {
        return books.propose(by -> {
            Letter letter = letters.byNumber(number)
                    .filter(found -> found.type() == DocumentType.REMINDER || found.type() == DocumentType.FINAL_DEMAND)
                    .orElseThrow(() -> Refusal.of("debt.no_such_reminder", number));
            if (received.isBefore(letter.issued()) || received.isAfter(workingDate.get())) {
                throw Refusal.of("debt.bad_receipt", number, letter.issued());
            } else if (debtors.correspondence(letter.account()).isWithdrawn(letter)) {
                throw Refusal.of("untrue.withdrawn", number);
            }
            return record(letter.account(), DebtNote.of(DebtNote.NoteType.RECEIPT, number, received, by));
        });
    }

    /** Spreads all that is overdue over equal monthly instalments. The first takes the odd grosze. */
    public Proposal plan(String account, long count, LocalDate first, LocalDate on) {
        return books.propose(by -> {
            Money arrears = debtors.of(account, on).arrears();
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
            List<DebtNote.Instalment> instalments = LongStream.range(0, count)
                    .mapToObj(i -> new DebtNote.Instalment(first.plusMonths(i), i == 0 ? each.plus(odd) : each))
                    .toList();
            return record(account, new DebtNote(DebtNote.NoteType.PLAN, "", on, instalments, by.why()));
        });
    }

    public Proposal endPlan(String account, LocalDate on) {
        return books.propose(by -> {
            if (debtors.of(account, on).arrangements().plan().isEmpty()) {
                throw Refusal.of("debt.no_plan", account);
            }
            return record(account, DebtNote.of(DebtNote.NoteType.PLAN_END, "", on, by));
        });
    }

    /** Letters and interest then go by the new day. */
    public Proposal defer(String account, String document, LocalDate until) {
        return books.propose(by -> {
            Debt debt = debt(account, document);
            if (!until.isAfter(debt.due())) {
                throw Refusal.of("debt.not_later", document, debt.due());
            }
            return record(account, DebtNote.of(DebtNote.NoteType.DEFERRAL, document, until, by));
        });
    }

    /** @param begins whether the dispute begins, and does not end */
    public Proposal dispute(String account, String document, boolean begins, LocalDate on) {
        return books.propose(by -> {
            Arrangements agreed = debtors.of(account, on).arrangements();
            if (agreed.disputes(debt(account, document).entry()) == begins) {
                throw Refusal.of(begins ? "debt.already_disputed" : "debt.not_disputed", document);
            }
            DebtNote.NoteType kind = begins ? DebtNote.NoteType.DISPUTE : DebtNote.NoteType.DISPUTE_END;
            return record(account, DebtNote.of(kind, document, on, by));
        });
    }

    private Debt debt(String account, String document) {
        return accountBooks.of(account).settledOn(Days.NEVER).debts().stream()
                .filter(debt -> debt.entry().isOf(document))
                .findFirst()
                .orElseThrow(() -> Refusal.of("payment.not_its_document", account, document));
    }

    private ChangeResult record(String account, DebtNote note) {
        return record(ChangeResult.of(List.of(), account), account, note);
    }

    /** Stores the note, and adds it to what a change has done so far. */
    ChangeResult record(ChangeResult soFar, String account, DebtNote note) {
        debtNotes.add(account, note);
        ChangeResult done = soFar.and(Text.of("place.file", currentAccounts.named(account), note.inWords()));
        for (Text instalment : note.schedule()) {
            done = done.and(instalment);
        }
        return done.logging("debt " + note.kind().code(), (account + " " + note.document()).strip());
    }
}
