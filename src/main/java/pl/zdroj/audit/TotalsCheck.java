package pl.zdroj.audit;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.Issued;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.rating.Line;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Text;
import pl.zdroj.values.Money;

/** Each line is its quantity times its price, and each document's sums are its lines'. The arithmetic is done afresh here. */
record TotalsCheck(Sql sql) implements Check {
    @Override
    public void run(Consumer<Text> faults) {
        Documents documents = new Documents(sql);
        for (Issued issued : Pages.flat(Pages.mapped(documents.in(documents.all()), documents::whole))) {
            Document document = issued.document();
            List<Line> after = issued.change().after().charges();
            List<Line> before = Optional.ofNullable(issued.change().before())
                    .map(BilledPeriod::charges)
                    .orElse(List.of());
            Money net = net(after).minus(net(before));
            Money vat = vat(after).minus(vat(before));
            boolean linesHold = after.stream().allMatch(line -> line.net().equals(product(line)));
            if (!linesHold || !net.equals(document.net()) || !vat.equals(document.vat())) {
                faults.accept(
                        Text.of("verify.sums", document.number().text(), document.net(), document.vat(), net, vat));
            }
        }
    }

    private static Money product(Line line) {
        return Money.rounded(line.quantity().multiply(line.unitPrice()));
    }

    private static Money net(List<Line> lines) {
        return Money.sum(lines, TotalsCheck::product);
    }

    private static Money vat(List<Line> lines) {
        return Money.sum(
                lines.stream().collect(groupingBy(Line::vatRate)).entrySet(),
                rate -> net(rate.getValue()).percent(rate.getKey()));
    }
}
