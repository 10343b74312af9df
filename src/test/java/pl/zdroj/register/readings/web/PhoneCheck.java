package pl.zdroj.register.readings.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.OutputType;
import pl.zdroj.app.console.Browser;
import pl.zdroj.app.console.Signal;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.app.portal.OpenPortal;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/** The customer's and the reader's pages in a browser the size of a phone. */
class PhoneCheck {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-04-30T10:00:00Z"), ZoneOffset.UTC);

    @TempDir
    Path folder;

    @Test
    void aCustomerGetsInPaysAndGivesAReading() throws Exception {
        Utility utility =
                Utility.small(folder).append("job.yaml", OpenPortal.SETTING).run("2026-03-02");
        String code = OpenPortal.printedCode(utility, "001");
        try (OpenPortal portal = new OpenPortal(utility, CLOCK);
                Browser phone = new Browser().asPhone()) {
            phone.at(portal.web.address())
                    .inspect("portal-login")
                    .press("Wejdź", "code", code, "account", "001")
                    .sees("356,40 zł")
                    .inspect("portal-home");
            assertThat(Pdfs.qrCodes(phone.find("//*[@class='code']").getScreenshotAs(OutputType.BYTES)))
                    .isEqualTo(Pdfs.qrCodes(utility.pdf("FV/2026/1")));
            phone.follow("Skąd ta kwota").sees("M1").inspect("portal-working");
            phone.follow("Odczyt")
                    .press("Wyślij", "value", "400")
                    .sees("dużo większe")
                    .inspect("portal-reading")
                    .press("Sprawdzone")
                    .sees("sprawdzi jeszcze nasze biuro");
            phone.follow("E-faktura").inspect("portal-delivery");
            phone.follow("Napisz")
                    .inspect("portal-write")
                    .press("Wyślij", "text", "Wodomierz się spieszy")
                    .sees("Odpowiemy do 14.05.2026");
            phone.press("Wyloguj").open("").sees("Kod dostępu");
        }
        try (WebConsole console = Visitor.consoleOf(utility, CLOCK);
                Browser clerk = new Browser()) {
            clerk.logIn(console, "anna")
                    .sees("Reklamacje", "Nietypowe stany")
                    .follow("Zgłoszenia")
                    .inspect("inbox")
                    .inRow("M1", "Przyjmij stan")
                    .sees("zostaje przyjęty")
                    .press("Przyjmij stan");
            clerk.open("accounts/one?id=001")
                    .sees("Wodomierz się spieszy", "Drukuj kod do e-BOK")
                    .inspect("card-inbox");
        }
        assertThat(utility.export("readings").where("date", "2026-04-30").show("status", "by_customer"))
                .containsExactly("confirmed yes");
    }

    @Test
    void aReaderWorksWithNoSignalAndEachReadingArrivesOnce() throws IOException {
        Utility utility = ReaderTest.withRoutes(folder);
        try (WebConsole console = Visitor.consoleOf(utility, CLOCK);
                Signal signal = new Signal(URI.create(console.address()).getPort());
                Browser phone = new Browser().asPhone()) {
            logIn(phone, signal).inspect("reader-route");

            signal.set(Signal.State.NONE);
            phone.open("reader").find("//button[contains(., 'Polna 2,')]").click();
            tap(phone, "2", "0", "0", "Zapisz").sees("Dużo więcej niż zwykle").inspect("reader-keys");
            tap(phone, "←", "Zapisz").sees("Polna 10");
            tap(phone, "1", "4", "0", ",", "5", "Zapisz", "Nikogo nie ma");
            phone.open("reader").sees("do wysłania: 3", "140,5 · czeka na wysłanie");
            assertThat(utility.export("readings").where("date", "2026-04-30").rows())
                    .isEmpty();

            signal.set(Signal.State.LOSING_ANSWERS);
            phone.open("reader");
            Processes.await(signal::hasLostAnAnswer);
            phone.sees("do wysłania: 3");
            signal.set(Signal.State.GOOD);
            phone.open("reader").until("document.getElementById('state').textContent == 'Wszystko wysłane.'");

            assertThat(utility.export("readings").where("date", "2026-04-30").show("meter", "value"))
                    .containsExactly("M1 140.500", "M3 20.000");
            assertThat(utility.export("acts").where("who", "olek").rows()).hasSize(2);
            assertThat(utility.zdroj("inbox", "list", utility.job()).out()).contains("nobody home", "inbox: 1");
        }
    }

    @Test
    void aDoubleTapCountsOnceAndNeitherBackNorLoggingOutLosesThePageWithNoSignal() throws IOException {
        try (WebConsole console = Visitor.consoleOf(ReaderTest.withRoutes(folder), CLOCK);
                Signal signal = new Signal(URI.create(console.address()).getPort());
                Browser phone = new Browser().asPhone()) {
            logIn(phone, signal);
            signal.set(Signal.State.NONE);

            phone.find("//button[contains(., 'Polna 2,')]").click();
            phone.doubleTap("//button[.='Nikogo nie ma']").sees("do wysłania: 1", "Polna 10");
            tap(phone, "9", "0", "0")
                    .doubleTap("//button[.='Zapisz']")
                    .sees("do wysłania: 1", "Dużo więcej niż zwykle");
            assertThat(phone.find("//*[@id='seal']").isSelected()).isFalse();

            phone.back().sees("Moja trasa", "Nikogo nie ma · czeka na wysłanie");
            tap(phone.back(), "Wyloguj")
                    .until("document.getElementById('state').textContent.includes('Bez zasięgu')")
                    .inspect("reader-no-logout");
            phone.open("login").sees("Polna 11", "do wysłania: 1");

            signal.set(Signal.State.GOOD);
            tap(phone, "Wyloguj").until("location.pathname == '/login' && localStorage.getItem('stops olek') == '[]'");
            phone.open("reader").sees("Zaloguj się").lacks("Polna");
        }
    }

    private static Browser logIn(Browser phone, Signal signal) {
        return phone.at(signal.address())
                .press("Zaloguj się", "username", "olek", "password", Visitor.PASSWORD)
                .until("document.querySelector('#stops button') && navigator.serviceWorker.controller");
    }

    private static Browser tap(Browser phone, String... buttons) {
        Stream.of(buttons)
                .forEach(button -> phone.find("//button[.='%s']", button).click());
        return phone;
    }
}
