package pl.zdroj.register.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Transfers.camt;
import static pl.zdroj.testing.Transfers.details;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;

class CamtTest {
    private static final Transfer PAID = Transfer.of(10, "50.00", "FV/2026/1");
    private static final String ENTRY = entry("50.00", details(PAID));

    private static String entry(String amount, String details) {
        return Transfers.entry(LocalDate.of(2026, 3, 10), new BigDecimal(amount), "", details);
    }

    private List<String> read(String kind, String content) {
        StatementsTest.Heard heard =
                StatementsTest.Heard.from(camt(kind, 1, content).getBytes(UTF_8));
        Stream<String> rows = heard.all.stream()
                .map(row -> row.isDebit()
                        ? "debit " + row.amount().zloty()
                        : (row.date() + " " + row.amount().zloty() + " " + row.title()).strip());
        return Stream.concat(rows, heard.refusals.stream()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Stmt | OPBD 10, ITBD 60                   | 50.00
        Stmt | ITBD 10, CLBD 60                   | 50.00
        Stmt | ITBD 10, ITBD 60                   | 50.00
        Stmt | CLBD 60, ITBD 35, OPBD 10          | 50.00
        Stmt | OPBD 1, ITBD 10, CLBD 60           | 50.00
        Stmt | PRCD -20, OPAV 7, CLBD 30, CLAV 9  | 50.00
        Rpt  | OPBD 10, ITBD 999, ITAV 5          | 50.00
        Rpt  | ITBD 60                            | 50.00
        Stmt | OPBD 10, ITBD 61                   | a difference of 1.00
        Stmt | OPBD 10, ITBD 60, CLBD 62          | a difference of 2.00
        Rpt  | OPBD 10, CLBD 63                   | a difference of 3.00
        Stmt | ITBD 60                            | lacks its opening or closing
        Stmt | OPBD 10, CLAV 60                   | lacks its opening or closing
        """)
    void onlyBookedBalancesCountAndAnInterimOneOpensOrClosesAPage(String kind, String balances, String result) {
        String stated = Stream.of(balances.split(", "))
                .map(balance -> Transfers.balance(balance.substring(0, 4), new BigDecimal(balance.substring(5))))
                .collect(joining());
        assertThat(read(kind, stated + ENTRY)).singleElement().asString().contains(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2026-03-10</Dt>          | 2026-03-10+01:00</Dt>                                      | 2026-03-10 50.00 FV/2026/1
        2026-03-10</Dt>          | 2026-03-10Z</Dt>                                           | 2026-03-10 50.00 FV/2026/1
        <Dt>2026-03-10</Dt>      | <DtTm>2026-03-10T23:30:00.123+01:00</DtTm>                 | 2026-03-10 50.00 FV/2026/1
        <Dt>2026-03-10</Dt>      | <DtTm>2026-03-10T23:30:00Z</DtTm>                          | 2026-03-11 50.00 FV/2026/1
        >50.00<                  | >+50.00000<                                                | 2026-03-10 50.00 FV/2026/1
        <Sts>BOOK                | <Sts><Cd>BOOK</Cd>                                         | 2026-03-10 50.00 FV/2026/1
        <Sts>BOOK                | <Sts><Cd>FUTR</Cd>                                         |
        <Sts>BOOK                | <Sts><Prtry>PDNG</Prtry>                                   |
        CRDT</CdtDbtInd><Sts>    | DBIT</CdtDbtInd><RvslInd>true</RvslInd><Sts>               | 2026-03-10 -50.00 FV/2026/1
        CRDT</CdtDbtInd><Sts>    | CRDT</CdtDbtInd><RvslInd>1</RvslInd><Sts>                  | debit 50.00
        <Ustrd>FV/2026/1</Ustrd> | <Strd><RfrdDocInf><Nb>FV/2026/7</Nb></RfrdDocInf></Strd>   | 2026-03-10 50.00 FV/2026/7
        </Ustrd>                 | </Ustrd><Strd><AddtlRmtInf>i FV/2026/8</AddtlRmtInf></Strd> | 2026-03-10 50.00 FV/2026/1 i FV/2026/8
        """)
    void eachValidSpellingOfAnEntryIsRead(String usual, String other, String result) {
        assertThat(read("Ntfctn", ENTRY.replace(usual, other)))
                .containsExactlyElementsOf(Stream.ofNullable(result).toList());
    }

    @Test
    void aBatchMayGoBothWays() {
        assertThat(read("Ntfctn", entry("-20.00", details(PAID) + details(Transfer.of(10, "-70.00", "ZWROT")))))
                .containsExactly("2026-03-10 50.00 FV/2026/1", "debit -70.00");
    }

    @Test
    void aBatchThatDoesNotSayWhoPaidHowMuchGoesToNoneOfItsTitles() {
        String noAmount = "<TxDtls><RmtInf><Ustrd>FV/2026/2</Ustrd></RmtInf></TxDtls>";
        assertThat(read(
                        "Ntfctn",
                        entry("80.00", details(PAID) + noAmount)
                                + entry("90.00", "<Btch><NbOfTxs>2</NbOfTxs></Btch>" + details(PAID))))
                .containsExactly("2026-03-10 80.00", "2026-03-10 90.00");
    }

    @Test
    void aPartSentInAnotherCurrencyCountsInZloty() {
        String euro =
                "<TxDtls><Amt Ccy=\"EUR\">7</Amt><AmtDtls><CntrValAmt><Amt Ccy=\"PLN\">30</Amt></CntrValAmt></AmtDtls></TxDtls>";
        assertThat(read("Ntfctn", entry("80.00", details(PAID) + euro)))
                .containsExactly("2026-03-10 50.00 FV/2026/1", "2026-03-10 30.00");
    }
}
