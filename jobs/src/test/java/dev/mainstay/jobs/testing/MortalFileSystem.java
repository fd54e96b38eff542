package dev.mainstay.jobs.testing;

import dev.mainstay.jobs.output.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** A local folder that behaves like one kind of storage, and can stop dead at any change. */
public final class MortalFileSystem extends RawLocalFileSystem {
  /** The kinds of storage that differ in what they can do in one step. */
  public enum Kind {
    /** Has symbolic links and locks. */
    DISK,
    /** Has neither, but renames a folder in one step. */
    HDFS_LIKE,
    /** Renames a folder one file at a time. */
    OBJECT_STORE_LIKE
  }

  private final Kind kind;
  private int changesLeft = Integer.MAX_VALUE;

  public MortalFileSystem(Kind kind) {
    this.kind = kind;
    try {
      initialize(getUri(), new Configuration(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Location locate(java.nio.file.Path folder) {
    return new Location(this, new Path(getUri().getScheme(), null, folder.toString()));
  }

  public void dieAfter(int changes) {
    changesLeft = changes;
  }

  @Override
  public URI getUri() {
    return URI.create(kind == Kind.DISK ? "file:///" : "remote:///");
  }

  @Override
  protected OutputStream createOutputStreamWithMode(Path file, boolean append, FsPermission mode)
      throws IOException {
    change(file);
    // A second chance to die, which leaves the file empty.
    super.createOutputStreamWithMode(file, append, mode).close();
    change(file);
    return super.createOutputStreamWithMode(file, append, mode);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (kind == Kind.OBJECT_STORE_LIKE && getFileStatus(from).isDirectory()) {
      mkdirs(to);
      for (FileStatus child : listStatus(from)) {
        rename(child.getPath(), new Path(to, child.getPath().getName()));
      }
      return delete(from, false);
    }
    change(from);
    return super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    change(path);
    return super.delete(path, recursive);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  private void change(Path path) throws IOException {
    // The lease's own thread would make the count depend on timing.
    if (!path.toString().contains("/leases/") && changesLeft-- <= 0) {
      throw new IOException("No space left on device");
    }
  }
}
