package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * The whole manifest flow in headless Chrome or Chromium. It is skipped where neither is installed.
 */
@Tag("browser")
class SetupInABrowserTest {
  @TempDir Path data;
  private WebDriver browser;

  @BeforeEach
  void openBrowser() {
    // Where both are installed, as on GitHub's runners, the driver is Chrome's.
    Optional<File> chromium = onPath("google-chrome").or(() -> onPath("chromium"));
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.err.println(
          "Skipped the browser test: it needs chromedriver, and chromium or google-chrome, on the PATH.");
      Assumptions.abort();
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow())
                .withTimeout(RunningApp.HANG)
                .build(),
            options);
    browser.manage().timeouts().implicitlyWait(RunningApp.HANG);
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @AfterEach
  void closeBrowser() {
    Optional.ofNullable(browser).ifPresent(WebDriver::quit);
  }

  @Test
  void leadsFromThePrintedLinkToTheInstallPage() throws IOException {
    List<String> console = new ArrayList<>();
    try (FakeGitHub github = new FakeGitHub();
        Server server =
            Server.start(
                Settings.from(RunningApp.withoutCredentials(github, data)), console::add)) {
      String home = "http://127.0.0.1:" + server.port();
      github.on("POST /organizations/line/settings/apps/new", 1, real -> sendBack(github, home));

      browser.get(home + console.get(1).replaceFirst(".*(?=/setup)", ""));
      assertThat(browser.findElement(By.className("notice")).getText()).contains("cannot reach");
      browser.findElement(By.name("organisation")).sendKeys("line");
      browser.findElement(By.tagName("button")).click();
      browser.findElement(By.xpath("//button[.='Create it on GitHub']")).click();

      assertThat(browser.findElement(By.linkText("Install the App")).getDomAttribute("href"))
          .endsWith("/github-apps/agentsmd/installations/new");
      assertThat(github.count("apps/new\\S* manifest=%7B.*pull_requests")).isOne();
      assertThat(new RunningApp(server.port()).get("/readyz").statusCode()).isEqualTo(200);
    }
  }

  /** What GitHub does once the person has confirmed. */
  private static MockResponse sendBack(FakeGitHub github, String home) {
    String state =
        String.join(" ", github.calls).replaceFirst("(?s).*apps/new\\?state=(\\w+).*", "$1");
    return FakeGitHub.json(
        302, "", "Location", home + "/setup/callback?code=good-code&state=" + state);
  }
}
