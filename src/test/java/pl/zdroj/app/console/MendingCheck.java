package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import pl.zdroj.testing.Utility;

/** Uploads, holds and forms, as ordinary slips meet them. */
class MendingCheck extends InBrowser {
    private static final String HEADER = "wodomierz;data;stan";

    @TempDir
    Path folder;

    private Utility twoMeters() {
        return accounts(Utility.small(folder), "001", "002;name=Jan Kos")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .write("input/readings.csv", Utility.READINGS, "M1,2025-12-31,100", "M2,2025-12-31,200");
    }

    @Test
    void anUploadIsAppliedWhateverCameBeforeAndCanBeUndone() throws IOException {
        serve(twoMeters().run("2026-01-02"), "2026-03-02");
        upload("odczyty.csv", HEADER, "M1;28.02.2026;130").press("Wczytaj plik").sees("dodane: 1");
        upload("odczyty2.csv", HEADER, "M1;28.02.2026;930")
                .sees("130,000 → 930,000")
                .inspect("upload")
                .press("Wczytaj plik");

        upload("odczyty.csv", HEADER, "M1;28.02.2026;130").press("Wczytaj plik").sees("zmienione: 1");
        assertThat(utility.export("readings").show("value")).contains("130.000").doesNotContain("930.000");

        upload("odczyty.csv", HEADER).sees("nie ma żadnych wierszy");
        anna.press("Cofnij wczytanie").sees("odczyty.csv").press("Cofnij wczytanie", "reason", "Pomyłka");
        assertThat(utility.export("readings").show("value")).contains("930.000");
    }

    @Test
    void anotherRoutesFileOfTheSameNameLeavesARejectedRowWaitingUntilItIsMended() throws IOException {
        serve(twoMeters().run("2026-01-02"), "2026-03-20");
        upload("odczyty.csv", HEADER, "M1;28.02.2O26;130")
                .sees("nie jest datą")
                .press("Wczytaj plik")
                .sees("odrzucone: 1");
        upload("odczyty.csv", HEADER, "M2;28.02.2026;210").press("Wczytaj plik");
        assertThat(utility.run("2026-03-20").holds()).containsExactly("001 bad_row");

        upload("odczyty poprawione.csv", HEADER, "M1;28.02.2026;130")
                .sees("Zastąpione wiersze")
                .press("Wczytaj plik");
        anna.follow("Wstrzymani")
                .lacks("001")
                .open("files")
                .press("Cofnij wczytanie")
                .press("Cofnij wczytanie", "reason", "x")
                .sees("nie jest datą");

        anna.open("files/settled").sees("28.02.2O26").inspect("settled");
        assertThat(utility.run("2026-03-20").holds()).containsExactly("001 bad_row");
    }

    @Test
    void aRejectedRowIsMendedOnItsHoldsPageOrByTypingItsReading() throws IOException {
        serve(
                twoMeters()
                        .append("input/readings.csv", "M1,2026-02-28,12O", "M2,2026-02-28,dużo")
                        .run("2026-03-02"),
                "2026-03-02");

        assertThat(anna.open("holds/one?id=001")
                        .sees("12O")
                        .inspect("rejected-row")
                        .follow("Popraw")
                        .inspect("mend-row")
                        .value("cell.value"))
                .isEqualTo("12O");
        anna.press("Zapisz", "cell.value", "120").sees("nic nie wstrzymuje");
        anna.open("holds/one?id=002")
                .press("Zapisz odczyt", "date", "2026-02-28", "value", "210", "reason", "Telefon")
                .sees("nic nie wstrzymuje");

        assertThat(utility.run("2026-03-02").water()).containsExactly("FV/2026/1 20.000", "FV/2026/2 10.000");
    }

