package pl.zdroj.reports.runfolder;

import java.nio.file.Path;
import java.util.List;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.Warnings;

/** Sets beside a run's documents all that it leaves for somebody to do. */
public record RunSummaries(
        Letters letters,
        Holds holds,
        RejectedRows rejectedRows,
        Warnings warnings,
        Payments payments,
        StoredCounter runLackingRate,
        Routes routes,
        Cancellations cancellations) {
    private static final int WARNINGS_NAMED = 10;

    RunSummary of(Run run, Path folder, boolean preview, DocumentTally documents) {
        return new RunSummary(
                run,
                folder,
                preview,
                documents,
                letters.sums(run.id()),
                holds.byReason(),
                rejectedRows.count(run.id()),
                warnings.count(run.id()),
                warnings.first(run.id(), WARNINGS_NAMED),
                payments.countSuspense(),
                runLackingRate.get() == run.id(),
                run.request().action() == RunAction.BILL ? routes.progress(run) : List.of(),
                run.request().namedInvoice().flatMap(cancellations::of));
    }
}
