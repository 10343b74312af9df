package pl.zdroj.runs.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.InBrowser;
import pl.zdroj.app.console.StoppedRun;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.delivery.channels.EmailTest;
import pl.zdroj.testing.Identity;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** An act shows first what it will do, and does just that and nothing else. */
class PreviewsCheck extends InBrowser {
    @TempDir
    Path folder;

    private void changeReading(String value) {
        colleague()
                .post(
                        "holds/reading",
                        "id",
                        "001",
                        "meter",
                        "M1",
                        "date",
                        "2026-02-28",
                        "value",
                        value,
                        "status",
                        "ok",
                        "do",
                        "enter",
                        "reason",
                        "x");
    }

    @Test
    void aCorrectionThatWouldNowBeAnotherIsRefusedButOtherChangesAreNoObstacle() throws IOException {
        serve(accounts(Utility.small(folder), "001", "002;services=none").run("2026-03-02"), "2026-03-05");
        changeReading("119");
        anna.open("holds/one?id=001")
                .press("Podgląd korekty", "reason", "Reklamacja")
                .sees("-16,20");

        changeReading("185");

        assertThat(anna.press("Wystaw: 1").sees("Dane zmieniły się od podglądu").value("reason"))
                .isEqualTo("Reklamacja");
        anna.press("Podgląd korekty").sees("1053,00");
        colleague().post("rows", "kind", "accounts", "owner", "002", "cell.phone", "600100200");
        anna.press("Wystaw: 1").sees("korekty: 1");
        assertThat(utility.export("documents").show("gross")).containsExactly("356.40", "1053.00");
    }

    @Test
    void cancellingAsksWhetherToBillAgainAndTheHomePageKeepsAnOpenQuestion() throws IOException {
        serve(Utility.small(folder).run("2026-03-02"), "2026-03-05");
        anna.open("accounts/working?number=FV/2026/1")
                .inspect("cancelling")
                .press("Anuluj…", "afterwards", "later", "reason", "Pomyłka")
                .sees("Rozliczyć to ponownie")
                .press("Wystaw: 1");
        changeReading("118");

        anna.follow("Start")
                .follow("Anulowane faktury bez decyzji")
                .inspect("cancelled-list")
                .inRow("FV/2026/1", "Zdecyduj")
                .inspect("cancelled-invoice");
        anna.press("Rozlicz ponownie", "reason", "Poprawiony odczyt")
                .press("Wystaw: 1")
                .follow("Start")
                .lacks("Anulowane faktury");

        assertThat(utility.export("documents").show("gross")).containsExactly("356.40", "-356.40", "324.00");
    }

    @Test
    void aValueEmptiedOnARoutesListIsShownBeforeItsReadingIsWithdrawn() throws IOException {
        serve(Utility.small(folder).run("2026-03-02"), "2026-04-30");
        anna.open("readings/route?route=").press("Zapisz", "value.M1", "140");

        anna.open("readings/route?route=")
                .inspect("route-saved")
                .press("Zapisz", "value.M1", "")
                .sees("Jeszcze niczego nie zmieniono")
                .press("Zapisz");

        assertThat(utility.export("readings").where("date", "2026-04-30").rows())
                .isEmpty();
    }

    @Test
    void aStaleCardTakesNoPaymentFromAnotherCustomer() throws IOException {
        serve(
                accounts(Utility.small(folder), "001", "002;services=none")
                        .write("input/payments.csv", "id,date,account,amount", "P1,2026-03-01,001,50")
                        .run("2026-03-02"),
                "2026-03-05");
        anna.open("accounts/one?id=001");
        Visitor colleague = colleague();
        colleague.post("payments", "do", "unassign", "id", "P1", "reason", "x");
        colleague.post("payments", "do", "assign", "id", "P1", "account", "002", "reason", "x");

        anna.press("Cofnij").sees("nie jest już u odbiorcy 001");

        assertThat(utility.export("balances").show("account", "balance")).contains("002 -50.00");
    }

    @Test
    void aWriteOffIsRefusedIfTheDebtHasChangedSinceItWasShown() throws IOException {
        serve(Utility.small(folder).run("2026-03-02"), "2026-03-05");
        anna.open("accounts/one?id=001&tab=ledger")
                .press("Odpisz", "reason", "Umorzenie")
                .sees("001 Anna Wróbel: odpis 356,40 zł");

        utility.command("write-off", "--account", "001", "--amount", "6.40", "--reason", "x")
                .succeeded();

        anna.press("Odpisz").sees("Dane zmieniły się od podglądu");
        assertThat(utility.export("balances").only("balance")).isEqualTo("350.00");
    }

