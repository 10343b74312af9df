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
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.store.OldInvoices;

/** Checks what a clerk asks to have done to an invoice of the previous system. */
final class OldInvoiceOrders {
    private OldInvoiceOrders() {}

    /** The request with the invoice's account, and with each quantity under its line's position. */
    static RunRequest aimed(Sql sql, RunRequest request, String number) {
        if (new Documents(sql).byNumber(number).isPresent()) {
            throw Refusal.of("old.not_old", number);
        }
        OldInvoice invoice =
                new OldInvoices(sql).byNumber(number).orElseThrow(() -> Refusal.of("cli.unknown_number", number));
        Map<String, BigDecimal> quantities = new TreeMap<>();
        if (request.action() == RunAction.CANCEL) {
            invoice.lines().forEach(line -> quantities.put(Integer.toString(line.position()), BigDecimal.ZERO));
        } else if (request instanceof Amendment.OldQuantities asked) {
            asked.quantities().forEach((name, quantity) -> {
                List<OldLine> lines = invoice.named(Vocabulary.choice(name, Keyword.codes(LineKind.class)));
                if (lines.size() != 1
                        || quantities.put(Integer.toString(lines.get(0).position()), quantity) != null) {
                    throw withLines(Text.of("old.which_line", name, invoice.number()), invoice);
                }
            });
        } else {
            throw withLines(Text.of("old.only_quantities", invoice.number()), invoice);
        }
        return new Amendment.OldQuantities(
                invoice.account(), invoice.number(), quantities, request.reason(), request.cause());
    }

    private static Refusal withLines(Text why, OldInvoice invoice) {
        return new Refusal(ListUtils.union(List.of(why), invoice.inWords()));
    }
}
