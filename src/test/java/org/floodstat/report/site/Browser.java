package org.floodstat.report.site;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium. A test that starts it is skipped where it is not installed. */
final class Browser implements AutoCloseable {
    private final ChromeDriver chrome;

    Browser(Path downloads) {
        Optional<Path> browser = program("chromium", "chromium-browser", "google-chrome");
        Optional<Path> driver = program("chromedriver");
        assumeTrue(browser.isPresent() && driver.isPresent(), "Chromium or its driver is not installed");
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        chrome = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get().toFile())
                        .build(),
                options);
    }

    private static Optional<Path> program(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(place -> Arrays.stream(names).map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    void open(String address, int width) {
        chrome.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        // An address that differs only after the # would not load the page afresh.
        chrome.get("about:blank");
        chrome.get(address);
    }

    WebElement find(String selector) {
        return chrome.findElement(By.cssSelector(selector));
    }

    WebElement focused() {
        return chrome.switchTo().activeElement();
    }

    List<String> texts(String selector) {
        List<?> texts = (List<?>) chrome.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(one => one.textContent)", selector);
        return Objects.requireNonNull(texts).stream().map(Object::toString).toList();
    }

    /** Whether the page, or a table or a popup on it, is wider than its place. */
    boolean overflows() {
        return Boolean.TRUE.equals(chrome.executeScript("return [...document.querySelectorAll('html, .table, .popup')]"
                + ".some(one => one.scrollWidth > one.clientWidth)"));
    }

    /** What the console has said since the last call. */
    List<String> console() {
        return chrome.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The addresses that pages have asked for over a network since the last call. */
    List<String> requests() {
        return chrome.manage().logs().get("performance").getAll().stream()
                .map(entry -> JsonMapper.shared().readTree(entry.getMessage()))
                .map(event -> event.at("/message/params/request/url").asString(""))
                .filter(address -> address.startsWith("http"))
                .toList();
    }

    @Override
    public void close() {
        chrome.quit();
    }
}
