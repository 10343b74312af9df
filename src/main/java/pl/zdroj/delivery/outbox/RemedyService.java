package pl.zdroj.delivery.outbox;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.store.CurrentAccounts;

/** Deciding about a document in the outbox, while no send is under way. */
public record RemedyService(
        WriteLock lock,
        Books books,
        OutboxService outboxService,
        Remedies remedies,
        CurrentAccounts currentAccounts,
        IOConsumer<Progress> importMendedAccounts) {

    @SuppressWarnings("try")
    public ChangeResult remedy(Remedies.Remedy remedy, String number, ChangeAuthor by, Progress progress)
            throws IOException {
        outboxService.itemsOf(number);
        try (Closeable sending = lock.sending(OutboxService.PATIENCE)) {
            if (remedy != Remedies.Remedy.SENT) {
                importMendedAccounts.accept(progress);
            }
            return books.propose(author -> apply(remedy, number, author, ChangeResult.of(List.of())))
                    .carryOut(by);
        }
    }

    /** The same for somebody who wants to see where it will go. It imports nothing, and may write files, so no preview can roll it back. */
    @SuppressWarnings("try")
    public Proposal propose(Remedies.Remedy remedy, String number) throws IOException {
        String account = outboxService.itemsOf(number).get(0).account();
        Books.Change outlook = by -> ChangeResult.of(
                List.of(
                        Text.of("effect.outbox_" + remedy.code(), number, currentAccounts.named(account)),
                        remedies.outlook(remedy, number, by.day())),
                account);
        return Proposal.of(outlook, (by, asShown) -> {
            try (Closeable sending = lock.sending(OutboxService.PATIENCE)) {
                return books.propose(author -> {
                            ChangeResult shown = outlook.make(author);
                            asShown.accept(shown);
                            return apply(remedy, number, author, shown);
                        })
                        .carryOut(by);
            }
        });
    }

    private ChangeResult apply(Remedies.Remedy remedy, String number, ChangeAuthor by, ChangeResult result)
            throws IOException {
        remedies.apply(remedy, number, by);
        return result.logging("outbox " + remedy.code(), number);
    }
}
