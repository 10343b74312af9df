package pl.zdroj.receivables.matching;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.KsefNumber;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.payments.PaymentState;
import pl.zdroj.receivables.payments.Payments;

/** The invoices behind KSeF's collective identifiers. A buyer makes one to pay several invoices at once, and only KSeF knows which. */
public record CollectiveInvoices(Sql sql, Payments payments) {
    /** @param amount what the buyer pays for it, if they have said */
    public record Covered(
            String identifier, String ksefNumber, @Nullable Money amount) {}

    Map<String, List<Covered>> of(Collection<String> identifiers) {
        return sql
                .among(
                        identifiers,
                        "select c.* from" + Sql.KEYS
                                + "join collective_invoice c on c.identifier = k.id order by c.ksef_number",
                        row -> new Covered(
                                row.text("identifier"),
                                row.text("ksef_number"),
                                row.textOrNull("amount") == null ? null : row.money("amount")))
                .stream()
                .collect(groupingBy(Covered::identifier));
    }

    /** Those in waiting payments' titles that KSeF has not explained. */
    public List<String> awaited() {
        Set<String> identifiers = new TreeSet<>();
        payments.in(PaymentState.UNMATCHED)
                .forEach(waiting -> identifiers.addAll(
                        Titles.collectiveIdentifiers(waiting.payment().title())));
        identifiers.removeAll(of(identifiers).keySet());
        return identifiers.stream().filter(KsefNumber::hasRightChecksum).toList();
    }

    /** An identifier never changes, so one that is known is left as it is. */
    public void add(List<Covered> invoices) {
        Set<String> known =
                of(invoices.stream().map(Covered::identifier).toList()).keySet();
        List<Covered> fresh = invoices.stream()
                .filter(invoice -> !known.contains(invoice.identifier()))
                .distinct()
                .toList();
        sql.each(
                fresh,
                "insert into collective_invoice (identifier, ksef_number, amount) values (?, ?, ?)",
                invoice -> Sql.values(invoice.identifier(), invoice.ksefNumber(), invoice.amount()));
    }
}
