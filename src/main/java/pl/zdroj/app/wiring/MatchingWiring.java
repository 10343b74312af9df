package pl.zdroj.app.wiring;

import pl.zdroj.receivables.matching.Candidates;
import pl.zdroj.receivables.matching.Clues;
import pl.zdroj.receivables.matching.KnownPayers;
import pl.zdroj.receivables.matching.LikelyCustomers;
import pl.zdroj.receivables.matching.OldClues;
import pl.zdroj.receivables.matching.PaymentMatcher;

/** Makes the rules of {@code receivables} that tell whose a payment is. */
record MatchingWiring(Wiring all, KnownPayers knownPayers) {
    PaymentMatcher paymentMatcher() {
        ReceivablesWiring receivables = all.receivables();
        RegisterWiring register = all.register();

        InvoicingWiring invoicing = all.invoicing();
        return new PaymentMatcher(
                new Clues.Sources(
                        invoicing.numberSeries,
                        receivables.individualAccounts(),
                        receivables.collectiveInvoices,
                        invoicing.ksefStamps,
                        invoicing.documents,
                        receivables.letters,
                        register.inputRows,
                        new OldClues.Sources(register.oldNumbers, register.oldIdentifiers, register.oldInvoices)),
                new Candidates.Sources(
                        knownPayers, register.inputRows, all.ledger().accountBooks, receivables.payments),
                receivables.refunds);
    }

    LikelyCustomers likelyCustomers() {
        return new LikelyCustomers(
                all.ledger().journal,
                all.ledger().accountBooks,
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.register().accountIndex);
    }
}
