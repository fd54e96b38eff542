package dev.mainstay.jobs.ingest.lake;

import static org.apache.spark.sql.functions.col;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mainstay.jobs.config.Connector;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.file.DataFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads an Iceberg table from its folder, with Iceberg's own library. */
final class IcebergFolder {
  // v3.metadata.json from a Hadoop catalog; 00003-UUID.metadata.json from any other.
  private static final Pattern METADATA =
      Pattern.compile("v?(\\d{1,18})[-.].*metadata\\.json(\\.gz)?");
  // The catalog in which Iceberg looks up a path. Unless it is set, it needs a Hive metastore.
  private static final String PATHS = "spark.sql.catalog.default_iceberg";

  private IcebergFolder() {}

  static Path lastCommit(FileSystem files, Path folder) throws IOException {
    NavigableMap<Long, List<Path>> commits = new TreeMap<>();
    for (FileStatus file : files.listStatus(new Path(folder, "metadata"))) {
      Matcher name = METADATA.matcher(file.getPath().getName());
      if (name.matches()) {
        commits
            .computeIfAbsent(Long.valueOf(name.group(1)), none -> new ArrayList<>())
            .add(file.getPath());
      }
    }
    // Two first commits are two tables in one folder. Of two last ones, only one took effect.
    if (commits.isEmpty()
        || commits.firstEntry().getValue().size() > 1
        || commits.lastEntry().getValue().size() > 1
        || holdsSeveralTables(files, commits)) {
      throw UserError.invalid(
          "Only its catalog knows the present state of the Iceberg table "
              + folder
              + ", whose folder holds rival commits or those of a dropped table. Set input.TABLE.table to its name there, in place of a path.");
    }
    return commits.lastEntry().getValue().get(0);
  }

  /**
   * A table that was dropped leaves its commits, and they may be numbered higher than those of the
   * next. Each table's are numbered in a row, so only those at the ends of a row, and those that
   * share a number, need be opened.
   */
  private static boolean holdsSeveralTables(
      FileSystem files, NavigableMap<Long, List<Path>> commits) throws IOException {
    Set<String> tables = new HashSet<>();
    for (Map.Entry<Long, List<Path>> numbered : commits.entrySet()) {
      if (numbered.getValue().size() > 1
          || !commits.containsKey(numbered.getKey() - 1)
          || !commits.containsKey(numbered.getKey() + 1)) {
        for (Path commit : numbered.getValue()) {
          field(files, commit, "table-uuid").ifPresent(tables::add);
        }
      }
    }
    return tables.size() > 1;
  }

  static Snapshot read(DataFile table, FileSystem files, SparkSession spark) throws IOException {
    Path commit = lastCommit(files, table.path());
    SparkSession session = spark.newSession();
    session.conf().set(PATHS, Connector.ICEBERG.load().getName());
    session.conf().set(PATHS + ".type", "hadoop");
    session.conf().set(PATHS + ".warehouse", table.path().toString());
    // Iceberg takes its settings from the thread's session, not from the one that reads.
    SparkSession.setActiveSession(session);
    try {
      Dataset<Row> rows = session.read().format("iceberg").load(commit.toString());
      return Snapshot.of(
          inStoredOrder(rows),
          table.name(),
          TableFormat.ICEBERG,
          field(files, commit, "current-snapshot-id").orElse("-1"));
    } finally {
      SparkSession.setActiveSession(spark);
    }
  }

  /** Iceberg lists its files in whichever order its threads find them. */
  static Dataset<Row> inStoredOrder(Dataset<Row> rows) {
    return rows.orderBy(col("_file"), col("_pos"));
  }

  private static Optional<String> field(FileSystem files, Path commit, String name)
      throws IOException {
    try (InputStream stored = files.open(commit);
        InputStream json =
            commit.getName().contains(".gz") ? new GZIPInputStream(stored) : stored) {
      return Optional.ofNullable(new ObjectMapper().readTree(json).path(name).asText(null))
          .filter(text -> !text.isEmpty());
    } catch (JsonProcessingException halfWritten) {
      // If it is the last commit, Iceberg says so when it reads the table.
      return Optional.empty();
    }
  }
}
