package pl.zdroj.reports.customer;

import java.time.LocalDate;
import java.util.Optional;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.refunds.Refunds;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.PortalCodes;

/** Reads what belongs to an account's customer of today. */
public record OwnDataLoader(
        AccountDataLoader loader,
        Documents documents,
        Runs runs,
        PortalCodes portalCodes,
        History history,
        AccountBooks accountBooks,
        Refunds refunds,
        Debtors debtors) {
    /** None if there is no such account, or its data has been erased. */
    public Optional<OwnData> of(String account, LocalDate today) {
        return Optional.of(loader.of(account))
                .filter(data -> !data.rows().isEmpty())
                .map(data -> new OwnData(this, data, today))
                .filter(own -> !own.row.details().erased());
    }
}
