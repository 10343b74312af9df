package pl.zdroj.ledger.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.Money;

class LikelyAmountsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);

    @ParameterizedTest
    @CsvSource({
        "624.89, 624.89, true",
        "624.89, 5, true",
        "624.89, 700, true",
        "624.89, 7500, true",
        "19.40, 2000, true",
        "50.00, 500, true",
        "12.00, 120, true",
        "2.50, 250, true",
        "80000.00, 80000, true",
        "624.89, 62489, false",
        "624.89, 6248.90, false",
        "624.89, 62400, false",
        "19.40, 1940, false",
        "35.00, 3500, false"
    })
    void aPrepaymentPassesAndAMisplacedMarkDoesNot(BigDecimal invoice, BigDecimal paid, boolean likely) {
        Entry debt = Entry.on(
                DAY,
                Entry.EntryType.INVOICE,
                "1",
                "FV/1",
                null,
                new ChartOfAccounts(Map.of(), null).move(new Money(invoice), LedgerRole.RECEIVABLES, LedgerRole.WATER));
        Settlement before = new AccountBook(List.of(new Entry.Posted(1, debt)), List.of()).settledOn(DAY);

        assertThat(LikelyAmounts.isPayment(new Money(paid), before)).isEqualTo(likely);
    }
}
