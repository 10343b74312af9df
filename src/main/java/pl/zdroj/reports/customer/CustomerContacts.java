package pl.zdroj.reports.customer;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.Notes;

/** What passes between a customer and the office: a clerk's notes, and what comes to the inbox. */
public record CustomerContacts(
        Books books, Notes notes, Inbox inbox, CurrentAccounts currentAccounts, BooleanSupplier portalIsOn) {
    public ChangeResult addNote(String id, String text, ChangeAuthor by) throws IOException {
        return books.propose(author -> {
                    boolean added = notes.add(id, new Notes.Note(author.when(), author.who(), text));
                    ChangeResult done = ChangeResult.of(List.of(Text.of("notes.added", currentAccounts.named(id))), id);
                    return added ? done : done.repeated(Text.of("notes.repeated"));
                })
                .carryOut(by);
    }

    /** What the customer, a reader or a radio has told the office, the newest first. */
    public List<InboxItem> told(String id) {
        return inbox.of(id);
    }

    public boolean hasPortal() {
        return portalIsOn.getAsBoolean();
    }
}
