package dev.mainstay.core.internal.fit;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.calendar.Months;
import dev.mainstay.core.law.ItemTraits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a peer group: its history, and its factors and failure modes. */
public record Member(History history, ItemTraits traits) {
  public static Member of(History history) {
    return new Member(history, ItemTraits.NONE);
  }

  /** Returns the span of plant time in which it was observed; null if its timeline has no dates. */
  public @Nullable TimeSpan observed() {
    Recording recording = history.recording();
    int last = history.timeline().steps() - 1;
    if (recording == null || last < 0) {
      return null;
    }
    boolean unrecorded = history.timeline().mark(last) == Timeline.Mark.GAP;
    return new TimeSpan(
        (long) recording.starts()[0],
        (long) (unrecorded ? recording.starts() : recording.ends())[last]);
  }

  /** Returns the months in which any of them was observed. */
  public static Months months(List<Member> members) {
    double from = Double.POSITIVE_INFINITY;
    double until = Double.NEGATIVE_INFINITY;
    for (Member member : members) {
      TimeSpan span = member.observed();
      if (span != null) {
        from = Math.min(from, (double) span.from());
        until = Math.max(until, (double) span.until());
      }
    }
    return Months.covering(from, until);
  }
}