    @Test
    void aRadiosFlaggedReadingIsShownAndNothingIsGreenWhileAHoldRemains() throws IOException {
        String[] daily = IntStream.rangeClosed(1, 59)
                .mapToObj(day ->
                        "M1,%s,%d".formatted(LocalDate.of(2025, 12, 31).plusDays(day), day == 10 ? 50 : 100 + day))
                .toArray(String[]::new);
        serve(
                Utility.small(folder)
                        .write("input/readings.csv", Utility.READINGS, "M1,2025-12-31,100")
                        .append("input/readings.csv", daily)
                        .run("2026-03-02"),
                "2026-03-02");

        assertThat(anna.open("holds/one?id=001").find("//*[@id='named']").getText())
                .contains("10.01.2026");
        anna.inRow("10.01.2026", "Popraw")
                .press("Zapisz odczyt", "value", "60", "reason", "x")
                .sees("Zapisano, ale", "nadal wstrzymany");
        assertThat(anna.driver.findElements(By.className("good"))).isEmpty();
        anna.inRow("10.01.2026", "Wycofaj")
                .press("Wycofaj", "reason", "Błąd radia")
                .sees("nic nie wstrzymuje");
    }

    @Test
    void aWrongReadingIsMendedFromItsRowAndAFaultyOneKeepsItsQuantity() throws IOException {
        serve(
                Utility.small(folder)
                        .append("input/readings.csv", "M1,2026-03-01,121,faulty,7")
                        .run("2026-03-02"),
                "2026-03-05");

        assertThat(anna.open("holds/one?id=001")
                        .find("//tr[td[contains(., '01.03.2026')]]")
                        .getText())
                .contains("uzgodniono 7")
                .doesNotContain("Potwierdź");
        assertThat(colleague()
                        .post(
                                "holds/reading",
                                "id",
                                "001",
                                "meter",
                                "M1",
                                "date",
                                "2026-03-01",
                                "do",
                                "confirm",
                                "reason",
                                "x")
                        .body())
                .contains("which confirming would erase");
        anna.press("Zapisz odczyt", "date", "2026-03-05", "value", "118", "reason", "Reklamacja")
                .sees("popraw go w jego wierszu");
        assertThat(List.of(anna.value("value"), anna.value("reason"))).containsExactly("118", "Reklamacja");

        assertThat(anna.inRow("28.02.2026", "Popraw").value("date")).isEqualTo("2026-02-28");
        anna.press("Zapisz odczyt", "value", "118", "reason", "Reklamacja").sees("Podgląd korekty");
    }

    @Test
    void aWrongPinThatWasBilledLeadsToItsCorrection() throws IOException {
        Utility pinned = accounts(Utility.small(folder), "001;water_group=X")
                .write("tariffs/t/groups.csv", "group,service,class", "W,water,", "X,water,business", "S,sewage,")
                .append("tariffs/t/prices.csv", "X,water,1,6.00,10.00");
        serve(pinned.run("2026-03-02"), "2026-03-05");

        anna.open("holds/one?id=001")
                .sees("ostatnio X")
                .press("Przypnij", "water_group", "", "from", "2026-01-01", "reason", "Pomyłka");

        anna.press("Podgląd korekty", "reason", "Błędna grupa")
                .press("Wystaw: 1, na -21,60 zł")
                .sees("korekty: 1");
    }

    @Test
    void columnsAreMappedOnScreenAndRemembered() throws IOException {
        serve(Utility.small(folder).run("2026-01-02"), "2026-01-05");
        String header = "Symbol;Nazwisko;Imię;Ulica;Kod;Miejscowość;Typ umowy;Początek;Cykl";

        upload("odbiorcy.csv", header, "002;Kos;Jan;Polna 1;00-901;Wzorów;WK;01.01.2026;2")
                .press(
                        "Dalej",
                        "title.0",
                        "account",
                        "title.1",
                        "name",
                        "title.2",
                        "name",
                        "title.6",
                        "services",
                        "cell.area",
                        "town",
                        "cell.class",
                        "household",
                        "cell.delivery",
                        "paper");
        anna.sees("Usługi: WK")
                .inspect("columns")
                .press("Dalej", "meaning.0", "both")
                .sees("Kos Jan", "woda i ścieki")
                .press("Wczytaj plik");
        upload("odbiorcy 2.csv", header, "003;Sowa;Ewa;Polna 2;00-901;Wzorów;WK;01.01.2026;2")
                .sees("Sowa Ewa")
                .press("Wczytaj plik");

        assertThat(utility.run("2026-01-05").export("accounts").show("name"))
                .containsExactly("Anna Wróbel", "Kos Jan", "Sowa Ewa");
        assertThat(utility.last("rejected").rows()).isEmpty();
    }

