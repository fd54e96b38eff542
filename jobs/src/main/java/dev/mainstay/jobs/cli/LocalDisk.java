package dev.mainstay.jobs.cli;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk of an embedded run. Without its native library Hadoop starts a chmod process for
 * every file and folder, and writes a checksum file beside each; this does neither, so the user's
 * umask decides who may read. Public because Hadoop loads it by name.
 */
public final class LocalDisk extends LocalFileSystem {
  public LocalDisk() {
    super(
        new RawLocalFileSystem() {
          @Override
          public void setPermission(Path path, FsPermission permission) {}
        });
  }

  @Override
  public void initialize(URI name, Configuration conf) throws IOException {
    super.initialize(name, conf);
    setWriteChecksum(false);
    setVerifyChecksum(false);
  }
}
