package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.number;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.DoubledDays.Placement;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Share;
import pl.zdroj.testing.AccountDraft;

class DoubledDaysTest {
    private static Meter meter(String id, String installed, String removed, String replaces) {
        return new Meter(id, MeterRole.MAIN, day(installed), day(removed), null, replaces, null, null, null, null);
    }

    private static Placement on(String account, String first, String last, Share... shares) {
        return new Placement(account, days(first, last), List.of(shares));
    }

    private static Share share(String from, String percent) {
        return new Share(day(from), number(percent));
    }

    @Test
    void aMeterMeasuresForAnAccountFromTheDayAfterItIsFittedToTheAccountsEnd() {
        List<Account> rows = List.of(AccountDraft.of(row -> row.end = "03-31"));
        assertThat(Placement.of(meter("M", "01-10", null, null), List.of(), rows))
                .contains(on("1", "01-11", "03-31"));
        assertThat(Placement.of(meter("M", "03-31", null, null), List.of(), rows))
                .isEmpty();
        assertThat(Placement.of(meter("M", "01-10", null, null), List.of(), List.of()))
                .isEmpty();
    }

    @Test
    void aMeterMayPassToTheNextOwnerButNotServeBothForADay() {
        Placement seller = on("seller", "01-01", "03-31");
        assertThat(DoubledDays.shared("M", "seller", List.of(seller, on("buyer", "04-01", "12-31"))))
                .isEmpty();
        assertThat(DoubledDays.shared("M", "seller", List.of(seller, on("buyer", "03-31", "12-31"))))
                .singleElement()
                .satisfies(doubled -> {
                    assertThat(doubled.days()).isEqualTo(days("03-31", "03-31"));
                    assertThat(doubled.why().english()).contains("buyer").doesNotContain("seller");
                });
    }

    @Test
    void sharesMustComeToTheWholeOnEveryDay() {
        List<Placement> neighbours = List.of(
                on("1", "01-01", "12-31", share("01-01", "60"), share("07-01", "50")),
                on("2", "01-01", "12-31", share("01-01", "40"), share("08-01", "50")));
        assertThat(DoubledDays.shared("M", "1", neighbours)).singleElement().satisfies(doubled -> {
            assertThat(doubled.days()).isEqualTo(days("07-01", "07-31"));
            assertThat(doubled.why().english()).contains("90");
        });
    }

    @Test
    void aReplacedMeterMustBeOutByTheDayThatItsSuccessorIsFitted() {
        Meter next = meter("N", "02-10", null, "M");
        Meter other = meter("X", "01-01", null, null);
        assertThat(DoubledDays.replaced(List.of(meter("M", "01-01", "02-10", null), next, other)))
                .isEmpty();
        assertThat(DoubledDays.replaced(List.of(meter("M", "01-01", "02-12", null), next, other)))
                .map(DoubledDays::days)
                .containsExactly(days("02-11", "02-12"));
    }
}