    @Test
    void nothingVanishesAndLongTextPushesNothingOffTheScreen() throws IOException {
        String endless = "W".repeat(400);
        serve(
                accounts(Utility.small(folder), "001;name=" + endless)
                        .write("input/payments.csv", "id,date,account,amount,title", "P1,2026-03-01,,50," + endless)
                        .run("2026-03-02"),
                "2026-03-05");
        Stream.of("accounts", "accounts/one?id=001", "holds/one?id=001", "documents", "payments")
                .forEach(page -> anna.open(page).inspect("long"));

        anna.follow("Wyjaśnij")
                .inspect("long")
                .press("Odrzuć")
                .inspect("long")
                .press("Odrzuć", "reason", "Nie nasza")
                .follow("Wpłaty")
                .follow("Odrzucone")
                .sees("Nie nasza");
        anna.press("Przywróć")
                .press("Przywróć", "reason", "Jednak nasza")
                .follow("Wpłaty do wyjaśnienia")
                .sees("50,00");
    }

    @Test
    void aFormOutlivesItsLoginAndAColleaguesChangeIsNotOverwritten() throws IOException {
        serve(Utility.small(folder).run("2026-03-02"), "2026-03-05");
        anna.open("accounts/one?id=001")
                .follow("Zmień dane odbiorcy")
                .driver
                .manage()
                .deleteAllCookies();

        anna.press("Zapisz", "cell.phone", "600 100 200")
                .sees("logowanie wygasło")
                .lacks("MB")
                .follow("Zaloguj się")
                .press("Zaloguj się", "username", "anna", "password", Visitor.PASSWORD);
        assertThat(anna.value("cell.phone")).isEqualTo("600 100 200");

        colleague()
                .post(
                        "rows",
                        "kind",
                        "accounts",
                        "owner",
                        "001",
                        "cell.phone",
                        "500 500 500",
                        "cell.email",
                        "a@example.com");
        anna.press("Zapisz")
                .sees("Ktoś w tym czasie zmienił pole „Telefon”")
                .press("Zapisz")
                .sees("600 100 200", "a@example.com");
    }

    @Test
    void searchFindsWhatPeopleType() throws IOException {
        Utility town = accounts(
                        Utility.small(folder).append("job.yaml", "go_live: 2026-01-01"),
                        "001;street=ul. Łąkowa 21",
                        "001;street=ul. Łąkowa 21;valid_from=2026-06-01;name=Ewa Sowa",
                        "002;name=Jürgen Weißmüller;nip=2222222222;street=ul. Polna 2;services=none")
                .append("input/meters.csv", "W-0101,001,deduction,2026-04-01")
                .write(
                        "input/invoices.csv",
                        "account,number,issued,line,kind,from,to,quantity,price,net,vat",
                        "002,FW/4102/2025,2025-12-05,1,water,2025-10-01,2025-11-30,1,5,5,8");
        serve(town.run("2026-03-02"), "2026-03-05");

        Stream.of("FV 2026 1", "W0101", "ulica Łąkowa 21", "wróbel anna", "1")
                .forEach(query -> anna.press("Szukaj", "q", query).sees("Anna Wróbel"));
        Stream.of("222-222-22-22", "PL 2222222222", "weissmuller", "fw 4102/2025")
                .forEach(query ->
                        anna.press("Szukaj", "q", query).sees("Weißmüller").lacks("Wróbel"));
    }
}
