package pl.zdroj.register.edits.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Utility;

/** A person at the screen is asked about a likely slip, in a rehearsal too. Meter M1 of account 001 was fitted on 2025-12-31. */
class SlipsOnScreenTest {
    @TempDir
    Path folder;

    private Utility utility;
    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void serve() throws IOException {
        utility = Utility.small(folder)
                .at("2026-03-05T10:00:00Z")
                .append("job.yaml", "rehearsal: true")
                .replace("input/meters.csv", "2025-01-01", "2025-12-31")
                .run("2026-03-02");
        console = Visitor.consoleOf(utility, Clock.fixed(Instant.parse("2026-03-05T10:00:00Z"), ZoneOffset.UTC));
        anna = new Visitor(console);
        anna.logIn("anna", Visitor.PASSWORD);
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
    }

    @ParameterizedTest
    @CsvSource({"2026-04-05, was still to come", "2025-11-30, before meter M1 was installed"})
    void aFormRefusesAReadingOfAnImpossibleDay(String date, String why) {
        assertThat(anna.post(
                                "holds/reading",
                                "id",
                                "001",
                                "meter",
                                "M1",
                                "date",
                                date,
                                "value",
                                "130",
                                "status",
                                "confirmed",
                                "reason",
                                "Telefon")
                        .body())
                .contains(why);
    }

    @Test
    void anUploadedReadingOfADialThatStillStandsIsFaultyToo() throws IOException {
        anna.upload("readings-1.csv", false, "meter,date,value,status", "M1,2026-03-02,121,faulty");
        anna.upload(
                "readings-2.csv",
                false,
                "meter,date,value",
                "M1,2026-03-03,121",
                "M1,2026-03-04,121",
                "M1,2026-03-05,122");
        console.close();

        assertThat(utility.export("readings").show("date", "status"))
                .endsWith("2026-03-03 faulty", "2026-03-04 faulty", "2026-03-05 ");
    }

    @Test
    void aDialThatStillStandsIsFaultyEvenIfItsReadingWasChecked() throws IOException {
        anna.upload("readings-1.csv", false, "meter,date,value,status", "M1,2026-03-02,121,faulty");
        anna.upload("readings-2.csv", false, "meter,date,value,status", "M1,2026-03-04,121,confirmed");
        console.close();

        assertThat(utility.export("readings").show("date", "status")).endsWith("2026-03-04 faulty");
    }

    @Test
    void anUploadsRejectedReadingsStayOutOfTheNextImport() throws IOException {
        anna.upload(
                "readings-march.csv",
                false,
                "meter,date,value",
                "M1,2026-04-05,130",
                "M1,2025-11-30,90",
                "M1,2026-03-04,121");
        console.close();
        utility.command("import", "--date", "2026-04-10").succeeded();

        assertThat(utility.last("rejected").show("line", "column")).containsExactlyInAnyOrder("2 date", "3 date");
    }

    @Test
    void anUploadRejectsALookalikeAndEmailWithNoAddress() {
        anna.upload(
                "accounts-new.csv",
                false,
                Utility.ACCOUNTS,
                Utility.account("1").replace("Anna", "Ewa"),
                Utility.account("002").replace("paper", "email"));

        assertThat(utility.last("rejected").show("line", "column")).containsExactlyInAnyOrder("2 account", "3 email");
    }

    @ParameterizedTest
    @CsvSource({
        "01, M2, paper, 01 differs from 001",
        "002, m1, paper, m1 differs from M1",
        "002, M2, email, has no e-mail address"
    })
    void aNewCustomerIsRefusedForTheSame(String account, String meter, String delivery, String why) throws IOException {
        console.close();

        assertThat(utility.zdroj(
                                "customer",
                                "add",
                                utility.job(),
                                "--account",
                                account,
                                "--start",
                                "2026-03-05",
                                "--like",
                                "001",
                                "--set",
                                "name=Ewa Sowa",
                                "--set",
                                "street=ul. Polna 3",
                                "--set",
                                "delivery=" + delivery,
                                "--meter",
                                meter,
                                "--reading",
                                "0")
                        .refusal())
                .contains(why)
                .doesNotContain("status");
    }
}
