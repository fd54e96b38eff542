package dev.mainstay.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mainstay.jobs.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** The two files of a published run, read without a browser or Excel. */
record ReportFixture(Path page, Path workbook, JsonNode data) {
  static ReportFixture in(Path output) throws IOException {
    Path page = output.resolve("current").resolve(Reports.PAGE);
    String html = Files.readString(page);
    int start = html.indexOf('>', html.indexOf("<script id=\"data\"")) + 1;
    JsonNode data =
        new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
    return new ReportFixture(page, page.resolveSibling(Reports.WORKBOOK), data);
  }

  /** Runs the pipeline on assets of known life, each given by its id, class and age. */
  static ReportFixture ofFleet(Path folder, Stream<List<Object>> assets, Object... options)
      throws IOException {
    Path input = Files.createDirectories(folder.resolve("in"));
    Files.writeString(
        input.resolve("parameters.csv"),
        assets
            .map(
                cells ->
                    cells.stream().map(cell -> '"' + cell.toString().replace("\"", "\"\"") + '"'))
            .map(cells -> cells.collect(Collectors.joining(",", "", ",2.5,4000,100,1000\n")))
            .collect(
                Collectors.joining(
                    "",
                    "asset_id,asset_class,age_h,shape,scale_h,cost_preventive,cost_corrective\n",
                    "")));
    Object[] dated =
        Stream.concat(Stream.of("--as-of", "2025-01-01"), Stream.of(options)).toArray();
    Cli.run("run", input, folder.resolve("out"), dated).succeeded();
    return in(folder.resolve("out"));
  }

  static Stream<JsonNode> each(JsonNode array) {
    return IntStream.range(0, array.size()).mapToObj(array::get);
  }

  static Stream<JsonNode> where(JsonNode array, String field, String value) {
    return each(array).filter(node -> node.path(field).asText().equals(value));
  }

  JsonNode section(String id) {
    return where(data.get("sections"), "id", id).findAny().orElseThrow();
  }

  JsonNode tile(String label) {
    return where(section("overview").findValue("facts"), "label", label).findAny().orElseThrow();
  }

  JsonNode lines() {
    return section("list").findValue("lines");
  }

  /** Returns a sheet's rows, after its headings. */
  List<Row> sheet(String name) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(workbook.toFile(), new ReadingOptions(true, false))) {
      return book.findSheet(name).orElseThrow().read().stream().skip(1).toList();
    }
  }
}
