package pl.zdroj.operations.verify;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.bill.VatRate;

/** Each bill's lines are their quantities times their prices, and each document's stored lines and sums are its bills'. The arithmetic is done afresh here. */
public record TotalsCheck(Documents documents) implements Check {
    @Override
    public void run(Consumer<Text> faults) {
        for (DocumentView issued : Pages.flat(Pages.mapped(documents.in(documents.all()), documents::whole))) {
            Document document = issued.document();
            Map<VatRate, Money> nets = new TreeMap<>();
            for (Part part : issued.parts()) {
                part.change()
                        .after()
                        .charges()
                        .forEach(line -> nets.merge(line.vat(), product(line, part), Money::plus));
                Stream.ofNullable(part.change().before())
                        .flatMap(before -> before.charges().stream())
                        .forEach(line ->
                                nets.merge(line.vat(), product(line, part).negated(), Money::plus));
            }
            Money net = Money.sum(nets.values(), amount -> amount);
            Money vat = Money.sum(nets.entrySet(), rate -> vat(issued.totalsBefore(), rate.getKey(), rate.getValue()));
            if (!net.equals(document.net()) || !vat.equals(document.vat())) {
                faults.accept(
                        Text.of("verify.sums", document.number().text(), document.net(), document.vat(), net, vat));
            } else if (!storedRowsAgree(issued, nets)) {
                faults.accept(Text.of("verify.rows", document.number().text()));
            }
        }
    }

    /** The rows of a document of version 0.1.0 were added later, and no hash covers them; so they are compared one by one. */
    private static boolean storedRowsAgree(DocumentView issued, Map<VatRate, Money> nets) {
        Document document = issued.document();
        return Money.sum(issued.lines(), Line::net).equals(document.net())
                && issued.totals().net().equals(document.net())
                && issued.totals().vat().equals(document.vat())
                && issued.totals().rates().stream()
                        .allMatch(sum -> sum.net().equals(nets.getOrDefault(sum.vatRate(), Money.ZERO)))
                && (document.details().format() != null
                        || issued.lines().equals(issued.change().lines()));
    }

    /** The previous system's arithmetic is taken as it was. */
    private static Money product(Line line, Part part) {
        return part.bill().terms().old()
                ? line.net()
                : Money.rounded(line.quantity().multiply(line.unitPrice()));
    }

    private static Money vat(Totals before, VatRate rate, Money change) {
        Money earlier = Money.sum(before.rates(), sum -> sum.vatRate().equals(rate) ? sum.net() : Money.ZERO);
        return earlier.plus(change).percent(rate.percent()).minus(earlier.percent(rate.percent()));
    }
}
