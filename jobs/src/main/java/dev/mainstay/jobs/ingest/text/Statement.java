package dev.mainstay.jobs.ingest.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one description says.
 *
 * @param part null if it names none
 * @param spelling the words that were taken for the part
 * @param several whether it speaks of all of the part's positions, or in the plural
 * @param ofSpare whether the work was on a part that was not in service
 * @param renews what a correction says of that; null if none does
 */
public record Statement(
    @Nullable String part,
    @Nullable String spelling,
    List<Position> positions,
    boolean several,
    @Nullable Action action,
    boolean ofSpare,
    @Nullable Boolean renews) {
  Statement naming(@Nullable String other) {
    return new Statement(other, spelling, positions, several, action, ofSpare, renews);
  }
}
