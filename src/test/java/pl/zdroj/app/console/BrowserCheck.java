package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import pl.zdroj.testing.Utility;

/** A clerk's month on the demo, with no terminal. Every page is inspected on the way. */
class BrowserCheck extends InBrowser {

    @Test
    void aMonthInTheOffice(@TempDir Path folder) throws IOException {
        Utility demo = new Utility(folder);
        demo.zdroj("init", folder.toString(), "--demo").succeeded();
        serve(demo.forReal(), "2026-11-23");
        bill();
        mendHolds();
        bookPayments();
        answerACall();
        keepTheRegister();
        readARoute();
        sendAndClose();
        readTheGuide();
        administer();
        utility.command("verify").succeeded();
    }

    private void bill() {
        anna.follow("Rozliczenia")
                .press("Faktury")
                .sees("Jeszcze niczego nie zmieniono", "Anna Wróbel")
                .inspect("preview");
        anna.press("Wystaw:")
                .sees("Faktury: 67")
                .inspect("finished")
                .follow("Zobacz wynik przebiegu")
                .sees("FV/2026/1")
                .inspect("run");
        anna.follow("Rozliczenia")
                .inspect("runs")
                .follow("Dokumenty")
                .sees("FV/2026/67")
                .inspect("documents");
        anna.follow("Start")
                .sees("Wstrzymani odbiorcy", "Dokumenty do wysłania")
                .inspect("home");
        assertThat(anna.driver.switchTo().activeElement().getDomAttribute("name"))
                .isEqualTo("q");
    }

    private void mendHolds() {
        anna.follow("Wstrzymani odbiorcy")
                .inspect("holds")
                .inRow("0113", "Wyjaśnij")
                .inspect("pin");
        anna.press("Przypnij", "sewage_group", "KK2", "reason", "Umowa")
                .sees("Grupa ścieków: puste → KK2", "nic nie wstrzymuje");
        anna.press("Rozlicz tego odbiorcę").press("Wystaw: 1").sees("Faktury: 1");
        anna.follow("Wstrzymani")
                .lacks("0113")
                .inRow("0210", "Wyjaśnij")
                .sees("Odczyty, których to dotyczy")
                .inspect("hold");
        anna.press("Potwierdź")
                .inspect("confirm")
                .press("Potwierdź", "reason", "Wyciek")
                .sees("nic nie wstrzymuje");
    }

    private void bookPayments() {
        anna.follow("Pliki")
                .press(
                        "Prześlij",
                        "file",
                        utility.folder
                                .resolve("input/later/bank/2026-11-20.sta")
                                .toString(),
                        "kind",
                        "bank")
                .inspect("statement");
        anna.press("Wczytaj plik")
                .follow("Pliki")
                .inspect("files")
                .follow("Wpłaty")
                .inspect("payments")
                .inRow("NIEZNANY", "Wyjaśnij");
        anna.find("//input[@name='account']").sendKeys("czapla");
        anna.until("document.querySelector('main .suggestions a')")
                .inspect("payment")
                .find("//main//a[@data-id]")
                .click();
        anna.press("Przypisz")
                .sees("0102 Piotr Czapla")
                .press("Przypisz", "reason", "Telefon")
                .sees("Zapisano")
                .follow("Wpłaty")
                .follow("Przypisane")
                .inspect("assigned");
    }

    private void answerACall() {
        anna.find("//input[@name='q']").sendKeys("wrobel");
        anna.until("document.querySelector('header .suggestions a')").inspect("suggestions");
        anna.press("Szukaj")
                .inspect("search")
                .follow("0101")
                .sees("ul. Łąkowa 21", "WK4", "1090 1014 0001", "FV/2026/1");
        anna.press("Dodaj notatkę", "note", "Pies na podwórku").sees("anna: Pies na podwórku");
        anna.follow("FV/2026/1").sees("rodzaj odbiorcy: gospodarstwo domowe").inspect("document");
        anna.open("accounts/one?id=0101&tab=readings")
                .inspect("readings")
                .inRow("31.10.2026", "Popraw")
                .inspect("mend-reading");
        anna.press("Zapisz odczyt", "value", "1018", "reason", "Reklamacja")
                .sees("Korekta, brutto")
                .inspect("correction");
        anna.follow("Wstrzymani")
                .follow("Korekty do zatwierdzenia")
                .inspect("corrections")
                .find("//input[@name='chosen']")
                .click();
        anna.press("Koryguj zaznaczonych", "reason", "Błędny odczyt")
                .sees("korekta do FV/2026/1")
                .press("Wystaw: 1")
                .sees("korekty: 1");
        anna.open("accounts/one?id=0101&tab=ledger")
                .inspect("ledger")
                .press("Zwróć", "bank_address", "27 1140 2004 0000 3002 0135 5387", "reason", "Wniosek")
                .press("Zwróć")
                .sees("→ 0,00 zł", "Plik nr 1 dla banku");
        anna.open("accounts/one?id=0101")
                .follow("Historia zmian")
                .sees("1020", "1018")
                .inspect("history")
                .follow("Umowa i wodomierze")
                .inspect("contract");
    }

