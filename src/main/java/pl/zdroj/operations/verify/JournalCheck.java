package pl.zdroj.operations.verify;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.ledger.journal.EntryLegs;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;

/** Every entry balances, every document has its entry, and every balance is the sum of its account's entries. */
public record JournalCheck(Journal journal, EntryLegs entryLegs, Documents documents) implements Check {
    @Override
    public void run(Consumer<Text> faults) {
        long expected = 1;
        long documentEntries = 0;
        Money receivables = Money.ZERO;
        // Reading an entry whose debits and credits differ fails, and so does this check.
        for (Entry.Posted posted : Pages.flat(Pages.mapped(journal.after(0), page -> withLegsChecked(page, faults)))) {
            if (posted.id() != expected) {
                faults.accept(Text.of("verify.entry_missing", expected));
            }
            expected = posted.id() + 1;
            documentEntries += posted.entry().isDocument() ? 1 : 0;
            receivables = receivables.plus(posted.entry().owed());
        }
        Money balances = balances(faults);
        if (!balances.equals(receivables) || documentEntries != documents.lastId()) {
            faults.accept(Text.of("verify.control", balances, receivables, documentEntries, documents.lastId()));
        }
    }

    private List<Entry.Posted> withLegsChecked(List<Entry.Posted> page, Consumer<Text> faults) {
        entryLegs.differing(page).forEach(id -> faults.accept(Text.of("verify.legs", id)));
        return page;
    }

    private Money balances(Consumer<Text> faults) {
        Money total = Money.ZERO;
        for (List<String> accounts : journal.accounts()) {
            Map<String, List<Entry.Posted>> entries = journal.of(accounts);
            Map<String, Money> balances = new TreeMap<>(journal.balances(accounts));
            balances.forEach((account, balance) -> {
                Money sum = Money.sum(
                        entries.getOrDefault(account, List.of()),
                        posted -> posted.entry().owed());
                if (!sum.equals(balance)) {
                    faults.accept(Text.of("verify.balance", account, balance, sum));
                }
            });
            for (Document document : documents.ofAccounts(accounts)) {
                if (entries.getOrDefault(document.account(), List.of()).stream()
                        .noneMatch(posted -> books(posted.entry(), document))) {
                    faults.accept(Text.of("verify.unbooked", document.number().text()));
                }
            }
            total = total.plus(Money.sum(balances.values(), balance -> balance));
        }
        return total;
    }

    private static boolean books(Entry entry, Document document) {
        return entry.isDocument()
                && entry.reference().equals(document.number().text())
                && entry.booked().equals(document.issued())
                && entry.owed().equals(document.gross())
                && entry.on(LedgerRole.VAT).negated().equals(document.vat());
    }
}
