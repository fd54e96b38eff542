package dev.mainstay.jobs.ingest.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Learns which of a plant's names are ways of writing one part. */
final class PartNames {
  // One name stands for another only if it is clearly the usual one.
  private static final int TIMES_COMMONER = 2;
  private static final int LEAST_COUNT = 3;
  private static final double MOSTLY = 0.75;

  private final Map<String, Long> counts;
  private final boolean headFirst;
  private final Map<String, List<String>> byHead = new HashMap<>();
  private final Map<String, List<String>> byRest = new HashMap<>();

  private PartNames(Map<String, Long> counts, boolean headFirst) {
    this.counts = counts;
    this.headFirst = headFirst;
    for (String name : counts.keySet()) {
      byHead.computeIfAbsent(head(name), none -> new ArrayList<>()).add(name);
      byRest.computeIfAbsent(rest(name), none -> new ArrayList<>()).add(name);
    }
  }

  /** Takes the names, commonest first, and returns the usual one for each that has another. */
  static Map<String, String> of(Map<String, Long> counts, boolean headFirst) {
    PartNames names = new PartNames(counts, headFirst);
    Map<String, String> usual = new HashMap<>();
    counts
        .keySet()
        .forEach(name -> names.commoner(name).ifPresent(other -> usual.put(name, other)));
    Map<String, String> steps = Map.copyOf(usual);
    usual.replaceAll((name, other) -> steps.getOrDefault(other, other));
    return usual;
  }

  private Optional<String> commoner(String name) {
    String[] words = StringUtils.split(name);
    List<String> alike = new ArrayList<>();
    if (words.length == 1) {
      // "Idler" is the track idler where there is hardly any other.
      List<String> all = requireNonNull(byHead.get(name));
      long others = all.stream().filter(other -> !other.equals(name)).mapToLong(this::count).sum();
      return all.stream()
          .filter(
              other ->
                  !other.equals(name)
                      && TIMES_COMMONER * count(other) > count(name)
                      && count(other) >= Math.max(LEAST_COUNT, MOSTLY * (double) others))
          .findFirst();
    } else if (words.length == 2) {
      // Catalogues write "cylinder boom", and fitters "slew box" for a slew gearbox.
      alike.add(words[1] + " " + words[0]);
    } else {
      alike.add(headFirst ? words[0] + " " + words[1] : words[1] + " " + words[2]);
    }
    return Stream.concat(
            alike.stream()
                .filter(
                    other -> count(other) >= Math.max(LEAST_COUNT, TIMES_COMMONER * count(name))),
            requireNonNull(byRest.get(rest(name))).stream()
                .filter(
                    other ->
                        count(other) > count(name)
                            && (head(other).endsWith(head(name))
                                || head(name).endsWith(head(other)))
                            && Math.abs(head(other).length() - head(name).length()) > LEAST_COUNT))
        .findFirst();
  }

  private long count(String name) {
    return counts.getOrDefault(name, 0L);
  }

  private String head(String name) {
    return headFirst
        ? StringUtils.substringBefore(name, " ")
        : name.substring(name.lastIndexOf(' ') + 1);
  }

  private String rest(String name) {
    return headFirst
        ? name.substring(head(name).length())
        : name.substring(0, name.length() - head(name).length());
  }
}
