package dev.mainstay.jobs.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a page, its styles and its scripts into one file that may load nothing else. */
public final class Html {
  private static final List<String> STYLES =
      List.of("page.css", "tables.css", "charts.css", "phone.css", "print.css");
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "scales.js",
          "marks.js",
          "chart.js",
          "blocks.js",
          "filters.js",
          "download.js",
          "table.js",
          "page.js");
  private static final Pattern SLOT_EDGE = Pattern.compile("\\{\\{|}}");

  private Html() {}

  public static byte[] of(Page page) {
    String style = resources(STYLES);
    String script = "'use strict';\n" + resources(SCRIPTS);
    Map<String, String> slots =
        Map.of(
            "title", escaped(page.title()),
            "styleHash", hash(style),
            "scriptHash", hash(script),
            "style", style,
            "script", script,
            "headlines", headlines(page),
            "data", PageJson.of(page));
    // One pass, so that nothing put into a slot is read as another.
    String[] pieces = SLOT_EDGE.split(resource("page.html"), -1);
    for (int slot = 1; slot < pieces.length; slot += 2) {
      pieces[slot] = requireNonNull(slots.get(pieces[slot]));
    }
    return String.join("", pieces).getBytes(UTF_8);
  }

  // A mail program's preview runs no script.
  private static String headlines(Page page) {
    return page.sections().get(0).blocks().stream()
        .flatMap(
            block ->
                block instanceof Block.Tiles tiles
                    ? tiles.facts().stream()
                    : Stream.<KeyFigure>empty())
        .map(
            fact ->
                "<p>" + escaped(fact.label() + ": " + fact.value() + ". " + fact.remark()) + "</p>")
        .collect(Collectors.joining("\n"));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  private static String hash(String source) {
    try {
      return "sha256-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String resources(List<String> names) {
    return names.stream().map(Html::resource).collect(Collectors.joining("\n"));
  }

  // A browser drops carriage returns before it checks the hash.
  private static String resource(String name) {
    try (InputStream in = Html.class.getResourceAsStream("/mainstay/report/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
