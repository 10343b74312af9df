package pl.zdroj.delivery.channels;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Delivery;

/** Where documents go today. An address may have been mended since their issue, and the old one may be a stranger's. */
public record Addressing(InputRows inputRows, History history) {
    Envelope of(Envelope issued, LocalDate today) {
        return ofAccounts(List.of(issued.account()), today).apply(issued);
    }

    /** The same for many, whose rows are read at once. */
    UnaryOperator<Envelope> ofAccounts(List<String> accounts, LocalDate today) {
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, accounts);
        return issued -> Optional.ofNullable(rows.get(issued.account()))
                .map(own -> of(issued, new AccountRows(own), today))
                .orElse(issued);
    }

    /** By the latest row of the same customer: an account's next owner never gets the last one's documents. */
    private Envelope of(Envelope issued, AccountRows own, LocalDate today) {
        LocalDate day = Days.later(today, issued.issued());
        return own.latestOf(issued.buyer(), day)
                .map(row -> readdressed(issued, row))
                .orElseGet(() -> ofUnknownCustomer(asLastKnown(issued, own), own.on(day)));
    }

    /** By the customer's row as it was before another name was put over it. */
    private Envelope asLastKnown(Envelope issued, AccountRows own) {
        return history.formerRows(issued.account()).stream()
                .filter(row -> own.areOneCustomer(row.buyer(), issued.buyer()))
                .findFirst()
                .map(row -> readdressed(issued, row))
                .orElse(issued);
    }

    /** The row may be the same customer's under a new name, so paper is obeyed, though at the old address. */
    private static Envelope ofUnknownCustomer(Envelope issued, Account row) {
        return row.customer().contact().delivery() == Delivery.PAPER
                ? readdressed(
                        issued,
                        new Contact(Delivery.PAPER, null, issued.contact().mailing()))
                : issued;
    }

    private static Envelope readdressed(Envelope issued, Account row) {
        Contact contact = row.customer().contact();
        return readdressed(issued, new Contact(contact.delivery(), contact.email(), contact.addressFor(row.buyer())));
    }

    private static Envelope readdressed(Envelope issued, Contact contact) {
        return new Envelope(
                issued.id(),
                issued.number(),
                issued.type(),
                issued.account(),
                issued.issued(),
                issued.due(),
                issued.payable(),
                issued.buyer(),
                contact);
    }
}
