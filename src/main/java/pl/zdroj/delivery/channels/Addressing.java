package pl.zdroj.delivery.channels;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Delivery;

/** Where documents go today. An address may have been mended since their issue, and the old one may be a stranger's. */
final class Addressing {
    private final Sql sql;
    private final Map<String, List<Account>> rows;
    private final LocalDate today;

    Addressing(Sql sql, List<OutboxEntry> items, LocalDate today) {
        this.sql = sql;
        this.rows = new InputRows(sql)
                .values(
                        InputTable.ACCOUNTS,
                        items.stream().map(OutboxEntry::account).distinct().toList());
        this.today = today;
    }

    /** By the latest row of the same customer: an account's next owner never gets the last one's documents. */
    Envelope of(Envelope issued) {
        AccountRows own = Optional.ofNullable(rows.get(issued.account()))
                .map(AccountRows::new)
                .orElse(null);
        if (own == null) {
            return issued;
        }
        LocalDate day = Days.later(today, issued.issued());
        return own.latestOf(issued.buyer(), day)
                .map(row -> readdressed(issued, row))
                .orElseGet(() -> ofUnknownCustomer(asLastKnown(issued, own), own.on(day)));
    }

    /** By the customer's row as it was before another name was put over it. */
    private Envelope asLastKnown(Envelope issued, AccountRows own) {
        return new History(sql)
                .formerRows(issued.account()).stream()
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
