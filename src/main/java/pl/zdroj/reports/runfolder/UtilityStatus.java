package pl.zdroj.reports.runfolder;

import java.io.IOException;
import java.util.function.Supplier;
import pl.zdroj.delivery.ksef.client.Announcements;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.store.Holds;

/** Gathers the {@link Overview}. */
public record UtilityStatus(
        WriteLock lock,
        WorkingDate workingDate,
        OutboxService outboxService,
        RunStates runStates,
        Holds holds,
        Outbox outbox,
        Payments payments,
        Cancellations cancellations,
        Supplier<Announcements> announcements) {
    /** @param runs how many of the last runs to tell of */
    public Overview overview(int runs) throws IOException {
        outboxService.queueDocuments();
        return new Overview(
                runStates.before(Long.MAX_VALUE, runs, lock.isRunning()),
                holds.byReason(),
                outbox.counts(),
                outbox.ksefDeadline(workingDate.today(), announcements.get()),
                payments.countSuspense(),
                cancellations.open());
    }
}
