package pl.zdroj.receivables.dunning;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.bill.LineKind;

/** What a gmina owes for the subsidies on a run of documents, which no other note covers. */
@StoredAs("area through documents rows")
public record SubsidyClaim(String area, LocalDate through, Documents.Range documents, List<Row> rows) {
    @StoredAs("tariff kind group m3 perM3 vatRate")
    public record Row(String tariff, LineKind kind, String group, BigDecimal m3, BigDecimal perM3, BigDecimal vatRate) {
        public Money net() {
            return Money.rounded(m3.multiply(perM3));
        }

        public Money vat() {
            return net().percent(vatRate);
        }
    }

    public Money net() {
        return Money.sum(rows, Row::net);
    }

    public Money vat() {
        return Money.sum(rows, Row::vat);
    }
}
