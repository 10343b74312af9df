package pl.zdroj.register.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Real banks' statements. */
class SamplesCheck {
    private static StatementsTest.Heard read(String name) {
        return StatementsTest.Heard.from(Path.of("../shared/samples/bank", name + ".sta"));
    }

    @Test
    void collectedPaymentsCarryTheirPayersIds() {
        assertThat(read("mbank_collect").payments.values())
                .map(payment -> payment.credited().get(0) + " " + payment.title())
                .containsExactly(
                        "000000000001 PRZELEW SRODKOW", "000000000002 PRZELEW SRODKOW", "000000000003 PRZELEW SRODKOW");
    }

    @Test
    void theOneThatDoesNotBalanceIsRefusedWithItsDifference() {
        assertThat(read("mbank_newline_in_tnr").refusals)
                .singleElement()
                .asString()
                .contains("a difference of 770.71");
    }

    @Test
    void markersSplitOverLinesAndFurtherPagesAreRead() {
        assertThat(read("bph_question_subfields").payments.values())
                .hasSize(2)
                .first()
                .satisfies(payment -> assertThat(payment.payer()).startsWith("HUTA SZKLA TOPIC UL PRZEMYSLOWA"));
        assertThat(read("pln_gt_subfields_two_pages"))
                .satisfies(
                        heard -> assertThat(heard.payments).isEmpty(),
                        heard -> assertThat(heard.refusals).isEmpty());
    }
}
