package pl.zdroj.register.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.text.Text;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Disk;

class StatementsTest {
    static final AccountHolder UTILITY =
            new AccountHolder("Wodociągi Przykładowe sp. z o.o.", "61109010140000071219812874", "109010145555");

    /** What a file gave. */
    static final class Heard implements Statements.Listener {
        final Map<String, Payment> payments = new LinkedHashMap<>();
        final List<String> refusals = new ArrayList<>();
        final List<String> warnings = new ArrayList<>();
        final List<Payment> all = new ArrayList<>();

        static Heard from(Path file) {
            return from(file, "bank", Mapping.NONE);
        }

        static Heard from(Path file, String name, Mapping mapping) {
            Heard heard = new Heard();
            heard.warnings.addAll(new Statements(mapping, UTILITY)
                    .read(file, name, heard).stream().map(Text::english).toList());
            return heard;
        }

        static Heard from(byte[] content) {
            Path file = Disk.write(Disk.unchecked(() -> Files.createTempFile("statement", "")), content);
            try {
                return from(file);
            } finally {
                Disk.delete(file);
            }
        }

        @Override
        public void payment(String id, Payment payment, long line) {
            payments.put(id, payment);
            all.add(payment);
        }

        @Override
        public void debit(String id, Payment payment, long line) {
            all.add(payment);
        }

        /** Credits and debits, each as its amount, the other side and the title. */
        List<String> shown() {
            return all.stream()
                    .map(payment -> payment.amount().zloty() + "|" + payment.payer() + "|" + payment.title())
                    .toList();
        }

        @Override
        public void refused(Text reason, long line) {
            refusals.add(line + ": " + reason.english());
        }
    }

    private static final String SOUND =
            BankFiles.mt940("10|50.00||~20FV/2026/1", "10|50.00||~20FV/2026/1", "11|-5.00||~20Opłata");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ISO-8859-2 | 911 TRANSAKCJA; ID IPH: XX000000000007; OD: ŻANETA ŚLIWKA; TYT.: ZAPŁATA FV/20¶26/12   ; TNR: 1.01 | 000000000007
        IBM852 | 020~00TRF~20ZAPŁATA               FV/20¶~2126/12~22\u00a0~2949109010140001000000000007~32ŻANETA ~33ŚLIWKA | 49109010140001000000000007
        windows-1250 | 020?00TRF?20ZAPŁATA FV/2026?¶21/12?32ŻANETA ŚLIWKA | 61109010140000071219812874
        UTF-16 | 020<00TRF¶:86:<20ZAPŁATA FV/2026/12<32ŻANETA ŚLIWKA | 61109010140000071219812874
        """)
    void eachBanksLayoutGivesThePayerAndTheWholeTitle(String encoding, String description, String credited) {
        Heard heard = Heard.from(("\u0001\r\n"
                        + BankFiles.mt940(
                                "10|12.30|REF123456|" + description.replace("¶", "\r\n"), "10|0.00||Informacja"))
                .getBytes(Charset.forName(encoding)));
        assertThat(heard.payments.values()).singleElement().satisfies(payment -> {
            assertThat(payment.title() + " " + payment.payer() + " " + payment.date() + " "
                            + payment.amount().zloty())
                    .isEqualTo("ZAPŁATA FV/2026/12 ŻANETA ŚLIWKA 2026-03-10 12.30");
            assertThat(payment.credited()).contains(credited);
        });
    }

    @Test
    void twoLikePaymentsStayTwoAndARepeatedStatementAddsNone() {
        assertThat(Heard.from((SOUND + "\r\n" + SOUND).getBytes(UTF_8)).payments)
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "1095,00#1096,50#a difference of 1.50 zł",
                ":62F:#:64:#lacks its opening or closing",
                "PLN#EUR#is in EUR",
                "DN5,00#DN5,001#field 61"
            })
    void aFaultyStatementGivesNoPaymentAndLeavesTheOthersAlone(String sound, String faulty, String message) {
        Heard heard =
                Heard.from((BankFiles.mt940("12|1.00||x") + "\r\n" + SOUND.replace(sound, faulty)).getBytes(UTF_8));
        assertThat(heard.payments).hasSize(1);
        assertThat(heard.refusals).singleElement().asString().contains(message);
    }

    @Test
    void camtSplitsACollectionAndSkipsWhatIsPending() {
        String part =
                "<TxDtls><Amt>%s</Amt><RltdPties><Dbtr><Pty><Nm>Żaneta</Nm></Pty></Dbtr></RltdPties><RmtInf><Ustrd>FV/2026/</Ustrd><Ustrd>%s</Ustrd></RmtInf></TxDtls>";
        String statement = BankFiles.camt(
                "30.00",
                BankFiles.entry("30.00", "<Cd>BOOK</Cd>", part.formatted("10", "1") + part.formatted("20.00", "2")),
                BankFiles.entry("7.00", "PDNG", ""));
        assertThat(Heard.from(statement.getBytes(UTF_8)).payments.values())
                .map(payment -> payment.payer() + " " + payment.title() + " "
                        + payment.amount().zloty())
                .containsExactly("Żaneta FV/2026/ 1 10.00", "Żaneta FV/2026/ 2 20.00");
        assertThat(Heard.from(statement.replace("<Amt>10<", "<Amt>11<").getBytes(UTF_8)).refusals)
                .singleElement()
                .asString()
                .contains("does not balance");
    }

    @Property(tries = 400, seed = "940")
    void anyDamageGivesPaymentsOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = (random.nextBoolean() ? SOUND : BankFiles.camt("7.00", BankFiles.entry("7.00", "BOOK", "")))
                .getBytes(UTF_8);
        IntStream.range(0, 1 + random.nextInt(4))
                .forEach(i -> bytes[random.nextInt(bytes.length)] = (byte) random.nextInt());
        Heard heard =
                Heard.from(Arrays.copyOf(bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length));
        assertThat(heard.payments.size() + heard.refusals.size()).isPositive();
    }

    /** The id is the one that release 0.1.0 gave, which glued the date and the payer to this title. */
    @Test
    void aPaymentWithNoReferenceKeepsItsIdHoweverItsTitleIsRead() {
        Heard heard = Heard.from(Path.of("src/test/resources/faults/alior-title/input/bank/statement.sta"));

        assertThat(heard.payments)
                .hasEntrySatisfying(
                        "B20261105-8a76da8de585",
                        payment -> assertThat(payment.title()).isEqualTo("FV/2026/1"));
    }
}
