package dev.mainstay.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, through the chromedriver on the PATH and the few WebDriver calls needed. */
final class Browser implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private final String session;

  Browser() throws IOException {
    driver = new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
    try {
      String sessions = "http://127.0.0.1:" + port(driver.inputReader(UTF_8)) + "/session";
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions",
              Map.of("args", flags()),
              "timeouts",
              Map.of("script", 170_000),
              "goog:loggingPrefs",
              Map.of("browser", "ALL"));
      session =
          sessions
              + "/"
              + send("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
    } catch (RuntimeException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  private static String port(BufferedReader output) {
    return output
        .lines()
        .map(STARTED::matcher)
        .filter(Matcher::find)
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static List<String> flags() {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  void open(Path page, int width) {
    call("/url", Map.of("url", "about:blank"));
    showAs("screen");
    Map<String, Object> screen =
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false);
    call(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    call("/url", Map.of("url", page.toUri().toString()));
  }

  void click(String xpath) {
    call(element(xpath) + "/click", Map.of());
    // A link's hashchange event comes a moment after the click.
    run("return new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
  }

  /** Takes back, forward or refresh. */
  void go(String where) {
    call("/" + where, Map.of());
    run("return new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
  }

  void showAsPrinted() {
    run("dispatchEvent(new Event('beforeprint'))");
    showAs("print");
  }

  private void showAs(String medium) {
    call(
        "/goog/cdp/execute",
        Map.of("cmd", "Emulation.setEmulatedMedia", "params", Map.of("media", medium)));
  }

  void type(String xpath, String text) {
    call(element(xpath) + "/value", Map.of("text", text));
  }

  /** Returns the text of each visible element that matches a CSS selector. */
  List<String> texts(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].filter(each => each.checkVisibility()).map(each => each.textContent)";
    return ReportFixture.each(run(script, selector)).map(JsonNode::asText).toList();
  }

  JsonNode run(String script, Object... arguments) {
    return call("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
  }

  /** Returns what the console has shown since the last call: errors, and refused requests too. */
  List<String> console() {
    return call("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  private String element(String xpath) {
    return "/element/"
        + call("/element", Map.of("using", "xpath", "value", xpath)).elements().next().asText();
  }

  private JsonNode call(String path, Map<String, ?> body) {
    return send("POST", session + path, body);
  }

  private JsonNode send(String method, String address, Map<String, ?> body) {
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address))
              .timeout(Duration.ofMinutes(3))
              .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
              .build();
      HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
      assertThat(response.statusCode()).as("%s", response.body()).isEqualTo(200);
      return JSON.readTree(response.body()).get("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    try {
      send("DELETE", session, Map.of());
    } finally {
      driver.destroy();
    }
  }
}
