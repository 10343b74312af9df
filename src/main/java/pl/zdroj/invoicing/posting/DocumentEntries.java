package pl.zdroj.invoicing.posting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.journal.VirtualAccountIds;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;

/** Puts one chunk's documents into the journal, and tells each what its account stands at. */
public final class DocumentEntries {
    private final Journal journal;
    private final ChartOfAccounts chart;
    private final Function<String, BankAccount> bankAccounts;
    private final @Nullable Map<String, Money> balances;
    private final Map<String, Money> reserved;
    private final Set<String> addressed = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();

    public DocumentEntries(
            Journal journal,
            AccountBooks accountBooks,
            VirtualAccountIds ids,
            DocumentSettings settings,
            List<String> accounts) {
        this.journal = journal;
        chart = settings.chart();
        bankAccounts = settings.bankAccounts(ids, accounts);
        balances = journal.knowsPayments() ? new HashMap<>(accountBooks.toPay(accounts)) : null;
        reserved = accountBooks.reserved(accounts);
    }

    /** Arrears stand on an account's first document of a run alone, or whoever paid each would pay them twice. */
    Payable payable(String account, Money gross) {
        BankAccount bank = bankAccounts.apply(account);
        if (balances == null) {
            return Payable.alone(bank, gross);
        }
        Money before = balances.getOrDefault(account, Money.ZERO);
        balances.put(account, before.plus(gross));
        boolean first = addressed.add(account);
        return gross.signum() > 0 && (first || before.signum() < 0)
                ? Payable.after(before, reserved.getOrDefault(account, Money.ZERO), bank, gross)
                : Payable.alone(bank, gross);
    }

    /** @param classes the class of the account on each of its parts */
    void record(Document document, Content content, IntFunction<String> classes) {
        List<Entry.Leg> legs = new ArrayList<>(List.of(
                chart.leg(LedgerRole.RECEIVABLES, document.gross()),
                chart.leg(LedgerRole.VAT, document.vat().negated())));
        Map<Revenue, Money> revenue = new TreeMap<>();
        content.rows()
                .forEach(row -> revenue.merge(
                        Revenue.of(row.line(), classes.apply(row.part()), chart),
                        row.line().net(),
                        Money::plus));
        revenue.forEach((account, net) -> legs.add(new Entry.Leg(account.role(), account.number(), net.negated())));
        legs.removeIf(leg -> leg.amount().signum() == 0);
        entries.add(new Entry(
                Keyword.of(Entry.EntryType.class, document.type().code()),
                document.account(),
                document.number().text(),
                document.issued(),
                document.issued(),
                document.due(),
                StringUtils.defaultIfEmpty(document.correctedNumber(), null),
                null,
                legs,
                null,
                null));
    }

    void save() {
        journal.add(entries);
    }
}
