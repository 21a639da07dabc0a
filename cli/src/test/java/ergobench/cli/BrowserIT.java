package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Opens a report in Chromium, which with its driver must be on the PATH. The page is moved away from its files first. */
class BrowserIT {
    @Test
    void thePageLoadsAloneWithNoErrorsAndShowsItsFiguresWideAndNarrow(@TempDir Path folder) throws IOException {
        Cli.run("run", Files.writeString(folder.resolve("small.yaml"), Cli.STUDY), "--out", folder.resolve("out"))
                .exiting(0);
        Path page = Files.move(folder.resolve("out/index.html"), folder.resolve("alone.html"));
        ChromeDriver browser = browser();
        try {
            for (int width : new int[] {1280, 375}) {
                show(browser, page, width);
                assertThat(browser.findElement(By.className("headline")).getText())
                        .isEqualTo("The check holds.");
                assertThat(
                                browser.executeScript(
                                        "return [...document.images].filter(image => image.naturalWidth > 1000 && image.width > 300).length"))
                        .isEqualTo(2L);
                assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                        .as("the page fits its width")
                        .isEqualTo(true);
                assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                        .as("outside requests")
                        .isEqualTo(0L);
            }
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        } finally {
            browser.quit();
        }
    }

    /** The stored results of all the baselines on the whole suite make the widest tables that we ship. */
    @Test
    void noColumnOfAComparisonIsCutOffOnALaptop(@TempDir Path folder) {
        Cli.run("compare", "heun", "--out", folder).exiting(0);
        ChromeDriver browser = browser();
        try {
            show(browser, folder.resolve("index.html"), 1300);
            browser.executeScript("document.querySelectorAll('details').forEach(fold => fold.open = true)");
            assertThat(browser.findElements(By.className("scroll")))
                    .hasSizeGreaterThan(30)
                    .filteredOn(box -> !box.getDomProperty("scrollWidth").equals(box.getDomProperty("clientWidth")))
                    .extracting(box -> box.getText())
                    .isEmpty();
        } finally {
            browser.quit();
        }
    }

    private static void show(ChromeDriver browser, Path page, int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        browser.get(page.toUri().toString());
    }

    private static ChromeDriver browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.ALL.getName()));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(each -> new File(each, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
    }
}
