package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.journal.VirtualAccountIds;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.WorkingDays;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.register.history.Run;

/** Numbers one chunk's letters, and books those that are debts themselves. */
public final class LetterBook {
    private final Stores stores;
    private final Run run;
    private final ChartOfAccounts chart;
    private final Series series;
    private final Function<String, BankAccount> bankAccounts;
    private final List<Letter> letters = new ArrayList<>();
    private final long lastId;

    /** For each note that gives interest back, the notes that had charged it. */
    private final Map<String, List<String>> corrected = new HashMap<>();

    /** What a letter says. */
    record Content(
            DocumentType type,
            int daysToAnswer,
            List<Interest.Charge> charges,
            List<Letter.Arrear> arrears,
            LetterDetails details) {}

    /** What numbering and booking read and write. */
    public record Stores(
            NumberSeries series,
            VirtualAccountIds virtualAccountIds,
            Letters letters,
            Journal journal,
            ClaimedSubsidies claimedSubsidies) {}

    LetterBook(Stores stores, Run run, DocumentSettings settings, List<String> accounts) {
        this.stores = stores;
        this.run = run;
        this.chart = settings.chart();
        this.series = stores.series().counters(settings.numbering());
        this.bankAccounts = stores.virtualAccountIds()
                .bankAccounts(
                        accounts, settings.accountPrefix(), settings.seller().bankAccount());
        this.lastId = stores.letters().lastId();
    }

    void add(Account to, Content content) {
        add(to.id(), to.buyer(), to.customer().contact(), content);
    }

    /** @param notes those whose debt it reduces before any other */
    void giveBack(Account to, Content content, List<String> notes) {
        add(to, content);
        corrected.put(letters.get(letters.size() - 1).number().text(), notes);
    }

    void add(String account, Buyer addressee, Contact contact, Content content) {
        LocalDate due = content.details().cutOff() != null
                ? content.details().cutOff().day().minusDays(1)
                : WorkingDays.onOrAfter(run.date().plusDays(content.daysToAnswer()));
        letters.add(new Letter(
                lastId + letters.size() + 1,
                run.id(),
                content.type(),
                series.next(content.type(), run.date()),
                run.date(),
                due,
                account,
                addressee,
                contact,
                bankAccounts.apply(account),
                content.charges(),
                content.arrears(),
                content.details()));
    }

    List<Letter> close() {
        series.save();
        stores.journal()
                .add(letters.stream()
                        .filter(letter -> letter.type() == DocumentType.INTEREST_NOTE
                                || letter.type() == DocumentType.SUBSIDY_NOTE)
                        .map(this::entry)
                        .toList());
        return letters;
    }

    private Entry entry(Letter note) {
        SubsidyClaim claim = note.details().claim();
        List<Entry.Leg> legs = claim == null
                ? chart.move(note.amount(), LedgerRole.RECEIVABLES, LedgerRole.INTEREST)
                : List.of(
                        chart.leg(LedgerRole.RECEIVABLES, note.amount()),
                        chart.leg(LedgerRole.SUBSIDIES, claim.net().negated()),
                        chart.leg(LedgerRole.SUBSIDY_VAT, claim.vat().negated()));
        List<String> notes = corrected.getOrDefault(note.number().text(), List.of());
        return new Entry(
                claim == null ? Entry.EntryType.INTEREST : Entry.EntryType.SUBSIDY,
                note.account(),
                note.number().text(),
                note.issued(),
                note.issued(),
                note.due(),
                notes.isEmpty() ? null : notes.get(0),
                null,
                legs,
                null,
                notes.size() < 2 ? null : notes.subList(1, notes.size()));
    }
}
