package dev.mainstay.jobs.ingest.place;

import dev.mainstay.core.internal.records.Turns;
import dev.mainstay.jobs.ingest.place.Place.Use;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the input's places are as a rule, which no one of them may have orders enough to show.
 *
 * @param positions whether places with several serial numbers hold one at a time
 * @param exchanged whether those are mostly exchanged at each failure
 * @param areas whether most places hold several at once
 * @param allowedChance below which a place's own orders show that it holds one at a time
 * @param doubted a place whose serial numbers may have taken turns, though that is not shown
 */
public record PlaceHabit(
    boolean positions,
    boolean exchanged,
    boolean areas,
    double allowedChance,
    @Nullable String doubted)
    implements Serializable {
  // The usual level of a test, shared out over the places that are tested.
  private static final double CHANCE = 0.05;
  private static final double CHANCE_WORTH_A_WORD = 0.25;
  // A plant of positions still has a few areas, such as its workshop.
  private static final double MOST_AREAS = 0.2;

  /** Takes one place in every so many. */
  static PlaceHabit of(List<Place> sample, int every) {
    Map<Use, List<Place>> byUse = sample.stream().collect(Collectors.groupingBy(Place::use));
    ToIntFunction<Use> count = use -> byUse.getOrDefault(use, List.of()).size();
    int several = sample.size() - count.applyAsInt(Use.SINGLE);
    double chance =
        count.applyAsInt(Use.AREA) > MOST_AREAS * several
            ? 1
            : sample.stream().map(Place::evidence).reduce(Turns.NONE, Turns::plus).chance();
    boolean positions = chance < CHANCE;
    return new PlaceHabit(
        positions,
        positions && count.applyAsInt(Use.EXCHANGED) > count.applyAsInt(Use.SUCCESSIVE),
        count.applyAsInt(Use.AREA) > count.applyAsInt(Use.SINGLE) && !positions,
        CHANCE / Math.max(1, several) / every,
        positions || chance > CHANCE_WORTH_A_WORD
            ? null
            : byUse.getOrDefault(Use.EXCHANGED, List.of()).stream()
                .map(Place::name)
                .findFirst()
                .orElse(null));
  }

  List<ParsedRow.Stay> stays(Place place) {
    return switch (place.use()) {
      case AREA -> List.of();
      case SINGLE ->
          areas
              ? List.of()
              : place.stays(
                  exchanged
                      && place.serials().stream().anyMatch(serial -> serial.asset().hasMoved()));
      case EXCHANGED, SUCCESSIVE ->
          positions || place.evidence().chance() < allowedChance
              ? place.stays(
                  place.use() == Use.EXCHANGED
                      && (exchanged || place.evidence().chance() < allowedChance))
              : List.of();
    };
  }
}
