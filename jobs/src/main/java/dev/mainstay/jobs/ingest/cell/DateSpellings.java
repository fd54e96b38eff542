package dev.mainstay.jobs.ingest.cell;

import dev.mainstay.core.history.PlantTime;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the rarer ways in which programs and people write a date into one that is usual. */
final class DateSpellings {
  private static final int LONGEST = 100;
  private static final String CLOCK = "\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?";

  private record Rule(Pattern rare, Function<MatchResult, String> usual) {
    static Rule of(String rare, String usual) {
      return new Rule(Pattern.compile(rare), match -> usual);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          // Literals of SQL, OData and Access, and a spreadsheet's mark for text.
          Rule.of("^(?:(?i:datetime(?:offset)?|timestamp|date) ?)?['#](.+?)['#]?$", "$1"),
          new Rule(
              Pattern.compile("^\\\\?/Date\\((-?\\d{1,15})([+-]\\d{4})?\\)\\\\?/$"),
              DateSpellings::ofMilliseconds),
          // JavaScript spells the zone out after its offset.
          Rule.of("(?<=\\d{4}) \\([\\p{L} ]+\\)$", ""),
          // C, Java and Unix put the year last.
          Rule.of("^(.*\\p{L} +\\d\\d?) (" + CLOCK + ")( \\S+)? (\\d{4})$", "$1 $4 $2$3"),
          Rule.of("^(" + CLOCK + "(?: ?[AaPp][Mm])?),? (?:on )?(.{6,})$", "$2 $1"),
          // ISO 8601 without separators.
          Rule.of("^(\\d{4})(\\d\\d)(\\d\\d)(?=[T _-]\\d)", "$1-$2-$3"),
          Rule.of("(?<=\\d{4}-\\d\\d-\\d\\d)[T _-](\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)", " $1:$2:$3"),
          Rule.of("(?<=\\d{4}-\\d\\d-\\d\\d)[T _-](\\d\\d)(\\d\\d)(?!\\d)", " $1:$2"),
          // SAS and web servers put a colon before the time, and SQL Server one before
          // milliseconds.
          Rule.of("(?<=\\p{L}{3}/?\\d{2,4}):(?=\\d\\d:)", " "),
          Rule.of("(?<=\\d:\\d\\d:\\d\\d):\\d{3}", ""),
          Rule.of(" (?:at|um|à|a las|alle|de|del|of|@)(?= )", ""),
          Rule.of("(?<=[:.]\\d\\d) ?(?:Uhr|hrs?|h)$", ""));

  private DateSpellings() {}

  static String usual(String cell) {
    String text = cell;
    for (Rule rule : cell.length() > LONGEST ? List.<Rule>of() : RULES) {
      text = rule.rare().matcher(text).replaceAll(rule.usual());
    }
    return text;
  }

  // OData writes a bare date as midnight in UTC, which no zone may move to another day.
  private static String ofMilliseconds(MatchResult match) {
    long seconds = Math.floorDiv(Long.parseLong(match.group(1)), 1000);
    boolean bare = match.group(2) == null && seconds == PlantTime.startOfDay(seconds);
    return PlantTime.dateTime(seconds) + (bare ? "" : "Z");
  }
}
