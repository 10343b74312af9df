package pl.zdroj.runs.jobs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.register.store.OldInvoices;

/** Checks what a clerk asks to have done to an invoice of the previous system. */
final class OldInvoiceOrders {
    private OldInvoiceOrders() {}

    /** The mandate with the invoice's account, and with each quantity under its line's position. */
    static Mandate aimed(Sql sql, Mandate mandate, String number) {
        if (new Documents(sql).byNumber(number).isPresent()) {
            throw Refusal.of("old.not_old", number);
        }
        OldInvoice invoice =
                new OldInvoices(sql).byNumber(number).orElseThrow(() -> Refusal.of("cli.unknown_number", number));
        Map<String, BigDecimal> quantities = new TreeMap<>();
        if (mandate.action() == Mandate.Action.CANCEL) {
            invoice.lines().forEach(line -> quantities.put(Integer.toString(line.position()), BigDecimal.ZERO));
        } else if (mandate.quantities() == null) {
            throw withLines(Text.of("old.only_quantities", invoice.number()), invoice);
        } else {
            mandate.quantities().forEach((name, quantity) -> {
                List<OldLine> lines = invoice.named(Vocabulary.choice(name, Keyword.codes(LineKind.class)));
                if (lines.size() != 1
                        || quantities.put(Integer.toString(lines.get(0).position()), quantity) != null) {
                    throw withLines(Text.of("old.which_line", name, invoice.number()), invoice);
                }
            });
        }
        return new Mandate(
                Mandate.Action.CORRECT_OLD,
                invoice.account(),
                invoice.number(),
                mandate.reason(),
                mandate.cause(),
                null,
                quantities);
    }

    private static Refusal withLines(Text why, OldInvoice invoice) {
        return new Refusal(ListUtils.union(List.of(why), invoice.inWords()));
    }
}