    @Test
    void thePreviewsDateIsTheRunsAndRemindersAreListedFirst() throws IOException {
        serve(
                Utility.small(folder).write("input/payments.csv", "id,date,account,amount", "P1,2026-03-01,001,50"),
                "2026-04-20");

        assertThat(anna.open("runs")
                        .press("Faktury", "date", "2026-03-02")
                        .follow("Wróć")
                        .value("date"))
                .isEqualTo("2026-03-02");
        anna.press("Faktury").press("Wystaw: 1, na 356,40 zł").sees("Rozliczenie z 02.03.2026");

        anna.open("runs").press("Upomnienia").sees("upomnienie", "Anna Wróbel", "306,40");
        assertThat(utility.export("outbox").show("number")).containsExactly("FV/2026/1");
        anna.press("Wystaw: 1").sees("Pisma: 1");
    }

    @Test
    void anUploadFinishesNoRunAndOneThatHasIssuedNothingCanBeAbandoned() throws IOException {
        serve(StoppedRun.beforePosting(Utility.small(folder), "2026-03-02"), "2026-03-02");

        upload("odczyty.csv", "wodomierz;data;stan", "M1;28.02.2026;130")
                .sees("Przebieg z 02.03.2026 nie jest dokończony");
        anna.open("runs")
                .inspect("unfinished")
                .press("Porzuć przebieg")
                .press("Porzuć przebieg")
                .sees("porzucony");
        upload("odczyty.csv", "wodomierz;data;stan", "M1;28.02.2026;130").press("Wczytaj plik");

        assertThat(utility.export("documents").rows()).isEmpty();
        assertThat(utility.run("2026-03-02").water()).containsExactly("FV/2026/1 30.000");
        utility.command("verify").succeeded();
    }

    @Test
    void stopStopsASend() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            Utility two = EmailTest.twoByEmail(folder);
            mail.setUp(two);
            serve(two.run("2026-03-02"), "2026-03-02");
            mail.holdReplies = true;
            anna.open("outbox")
                    .press("Wyślij…")
                    .sees("e-mail: 2")
                    .find("//button[.='Wyślij teraz']")
                    .click();
            Processes.await(() -> !mail.received().isEmpty());

            anna.until("document.querySelector('[value=stop]')")
                    .inspect("sending")
                    .find("//button[.='Zatrzymaj']")
                    .click();
            Visitor colleague = colleague();
            Processes.await(() -> colleague.get("log").body().contains("sending stopped"));
            mail.holdReplies = false;

            anna.settled().sees("Zatrzymano");
            assertThat(utility.export("outbox").show("state")).containsExactly("waiting", "sent");
        }
    }

    @Test
    void httpsTheScheduleAndPostgresqlWorkTogether() throws Exception {
        Identity server = Identity.of("EC");
        try (PostgresSchema schema = new PostgresSchema()) {
            utility = schema.setUp(Utility.small(folder))
                    .write("console.crt", server.certificatePem())
                    .write("console.key", server.plainKeyPem())
                    .append(
                            "job.yaml",
                            "",
                            "console: {certificate: console.crt, key: console.key}",
                            "schedule: \"30 2 * * *\"");
            SetClock clock = new SetClock(Instant.parse("2026-03-01T12:00:00Z"));
            console = Visitor.consoleOf(utility, clock);
            assertThat(anna.logIn(console, "anna")
                            .sees("Następny zaplanowany przebieg: 02.03.2026")
                            .driver
                            .getCurrentUrl())
                    .startsWith("https://");

            clock.now = Instant.parse("2026-03-02T03:00:00Z");
            Processes.await(() -> anna.open("").text().contains("Następny zaplanowany przebieg: 03.03.2026"));

            anna.press("Szukaj", "q", "wróbel").follow("001").sees("FV/2026/1", "wysłany 02.03.2026");
            upload("odczyty.csv", "wodomierz;data;stan", "M1;28.02.2026;dużo").press("Wczytaj plik");
            upload("odczyty.csv", "wodomierz;data;stan", "M1;28.02.2026;119")
                    .sees("wystaw korektę")
                    .press("Wczytaj plik");
            anna.open("holds/one?id=001")
                    .press("Podgląd korekty", "reason", "Reklamacja")
                    .press("Wystaw: 1")
                    .sees("korekty: 1");
            assertThat(schema.number("select count(*) from document")).isEqualTo(2);
            console.close();
        }
    }
}
