package dev.mainstay.jobs.report.page;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a page. {@code blocks.js} draws each kind. */
public sealed interface Block
    permits Block.Heading,
        Block.Listing,
        Block.Lead,
        Block.Note,
        Block.Notes,
        Block.Tiles,
        Block.Facts,
        Block.Link,
        Grid,
        Chart {
  @JsonProperty
  default String kind() {
    return getClass().getSimpleName();
  }

  /** The start of a part of a section. */
  record Heading(String text) implements Block {}

  /**
   * The work list, to search, sort and filter.
   *
   * @param soonDays how far ahead critical work comes first
   * @param completeDays up to how many days from the as-of date it has every job; null if it has
   *     every item
   */
  record Listing(List<ListLine> lines, String asOf, int soonDays, @Nullable Integer completeDays)
      implements Block {}

  /** The sentence to read first. */
  record Lead(String text) implements Block {}

  /** A remark in small print. */
  record Note(String text) implements Block {}

  /** A list of sentences. With no title, it is a warning. */
  record Notes(String title, List<String> sentences) implements Block {}

  /** A few figures in large type. */
  record Tiles(List<KeyFigure> facts) implements Block {}

  /** Figures to look up. */
  record Facts(String title, List<KeyFigure> facts) implements Block {}

  /** A way to a detail. It is not shown if the page has no room for that detail. */
  record Link(String text, String link) implements Block {}
}
