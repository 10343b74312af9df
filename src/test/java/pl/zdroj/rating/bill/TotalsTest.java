package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.number;
import static pl.zdroj.testing.Figures.zloty;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TotalsTest {
    private static OldLine line(int position, LineKind kind, String net, String rate, String vat) {
        return new OldLine(
                "OLD/1",
                position,
                day("03-01"),
                null,
                kind,
                null,
                null,
                days("01-01", "02-28"),
                number("1"),
                null,
                number(net),
                zloty(net),
                VatRate.ofCode(rate),
                vat == null ? null : zloty(vat));
    }

    private static OldInvoice invoice(OldLine... lines) {
        return new OldInvoice("1", List.of(lines));
    }

    private static List<Line> lines(String net, String rate) {
        return invoice(line(1, LineKind.WATER, net, rate, null)).asLines(Map.of());
    }

    /** 8% of 10.05 is 0.804, and of twice that 1.608. */
    @Test
    void linesOfOneDocumentAreTaxedTogetherAndTwoDocumentsApart() {
        Totals one = Totals.of(lines("10.05", "8"));
        assertThat(one.with(lines("10.05", "8")).gross()).isEqualTo(zloty("21.71"));
        assertThat(one.plus(one).gross()).isEqualTo(zloty("21.70"));
    }

    @Test
    void aSumLeavesOutOnlyTheRatesThatComeToNothing() {
        Totals sale = Totals.of(lines("20.10", "8"))
                .with(lines("5", "zw"))
                .with(lines("7", "23"))
                .with(lines("1", "np"));
        Totals half = Totals.of(lines("-10.05", "8"));
        assertThat(sale.plus(half).plus(half).plus(Totals.of(lines("-7", "23"))).rates())
                .map(sum -> sum.vatRate().code() + " " + sum.gross().zloty())
                .containsExactly("8 0.01", "np 1.00", "zw 5.00");
    }

    @Test
    void anOldInvoiceKeepsTheVatThatItsSystemTookFromEachLine() {
        assertThat(invoice(
                                line(1, LineKind.WATER, "10.05", "8", "0.80"),
                                line(2, LineKind.SEWAGE, "10.05", "8", "0.80"))
                        .gross())
                .isEqualTo(zloty("21.70"));
        assertThat(invoice(line(1, LineKind.WATER, "10.05", "8", "0.80"), line(2, LineKind.SEWAGE, "10.05", "8", null))
                        .gross())
                .isEqualTo(zloty("21.71"));
    }

    @Test
    void itsLinesAreNamedByPositionOrKind() {
        OldInvoice invoice = invoice(
                line(1, LineKind.WATER, "1", "8", null),
                line(2, LineKind.SEWAGE, "1", "8", null),
                line(3, LineKind.WATER, "1", "8", null));
        assertThat(invoice.named("2")).map(OldLine::position).containsExactly(2);
        assertThat(invoice.named("water")).map(OldLine::position).containsExactly(1, 3);
    }
}
