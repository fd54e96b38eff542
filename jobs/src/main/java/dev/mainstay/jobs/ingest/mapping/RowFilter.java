package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import dev.mainstay.jobs.ingest.cell.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a source's settings keep and drop: the rows that count, by one column's text.
 *
 * @param patterns in which {@code *} stands for any text, and "" for an empty cell
 */
record RowFilter(int column, boolean keeps, List<String> patterns, String detail)
    implements Serializable {
  /** The reason given to a row that does not count. */
  static final String DROPPED = "dropped";

  static List<RowFilter> all(InputSource source, Header header, String file) {
    List<RowFilter> filters = new ArrayList<>();
    for (String section : List.of("keep", "drop")) {
      for (Map.Entry<String, ConfigValue> entry :
          new TreeMap<>(source.section(section)).entrySet()) {
        String path = ConfigUtil.joinPath(section, entry.getKey());
        List<ConfigValue> listed =
            entry.getValue() instanceof ConfigList list ? list : List.of(entry.getValue());
        if (listed.stream().anyMatch(value -> value instanceof ConfigObject)) {
          throw source.wrong(
              path, "must be a value or a list. Put a header that has dots in quotes");
        }
        List<String> patterns =
            listed.stream().map(value -> Objects.toString(value.unwrapped(), "")).toList();
        int column = header.require(entry.getKey(), source.key() + "." + path, file);
        if (!patterns.equals(List.of(InputSource.UNDECIDED))) {
          String detail =
              "The row's " + Words.quote(header.names().get(column)) + " leaves it out.";
          filters.add(new RowFilter(column, section.equals("keep"), patterns, detail));
        }
      }
    }
    return filters;
  }

  boolean passes(@Nullable Object cell) {
    String text = cell == null ? "" : Words.of(cell);
    if (Words.meansNoValue(text) && patterns.contains("")) {
      return keeps;
    }
    return keeps
        == patterns.stream()
            .anyMatch(pattern -> FilenameUtils.wildcardMatch(text, pattern, IOCase.INSENSITIVE));
  }
}
