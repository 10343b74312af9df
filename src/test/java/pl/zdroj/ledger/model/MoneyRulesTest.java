package pl.zdroj.ledger.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.zloty;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.AccountDraft;

class MoneyRulesTest {
    @Test
    void anEntryMustBalance() {
        List<Entry.Leg> legs = List.of(new ChartOfAccounts(Map.of(), null).leg(LedgerRole.BANK, zloty("0.01")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Entry.on(day("01-01"), Entry.EntryType.PAYMENT, "1", "P", null, legs));
    }

    @ParameterizedTest
    @CsvSource({"water_fee, firm, 1", "water_fee, household, 2", "water, firm, 3", "water, household, 4"})
    void revenueGoesToTheMostExactAccountThatIsSet(String kind, String customerClass, String account) {
        ChartOfAccounts chart = new ChartOfAccounts(
                Map.of(LedgerRole.WATER, "4"), Map.of("firm/water_fee", "1", "water_fee", "2", "firm/water", "3"));
        assertThat(chart.revenue(LedgerRole.WATER, kind, customerClass)).isEqualTo(account);
        assertThat(new ChartOfAccounts(Map.of(), null).revenue(LedgerRole.WATER, kind, customerClass))
                .isEqualTo("701");
    }

    @ParameterizedTest
    @CsvSource({
        "01-01, 10, 1001.0, true",
        "01-02, 10, 1001, false",
        "01-01, 10.01, 1001, false",
        "01-01, 10, 1002, false"
    })
    void aPaymentIsTheSameIfItsDayAmountAndAccountAre(String date, String amount, String account, boolean same) {
        Payment booked = new Payment(
                Payment.Source.TABLE, day("01-01"), zloty("10"), "1001", "Anna", "water", List.of(), null, null, null);
        assertThat(booked.isSameAs(new Payment(
                        Payment.Source.TABLE, day(date), zloty(amount), account, "", "", List.of(), null, null, null)))
                .isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"false, '', CIVIL", "true, '', COMMERCIAL", "true, health_care, HEALTH_CARE", "true, civil, CIVIL"})
    void aBusinessPaysCommercialInterestUnlessItsRowSaysOtherwise(
            boolean business, String stated, InterestRate.InterestType kind) {
        assertThat(InterestKinds.of(AccountDraft.of(row -> {
                    row.business = business;
                    row.otherColumns = Map.of(InterestKinds.COLUMN, stated);
                })))
                .isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"1, 2027-03-15", "2, 2028-12-31", "3, 2029-12-31"})
    void aClaimOfTwoYearsOrMoreLapsesAtAYearsEnd(int years, LocalDate lapses) {
        assertThat(new RecoveryTerms(14, 7, null, List.of(), years, Map.of()).lapseOf(day("03-15")))
                .isEqualTo(lapses);
    }
}
