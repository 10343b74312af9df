package pl.zdroj.app.wiring;

import pl.zdroj.receivables.matching.Candidates;
import pl.zdroj.receivables.matching.Clues;
import pl.zdroj.receivables.matching.LikelyCustomers;
import pl.zdroj.receivables.matching.OldClues;
import pl.zdroj.receivables.matching.PaymentMatcher;

/** Makes the rules of {@code receivables} that tell whose a payment is. */
final class MatchingWiring extends ModuleWiring {
    MatchingWiring(Wiring all) {
        super(all);
    }

    PaymentMatcher paymentMatcher() {
        return new PaymentMatcher(
                new Clues.Sources(
                        invoicing().numberSeries,
                        receivables().individualAccounts(),
                        receivables().collectiveInvoices,
                        invoicing().ksefStamps,
                        invoicing().documents,
                        receivables().letters,
                        register().inputRows,
                        new OldClues.Sources(register().oldNumbers, register().oldIdentifiers, register().oldInvoices)),
                new Candidates.Sources(
                        receivables().knownPayers, register().inputRows, ledger().accountBooks, receivables().payments),
                receivables().refunds);
    }

    LikelyCustomers likelyCustomers() {
        return new LikelyCustomers(
                ledger().journal,
                ledger().accountBooks,
                workingDate(),
                register().currentAccounts(),
                register().accountIndex);
    }
}
