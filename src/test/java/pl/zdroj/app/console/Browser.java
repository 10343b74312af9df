package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Processes;

/** Headless Chromium at a clerk's 1366 × 768, in Polish, and worked by what a page says. */
public final class Browser implements AutoCloseable {
    private static final String AXE = Resources.text("/axe.min.js");

    /** Commands, flags, codes with underscores, and words that only English pages have. */
    private static final Pattern FOREIGN = Pattern.compile(
            "zdroj [a-z]|--[a-z]|\\b[a-z]+_[a-z]+\\b(?![.(-])|\\b(?:household|both|paper|yes|null|class|water|sewage|the|console)\\b(?![.(-])|\\w+\\[\\w+=");

    public final ChromeDriver driver;

    private String root = "";

    public Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--accept-lang=pl");
        options.setAcceptInsecureCerts(true);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1366, "height", 768, "deviceScaleFactor", 1, "mobile", false));
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow();
    }

    /** From now on, at a phone's 360 × 740. */
    public Browser asPhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        return this;
    }

    public Browser at(String address) {
        root = address;
        return open("");
    }

    public Browser logIn(WebConsole console, String user) {
        root = console.address();
        return open("login").press("Zaloguj się", "username", user, "password", Visitor.PASSWORD);
    }

    public Browser open(String path) {
        driver.get(root + path);
        return settled();
    }

    public Browser back() {
        driver.navigate().back();
        return this;
    }

    /** Twice on the same spot, whatever lies there by then. */
    public Browser doubleTap(String path) {
        new Actions(driver)
                .click(find(path))
                .pause(Duration.ofMillis(120))
                .click()
                .perform();
        return this;
    }

    public Browser follow(String link) {
        return leaveBy(find("//a[normalize-space()='%s' or strong='%1$s']", link));
    }

    Browser unfold(String summary) {
        find("//summary[.='%s']", summary).click();
        return this;
    }

    /** A link or a button in the table's row that has this text. */
    public Browser inRow(String text, String control) {
        return leaveBy(
                find("//tr[td[contains(., '%s')]]//*[self::a or self::button][normalize-space()='%s']", text, control));
    }

    /** @param fields names and values in turn, in the form of the button that begins so */
    public Browser press(String button, String... fields) {
        WebElement control = find(
                "//button[starts-with(normalize-space(), '%s')]"
                        + (fields.length == 0 ? "" : "[ancestor::form//*[@name='" + fields[0] + "']]"),
                button);
        WebElement form = control.findElement(By.xpath("ancestor::form"));
        for (int i = 0; i < fields.length; i += 2) {
            WebElement field = form.findElement(By.name(fields[i]));
            if ("file".equals(field.getDomAttribute("type"))) {
                field.sendKeys(fields[i + 1]);
            } else {
                // Keys typed into a date go by the browser's own locale.
                assertThat(driver.executeScript(
                                "arguments[0].value = arguments[1]; return arguments[0].value", field, fields[i + 1]))
                        .isEqualTo(fields[i + 1]);
            }
        }
        return leaveBy(control);
    }

    public WebElement find(String path, Object... texts) {
        List<WebElement> found = driver.findElements(By.xpath(path.formatted(texts)));
        assertThat(found).as("%s in:%n%s", path.formatted(texts), text()).isNotEmpty();
        return found.get(0);
    }

    public String value(String field) {
        return driver.findElement(By.name(field)).getDomProperty("value");
    }

    Browser leaveBy(WebElement control) {
        driver.executeScript("window.left = true");
        assertThat(driver.executeScript(
                        "return arguments[0].formNoValidate || (arguments[0].form?.checkValidity() ?? true)", control))
                .as("the form is filled in")
                .isEqualTo(true);
        control.click();
        return settled();
    }

    /** Waits until another page has come, and any work that it shows has ended. */
    public Browser settled() {
        return until(
                "!window.left && document.readyState == 'complete' && !document.querySelector('[data-refreshing=yes]')");
    }

    public Browser until(String condition) {
        Processes.await(() -> {
            try {
                return Boolean.TRUE.equals(driver.executeScript("return Boolean(" + condition + ")"));
            } catch (WebDriverException navigating) {
                return false;
            }
        });
        return this;
    }

    public String text() {
        return driver.findElement(By.tagName("main")).getText().replace('\u00a0', ' ');
    }

    public Browser sees(String... texts) {
        assertThat(text()).contains(texts);
        return this;
    }

    public Browser lacks(String... texts) {
        assertThat(text()).doesNotContain(texts);
        return this;
    }

    /** The page meets WCAG 2.1 AA, fits the screen's width and is all Polish. Its picture is left in target/screenshots. */
    public Browser inspect(String picture) {
        Disk.write(Path.of("target/screenshots", picture + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        driver.executeScript(AXE);
        Object violations = driver.executeAsyncScript(
                "axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']})"
                        + ".then(result => arguments[0](result.violations.map(fault => fault.id + ' ' + fault.nodes[0].html)))");
        assertThat((List<?>) violations).as(picture).isEmpty();
        assertThat(driver.executeScript(
                        "return document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                .as("%s fits the screen", picture)
                .isEqualTo(true);
        assertThat(FOREIGN.matcher(text()).results().map(MatchResult::group))
                .as(picture)
                .isEmpty();
        return this;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
