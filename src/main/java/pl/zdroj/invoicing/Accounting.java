package pl.zdroj.invoicing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.journal.Journal;
import pl.zdroj.money.Chart;
import pl.zdroj.money.Entry;
import pl.zdroj.money.Role;
import pl.zdroj.store.Sql;
import pl.zdroj.values.BankAccount;
import pl.zdroj.values.Money;

/** Puts one chunk's documents into the journal, and tells each what its account stands at. */
final class Accounting {
    private final Journal journal;
    private final Chart chart;
    private final Function<String, BankAccount> bankAccounts;
    private final @Nullable Map<String, Money> balances;
    private final Set<String> addressed = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();

    Accounting(Sql sql, Issuer issuer, List<String> accounts) {
        journal = new Journal(sql);
        chart = issuer.chart();
        bankAccounts = issuer.bankAccounts(sql, accounts);
        balances = journal.knowsPayments() ? new HashMap<>(journal.balances(accounts)) : null;
    }

    /** Arrears stand on an account's first document of a run alone, or whoever paid each would pay them twice. */
    Payable next(String account, Money gross) {
        BankAccount bank = bankAccounts.apply(account);
        if (balances == null) {
            return Payable.alone(bank, gross);
        }
        Money before = balances.getOrDefault(account, Money.ZERO);
        balances.put(account, before.plus(gross));
        boolean first = addressed.add(account);
        return gross.signum() > 0 && (first || before.signum() < 0)
                ? Payable.after(before, bank, gross)
                : Payable.alone(bank, gross);
    }

    void record(Document document, Map<Role, Money> revenue) {
        Map<Role, Money> amounts = new EnumMap<>(Map.of(
                Role.RECEIVABLES, document.gross(), Role.VAT, document.vat().negated()));
        revenue.forEach((role, net) -> amounts.put(role, net.negated()));
        amounts.values().removeIf(amount -> amount.signum() == 0);
        entries.add(new Entry(
                document.type() == DocumentType.INVOICE ? Entry.Kind.INVOICE : Entry.Kind.CORRECTION,
                document.account(),
                document.number().text(),
                document.issued(),
                document.issued(),
                document.due(),
                StringUtils.defaultIfEmpty(document.correctedNumber(), null),
                null,
                amounts.entrySet().stream()
                        .map(amount -> chart.leg(amount.getKey(), amount.getValue()))
                        .toList()));
    }

    void save() {
        journal.add(entries);
    }
}
