package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.DataFile;
import dev.mainstay.jobs.ingest.lake.TableFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Finds the files of a source. */
public final class FileFinder {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "csv", "tsv", "tab", "txt", "psv", "dat", "xlsx", "xlsm", "xls", "htm", "mht", "mhtml",
          "parquet", "pq");

  private final FileSystem files;
  private final Path folder;
  private final Configuration hadoop;
  private final List<String> passedOver = new ArrayList<>();
  private final Map<String, List<Long>> stamps = new TreeMap<>();

  public FileFinder(Path input, Configuration hadoop) throws IOException {
    this.files = input.getFileSystem(hadoop);
    this.folder = files.makeQualified(input);
    this.hadoop = hadoop;
    if (!files.exists(folder)) {
      throw UserError.invalid("The input folder " + shown(folder) + " does not exist.");
    } else if (!files.getFileStatus(folder).isDirectory()) {
      throw UserError.invalid(
          "%s is a file, but --input takes a folder. Give its folder, and --set input.work_orders.path=%s."
              .formatted(shown(folder), folder.getName()));
    }
  }

  /** Returns the path or glob that a source reads, or null if it is in a database or a catalog. */
  public static @Nullable Path pattern(InputSource source, Path input) {
    String path = source.text("path");
    if (path != null && path.isBlank()) {
      throw source.wrong("path", "is empty");
    } else if (DatabaseSource.isOne(source) || CatalogSource.isOne(source)) {
      return null;
    }
    try {
      return new Path(input, path == null ? source.table().label() + ".*" : path);
    } catch (IllegalArgumentException e) {
      throw source.wrong("path", "is not a path. A file's name cannot hold a colon");
    }
  }

  /** Returns the files in the input folder itself that look like tables. */
  public List<DataFile> tablesInFolder() throws IOException {
    return Stream.of(files.listStatus(folder))
        .filter(FileFinder::isTable)
        .sorted()
        .map(this::dataFile)
        .toList();
  }

  /** Returns the files that were passed over in folders, since they do not look like tables. */
  List<String> passedOver() {
    return passedOver;
  }

  /**
   * Returns a source's files, in which the folder of a table such as Delta's counts as one. There
   * are none for a database or a catalog, or for a table that is simply not there.
   */
  public List<DataFile> find(InputSource source) throws IOException {
    Path pattern = pattern(source, folder);
    if (pattern == null) {
      return List.of();
    }
    String given = source.text("path");
    FileSystem system = pattern.getFileSystem(hadoop);
    List<DataFile> found = new ArrayList<>();
    if (given == null) {
      for (FileStatus entry : files.listStatus(folder)) {
        String name = StringUtils.substringBefore(entry.getPath().getName(), ".");
        if (Words.key(name).equals(Words.key(source.table().label()))
            && (entry.isDirectory() || isTable(entry) || isParquet(entry))) {
          collect(system, entry, found);
        }
      }
    } else if (system.exists(pattern)) {
      collect(system, system.getFileStatus(pattern), found);
    } else {
      // Brackets in the input folder's own name are not part of the glob.
      String escaped = folder.toUri().getPath().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
      Path base = new Path(folder.toUri().getScheme(), folder.toUri().getAuthority(), escaped);
      FileStatus[] matches = system.globStatus(new Path(base, given), path -> !isHidden(path));
      for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
        collect(system, match, found);
      }
    }
    if (found.isEmpty() && !source.config().isEmpty()) {
      throw UserError.invalid(
          "Found no file for %s at %s. Put it there, or set %s.path."
              .formatted(source.table().label(), shown(pattern), source.key()));
    }
    found.sort(Comparator.comparing(DataFile::name));
    return found;
  }

  /** Returns the size and the time of change of each file that has been found, by its name. */
  Map<String, List<Long>> stamps() {
    return stamps;
  }

  UserError nothingFound() {
    return UserError.invalid(
        "Found no work_orders, lifetimes, inspections or parameters in %s. Name the export work_orders.csv (or .xlsx, .parquet), or set input.work_orders.path. The check command prints settings to start from."
            .formatted(shown(folder)));
  }

  private void collect(FileSystem system, FileStatus entry, List<DataFile> found)
      throws IOException {
    if (!entry.isDirectory() || TableFormat.of(system, entry.getPath()).isPresent()) {
      found.add(dataFile(entry));
      // A table such as Delta's is read as one snapshot, whatever is written meanwhile.
      if (entry.isFile()) {
        stamps.put(dataFile(entry).name(), List.of(entry.getLen(), entry.getModificationTime()));
      }
      return;
    }
    for (FileStatus child : system.listStatus(entry.getPath())) {

      if (isHidden(child.getPath())) {
        continue;
      }
      // Spark and Hive leave empty files for empty partitions.
      boolean emptyPart = child.getLen() == 0 && dataFile(child).isPart();
      if (child.isDirectory() || (!emptyPart && (isTable(child) || isParquet(child)))) {
        collect(system, child, found);
      } else if (!emptyPart) {
        passedOver.add(dataFile(child).name());
      }
    }
  }

  private DataFile dataFile(FileStatus status) {
    String name =
        Strings.CS.removeStart(
            shown(status.getPath()), Strings.CS.appendIfMissing(shown(folder), "/"));
    return new DataFile(status.getPath(), name, status.getLen());
  }

  // With another extension it may be a copy that was set aside, such as part-0.parquet.bak.
  private boolean isParquet(FileStatus status) throws IOException {
    String name = status.getPath().getName();
    return name.matches("[^.]*(\\.(parq|snappy|zstd|c\\d+))*")
        && dataFile(status).isParquet(hadoop);
  }

  private static boolean isTable(FileStatus status) {
    String name = status.getPath().getName().toLowerCase(Locale.ROOT);
    String extension = StringUtils.substringAfterLast(Strings.CS.removeEnd(name, ".gz"), ".");
    boolean known = EXTENSIONS.contains(extension) || (extension.isEmpty() && name.endsWith(".gz"));
    return status.isFile() && known && !isHidden(status.getPath());
  }

  // ~$ marks the lock file of a workbook that is open.
  private static boolean isHidden(Path path) {
    return Strings.CS.startsWithAny(path.getName(), ".", "_", "~$");
  }

  private static String shown(Path path) {
    java.net.URI uri = path.toUri();
    // A URI can carry a key before its host.
    String host =
        StringUtils.substringAfterLast("@" + Objects.toString(uri.getAuthority(), ""), "@");
    return uri.getScheme() == null || uri.getScheme().equals("file")
        ? uri.getPath()
        : uri.getScheme() + "://" + host + uri.getPath();
  }
}
