package dev.mainstay.jobs.publish;

import dev.mainstay.jobs.config.Secrets;
import dev.mainstay.jobs.output.Location;
import java.time.Instant;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;

/** Enough about an input file to tell that it has changed. */
public record FileStamp(String path, long bytes, String modified) {
  public static List<FileStamp> of(List<Location> sources) {
    return sources.stream()
        .flatMap(source -> source.files().stream())
        .map(FileStamp::of)
        .distinct()
        .toList();
  }

  private static FileStamp of(Location file) {
    FileStatus status = file.status();
    return new FileStamp(
        Secrets.mask(file.toString()),
        status.getLen(),
        Instant.ofEpochMilli(status.getModificationTime()).toString());
  }
}
