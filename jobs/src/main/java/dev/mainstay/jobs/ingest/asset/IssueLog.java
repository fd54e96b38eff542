package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.jobs.ingest.row.FileIndex;
import dev.mainstay.jobs.ingest.row.RowIssue;
import dev.mainstay.jobs.item.Reject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes down the issues and warnings on one group of rows. */
final class IssueLog {
  private final FileIndex fileIndex;
  private final List<Assembled> results = new ArrayList<>();
  private final Set<Long> leftOut = new HashSet<>();
  private final Set<AssetWarning> warnings = EnumSet.noneOf(AssetWarning.class);

  IssueLog(FileIndex fileIndex) {
    this.fileIndex = fileIndex;
  }

  void add(Assembled assembled) {
    results.add(assembled);
  }

  // An order on two positions is two rows by now, and must still be accounted for once.
  void add(RowIssue issue) {
    if (issue.severity() != Reject.Severity.INFO || leftOut.add(issue.rowId())) {
      add(new Assembled.Issue(issue));
    }
  }

  void leaveOut(long rowId, String reason, String detail) {
    add(RowIssue.leftOut(rowId, reason, detail));
  }

  void repeats(long rowId, long original) {
    leaveOut(rowId, "duplicate", "The row repeats " + mention(original, rowId) + ".");
  }

  void warnIf(boolean holds, AssetWarning warning) {
    if (holds) {
      warnings.add(warning);
    }
  }

  String mention(long rowId, long from) {
    return fileIndex.mention(rowId, from);
  }

  FileIndex files() {
    return fileIndex;
  }

  boolean shareSource(long one, long other) {
    return fileIndex.file(one).source().equals(fileIndex.file(other).source());
  }

  List<AssetWarning> warnings() {
    return List.copyOf(warnings);
  }

  List<Assembled> results() {
    return results;
  }
}
