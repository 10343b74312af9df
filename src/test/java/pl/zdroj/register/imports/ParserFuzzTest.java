package pl.zdroj.register.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.matching.Titles;
import pl.zdroj.register.bank.AccountHolder;
import pl.zdroj.register.bank.Statements;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.radio.Telegrams;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Mutations;

/** Whatever the input, a parser gives a value or a message in both languages. Anything else that it throws fails the test. */
class ParserFuzzTest {
    private static final String ELIXIR =
            "111,20260310,1001,11402004,0,\"27114020040000300201355387\",\"61109010140000071219812874\","
                    + "\"ANNA WRÓBEL|ŁĄKOWA 1\",\"WODOCIĄGI\",0,10901014,\"FV/2026/1, woda\",\"\",\"\"\r\n";

    @TempDir
    Path folder;

    private static void assertWorded(Text message) {
        for (Language language : Language.values()) {
            assertThat(message.in(language)).isNotBlank();
        }
    }

    private Path file(String content) {
        return Disk.write(folder.resolve("file"), content.getBytes(UTF_8));
    }

    @Test
    void statements() {
        List<String> sound = List.of(
                BankFiles.mt940(
                        "10|50.00|R1|020~00TRF~20FV/20\r\n~2126/12~2949109010140001000000000007~32ŻANETA",
                        "11|-5.00||911 TRANSAKCJA; OD: JAN; TYT.: ZWROT"),
                BankFiles.camt(
                        "20.00",
                        BankFiles.entry(
                                "20.00",
                                "BOOK",
                                "<TxDtls><Refs><AcctSvcrRef>R9</AcctSvcrRef></Refs><RmtInf><Ustrd>FV/2026/1</Ustrd></RmtInf></TxDtls>")),
                ELIXIR + ELIXIR.replace("111,", "222,"),
                "Data operacji;Kwota operacji;Nadawca;Tytuł przelewu\n11.03.2026;1 300,00 PLN;JAN KOS;FV/2026/2\n11.03.2026;-3,00;BANK;Opłata\n");
        Statements.Listener listener = new Statements.Listener() {
            @Override
            public void payment(String id, Payment payment, long line) {
                assertThat(payment.amount().signum()).isPositive();
                assertThat(id).hasSizeBetween(1, 128);
            }

            @Override
            public void refused(Text reason, long line) {
                assertWorded(reason);
            }
        };
        Mutations.fuzz(
                sound,
                2000,
                text -> new Statements(Mapping.NONE, AccountHolder.UNKNOWN).read(file(text), "bank.csv", listener));
    }

    @Test
    void titles() {
        Titles titles = new Titles(List.of("FV/2026/{n}", "{n}/11/26"));
        List<String> sound = List.of(
                "Zapłata FV/2026/12, FV 2026 0¦13 odbiorca nr 1 001",
                "/VAT/26,40/IDC/1111111111/INV/7/11/26/TXT/1111111111-20261116-0A1B2C3D4E5F-7C");
        Mutations.fuzz(sound, 3000, title -> {
            assertThat(titles.documents(title)).allMatch(number -> number.matches("FV/2026/[0-9]+|[0-9]+/11/26"));
            assertThat(Titles.ksefNumbers(title)).allMatch(number -> number.length() == 35);
            assertThat(Titles.splitVat(title).stream()).allMatch(vat -> vat.signum() >= 0);
        });
    }

    @Test
    void radioLines() {
        String line =
                "{\"id\":\"12345678\",\"total_m3\":10%d.25,\"status\":\"LEAK DRY\",\"timestamp\":\"2026-10-2%1$dT21:15:00Z\"}\n";
        Mutations.fuzz(List.of(line.formatted(1) + line.formatted(2) + line.formatted(3)), 500, text -> {
            Telegrams telegrams = new Telegrams(Folders.emptied(folder.resolve("work")), row -> {
                assertThat(RowContent.decode(row.claim().encoded())).hasSameClassAs(row.claim());
                if (row.claim() instanceof RowContent.Unreadable bad) {
                    assertWorded(bad.reason());
                }
            });
            telegrams
                    .read(new InputFile(InputKind.READINGS, "readings.jsonl", file(text), "1", true, null))
                    .forEach(ParserFuzzTest::assertWorded);
            telegrams.finish();
        });
    }

    @Test
    void dates() {
        List<String> sound = List.of(
                "2026-10-31",
                "31.10.2026 r.",
                "20261031",
                "31 października 2026",
                "31 X 2026",
                "31-Oct-2026 12:30",
                "2026-10-31T23:15:00+02:00",
                "2026-10");
        Mutations.fuzz(sound, 20_000, text -> {
            Dates.parse(text)
                    .ifPresent(day -> assertThat(Dates.parse(day.toString())).contains(day));
            Dates.month(text)
                    .ifPresent(
                            month -> assertThat(Dates.month(month.toString())).contains(month));
        });
    }

    @Test
    void numbers() {
        Mutations.fuzz(
                List.of("1234.5", "-1 234,500 m3", "1.234,56 zł", "1,234.5", "0,673"),
                20_000,
                text -> Numbers.parse(text).ifPresent(number -> {
                    assertThat(number.scale()).isBetween(-20, 2000);
                    BigDecimal litres = number.setScale(3, RoundingMode.DOWN);
                    assertThat(Numbers.parse(litres.toPlainString())).contains(litres);
                }));
    }
}