    private void keepTheRegister() {
        anna.inRow("W-0101", "Wymień")
                .inspect("exchange")
                .press("Dalej", "cell.exchanged", "2026-11-20", "cell.last_value", "1025", "cell.meter", "N-1")
                .press("Zapisz")
                .sees("N-1");
        anna.follow("Przegląd")
                .follow("Zmień dane odbiorcy")
                .inspect("edit")
                .press("Zapisz", "cell.phone", "600 100 200")
                .sees("Telefon: puste → 600 100 200");
        anna.follow("Nowy odbiorca obok").inspect("new-customer");
        anna.press(
                        "Zapisz",
                        "cell.account",
                        "0900",
                        "cell.name",
                        "Ewa Sowa",
                        "cell.street",
                        "ul. Łąkowa",
                        "cell.house",
                        "23",
                        "cell.meter",
                        "N-2",
                        "cell.value",
                        "0")
                .sees("0900 · Ewa Sowa", "Następne rozliczenie");
        anna.follow("Faktura za usługę").inspect("charge");
        anna.press(
                        "Zapisz",
                        "cell.item",
                        anna.find("//option[contains(., 'lomb')]").getDomAttribute("value"))
                .inspect("charges")
                .press("Faktura za opłaty")
                .press("Wystaw: 1");
        anna.open("accounts/one?id=0102").follow("Zmiana właściciela").inspect("sale");
        anna.press(
                        "Dalej",
                        "cell.sold",
                        "2026-11-20",
                        "cell.reading W-0102",
                        lastReading("W-0102"),
                        "cell.account",
                        "0901",
                        "cell.name",
                        "Jan Kos")
                .press("Zapisz");
        anna.press("Rozlicz tego odbiorcę").sees("Piotr Czapla", "20.11.2026").press("Wystaw: 1");
    }

    private String lastReading(String meter) {
        List<String> values = utility.export("readings").where("meter", meter).show("value");
        return values.get(values.size() - 1);
    }

    private void readARoute() {
        anna.follow("Odczyty").inspect("routes").inRow("(bez trasy)", "Wpisz odczyty");
        WebElement first = anna.driver.switchTo().activeElement();
        first.sendKeys("999999", Keys.ENTER);
        assertThat(anna.sees("Nietypowe zużycie")
                        .inspect("route")
                        .driver
                        .switchTo()
                        .activeElement())
                .isEqualTo(first);
        first.sendKeys(first.getDomAttribute("data-least"), Keys.ENTER);
        assertThat(anna.lacks("Nietypowe zużycie").driver.switchTo().activeElement())
                .isNotEqualTo(first);
        anna.press("Zapisz").sees("23.11.2026, nowy wpis");
    }

    private void sendAndClose() {
        anna.follow("Wysyłka")
                .press("Wyślij…")
                .sees("papier")
                .inspect("send")
                .press("Wyślij teraz")
                .sees("Wysłano: papier");
        anna.follow("Wysyłka").inspect("outbox").follow("papier: wysłany").inspect("sent");
        anna.open("accounts/one?id=0101")
                .sees("zapłacona", "wysłany 23.11.2026. Adres: ul. Łąkowa 21")
                .inspect("card");
        anna.inRow("FV/2026/1", "Wyślij ponownie")
                .sees("Trafi na adres: Anna Wróbel")
                .press("Wyślij ponownie", "reason", "Zgubiona")
                .sees("papier: czeka");
        anna.follow("Księgowość")
                .inspect("finance")
                .press("Zamknij miesiąc")
                .press("Zamknij miesiąc", "reason", "Uzgodnione")
                .sees("zamknięte do 31.10.2026");
        anna.press("Zrób kopię")
                .sees("backup.zip")
                .follow("Dziennik")
                .sees("zamknięcie miesiąca", "Wyciek")
                .inspect("log");
        anna.follow("Taryfy")
                .inspect("tariffs")
                .follow("Taryfa dla gminy Kępno")
                .sees("Rodzaj odbiorcy: gospodarstwo domowe", "zł za m³")
                .inspect("tariff");
        anna.follow("Cennik innych usług").inspect("items");
    }

    private void readTheGuide() {
        anna.follow("Poradnik").inspect("guide").follow("Reklamacja").inspect("complaint");
        assertThat(anna.find("//article//img").getDomProperty("naturalWidth")).isNotEqualTo("0");
    }

    private void administer() {
        utility.command("user", "ewa", "--role", "admin").succeeded();
        anna.press("Wyloguj").inspect("login").logIn(console, "ewa").follow("Administracja");
        anna.press("Zapisz", "username", "kasia", "right", "cashier", "password", Visitor.PASSWORD)
                .sees("kasjer")
                .inspect("admin");
        anna.logIn(console, "kasia")
                .follow("Rozliczenia")
                .lacks("Faktury…")
                .open("admin")
                .sees("Twoja rola na to nie pozwala")
                .inspect("forbidden");
        anna.follow("kasia")
                .inspect("password")
                .press(
                        "Zapisz",
                        "old_password",
                        Visitor.PASSWORD,
                        "new_password",
                        "inne długie hasło",
                        "password_again",
                        "inne długie hasło")
                .sees("Hasło zostało zmienione");
        anna.press("Zaloguj się", "username", "kasia", "password", "inne długie hasło")
                .sees("Do zrobienia");
    }
}
