package pl.zdroj.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/** A clerk's month on the demo, in headless Chromium. It leaves a picture of every page in target/screenshots. */
class BrowserCheck {
    private ChromeDriver browser;
    private Utility utility;

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow();
    }

    @BeforeEach
    void open(@TempDir Path folder) {
        utility = new Utility(folder);
        utility.zdroj("init", folder.toString(), "--demo").succeeded();
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--window-size=1280,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--accept-lang=en");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    @AfterEach
    void quit() {
        browser.quit();
    }

    @Test
    void aClerkBillsMendsHoldsUploadsAndLooksThingsUp() throws IOException {
        try (WebConsole console =
                Visitor.consoleOf(utility, Clock.fixed(Instant.parse("2026-11-23T10:00:00Z"), ZoneOffset.UTC))) {
            browser.get(console.address());
            see("Password", "login");
            submit("Log in", "username", "anna", "password", Visitor.PASSWORD);
            submit("Preview");
            see("It would issue invoices: 67", "preview");
            submit("Issue invoices");
            see("Run of 2026-11-23. Invoices: 67", "runs");
            mendHolds();
            uploadAndCorrect();
            lookThingsUp();
        }
        utility.command("verify").succeeded();
    }

    private void mendHolds() {
        follow("Holds");
        see("0210", "holds");
        follow("Put right");
        see("Tariff groups", "pin");
        browser.findElement(By.xpath("//select[@name='sewage_group']/option[@value='KK2']"))
                .click();
        fill(browser.findElement(By.xpath("//form[.//select[@name='sewage_group']]")), "Pin", "reason", "Umowa");
        see("nothing holds this account", "pinned");
        browser.get(browser.getCurrentUrl().replace("0113", "0210"));
        see("Meter", "reading");
        fill(browser.findElement(By.xpath("(//form[.//button[.='Confirm']])[last()]")), "Confirm", "reason", "Wyciek");
        see("nothing holds this account", "confirmed");
    }

    private void uploadAndCorrect() {
        upload(
                "readings",
                utility.write("odczyty.csv", "wodomierz;data;stan", "X1;31.10.2026;dużo")
                        .folder
                        .resolve("odczyty.csv"));
        see("is not a number", "files");
        upload("readings", utility.write("trasa.csv", "to nie tabela").folder.resolve("trasa.csv"));
        see("The file was not kept", "refused");
        upload("readings", utility.folder.resolve("input/later/readings-mended.csv"));
        see("The file was imported", "imported");
        upload("bank", utility.folder.resolve("input/later/bank/2026-11-20.sta"));
        see("The file was imported", "imported");
        follow("Payments");
        see("NIEZNANY", "payments");
        submit("Assign", "account", "0103", "reason", "Telefon");
        see("Done", "assigned");
        browser.get(browser.getCurrentUrl().replace("payments", "holds/one?id=0101"));
        see("The correction", "correction");
        submit("Issue the correction", "reason", "Błędny odczyt");
        see("corrections: 1", "corrected");
    }

    private void lookThingsUp() {
        follow("Outbox");
        see("waiting for a KSeF number", "outbox");
        follow("Show");
        see("FV/2026/1", "queue");
        follow("Finance");
        see("Net sales", "finance");
        follow("Log");
        see("Wyciek", "log");
        follow("Accounts");
        submit("Search", "q", "wrobel");
        see("Anna Wróbel", "search");
        follow("0101");
        see("KOR/2026/1", "account");
        follow("Working");
        see("rounded", "working");
        follow("Polski");
        follow("Przebiegi");
        see("Wystaw faktury", "polish");
        submit("Wyloguj");
        see("Hasło", "logged-out");
    }

    private void upload(String kind, Path file) {
        follow("Files");
        browser.findElement(By.xpath("//option[@value='" + kind + "']")).click();
        submit("Upload", "file", file.toString());
    }

    private void follow(String link) {
        leaveBy(browser.findElement(By.linkText(link)));
    }

    private void submit(String button, String... fields) {
        fill(browser.findElement(By.xpath("//form[.//button[.='" + button + "']]")), button, fields);
    }

    private void fill(WebElement form, String button, String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            form.findElement(By.name(fields[i])).sendKeys(fields[i + 1]);
        }
        leaveBy(form.findElement(By.xpath(".//button[.='" + button + "']")));
    }

    /** Waits until another page has come, and has stopped refreshing itself. */
    private void leaveBy(WebElement control) {
        browser.executeScript("window.left = true");
        control.click();
        Processes.await(() -> {
            try {
                return Boolean.TRUE.equals(
                        browser.executeScript(
                                "return !window.left && document.readyState == 'complete' && !document.querySelector('meta[http-equiv]')"));
            } catch (WebDriverException navigating) {
                return false;
            }
        });
    }

    private void see(String text, String picture) {
        Disk.write(Path.of("target/screenshots", picture + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        assertThat(browser.findElement(By.tagName("main")).getText()).contains(text);
    }
}
