package dev.mainstay.jobs.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A published run, read as a dashboard would read it. */
public record Published(Path folder) {
  public static Published current(Path output) {
    return new Published(output.resolve("current"));
  }

  public JsonNode runJson() {
    try {
      return new ObjectMapper().readTree(Files.readString(folder.resolve("run.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String asOf() {
    return runJson().get("as_of").asText();
  }

  public List<String> tables() {
    List<String> names = new ArrayList<>();
    runJson().at("/counts/tables").fieldNames().forEachRemaining(names::add);
    return names;
  }

  /** Returns the SQL that names one of the tables. */
  public String table(String name) {
    return DuckDb.table(folder.resolve(name));
  }

  /** Asserts that every file is there, and that every row belongs to the run in run.json. */
  public Published assertWhole() {
    try {
      assertThat(Files.readAllLines(folder.resolve("_manifest")))
          .isNotEmpty()
          .map(line -> line.split(" ", 2))
          .allSatisfy(
              words -> assertThat(folder.resolve(words[1])).hasSize(Long.parseLong(words[0])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String name : tables()) {
      long rows = runJson().at("/counts/tables/" + name + "/rows").asLong();
      assertThat(DuckDb.column("SELECT as_of::VARCHAR FROM " + table(name)))
          .as(name)
          .hasSize((int) rows)
          .allMatch(asOf()::equals);
    }
    return this;
  }

  /** Asserts the same rows in every table, to the last bit. */
  public void assertSameTablesAs(Published other) {
    assertThat(tables()).isNotEmpty().isEqualTo(other.tables());
    for (String name : tables()) {
      String difference =
          "(FROM %1$s EXCEPT ALL FROM %2$s) UNION ALL (FROM %2$s EXCEPT ALL FROM %1$s)"
              .formatted(table(name), other.table(name));
      assertThat(DuckDb.rows(difference + " ORDER BY ALL LIMIT 6"))
          .as("rows of %s that only one run has", name)
          .isEmpty();
    }
  }
}
