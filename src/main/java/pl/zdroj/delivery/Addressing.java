package pl.zdroj.delivery;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;
import pl.zdroj.account.Account;
import pl.zdroj.account.Buyer;
import pl.zdroj.account.Contact;
import pl.zdroj.outbox.Envelope;
import pl.zdroj.outbox.Item;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Sql;
import pl.zdroj.table.Vocabulary;
import pl.zdroj.values.Days;

/** Where documents go today. An address may have been mended since their issue, and the old one may be a stranger's. */
final class Addressing {
    /** A name mended by so many letters is still the same customer's. */
    private static final LevenshteinDistance TYPO = new LevenshteinDistance(2);

    private final Map<String, List<Account>> rows;
    private final LocalDate today;

    Addressing(Sql sql, List<Item> items, LocalDate today) {
        this.rows = new InputRows(sql)
                .values(
                        InputTable.ACCOUNTS,
                        items.stream().map(Item::account).distinct().toList());
        this.today = today;
    }

    /** By the latest row of the same customer: an account's next owner never gets the last one's documents. */
    Envelope of(Envelope issued) {
        List<Account> begun = rows.getOrDefault(issued.account(), List.of()).stream()
                .filter(row -> !validFrom(row).isAfter(Days.later(today, issued.issued())))
                .sorted(Comparator.comparing(Addressing::validFrom).reversed())
                .toList();
        return begun.stream()
                .filter(row -> isSame(row.buyer(), issued.buyer()))
                .findFirst()
                .or(() -> begun.stream()
                        .filter(row -> isMended(row.buyer(), issued.buyer()))
                        .findFirst())
                .map(row -> readdressed(issued, row))
                .orElse(issued);
    }

    private static LocalDate validFrom(Account row) {
        return requireNonNullElse(row.validFrom(), Days.ALWAYS);
    }

    private static boolean isSame(Buyer now, Buyer then) {
        return (now.nip() != null && then.nip() != null)
                ? now.nip().equals(then.nip())
                : name(now).equals(name(then));
    }

    /** Either the NIP or the name. With both changed it is another firm, however alike the names. */
    private static boolean isMended(Buyer now, Buyer then) {
        return (now.nip() != null && then.nip() != null)
                ? name(now).equals(name(then))
                : TYPO.apply(name(now), name(then)) >= 0;
    }

    private static String name(Buyer buyer) {
        return Vocabulary.fold(buyer.address().name());
    }

    private static Envelope readdressed(Envelope issued, Account row) {
        Contact contact = row.contact();
        return new Envelope(
                issued.id(),
                issued.number(),
                issued.type(),
                issued.account(),
                issued.issued(),
                issued.due(),
                issued.payable(),
                issued.buyer(),
                new Contact(contact.delivery(), contact.email(), contact.addressFor(row.buyer())));
    }
}
