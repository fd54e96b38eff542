package dev.mainstay.jobs.ingest.place;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.internal.records.Turns;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.row.AssetIds;
import dev.mainstay.jobs.ingest.row.ParsedRow.Stay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * One place, and the serial numbers that were seen in it.
 *
 * @param serials in the order in which they first had an order there
 * @param own the orders that name only the place
 */
record Place(String name, List<Sighting> serials, List<Sighting> own, Use use, Turns evidence) {
  /** More than a position sees in its life. It bounds the work on a place such as a whole plant. */
  static final int MOST_SIGHTINGS = 200;

  /** What the orders allow. */
  enum Use {
    /** At most one serial number is known there. */
    SINGLE,
    /** Another serial number follows each failure. */
    EXCHANGED,
    /** Each stayed through its repairs, until another took over. */
    SUCCESSIVE,
    /** Several run side by side, as in a building. */
    AREA
  }

  /** A serial number's time in the place. */
  private record Run(Sighting sighting, long first, long last) {}

  /** Takes the sightings under one name, which each site may use for a place of its own. */
  static List<Place> of(List<Sighting> all) {
    if (all.size() > MOST_SIGHTINGS) {
      return List.of(new Place(all.get(0).place(), List.of(), List.of(), Use.AREA, Turns.NONE));
    }
    Function<Sighting, String> site =
        sighting -> Words.key(Objects.toString(sighting.asset().site(), ""));
    boolean sites = all.stream().map(site).filter(key -> !key.isEmpty()).distinct().count() > 1;
    return all.stream()
        .collect(
            Collectors.groupingBy(
                sighting -> sites ? site.apply(sighting) : "", TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Place::atOneSite)
        .toList();
  }

  private static Place atOneSite(List<Sighting> all) {
    String name = all.get(0).place();
    List<Sighting> own = all.stream().filter(Sighting::isOfPlace).toList();
    List<Sighting> serials =
        all.stream()
            .filter(sighting -> !sighting.isOfPlace())
            .map(
                sighting ->
                    Map.entry(
                        sighting.visits().stream()
                            .mapToLong(Turns.Visit::time)
                            .min()
                            .orElse(Long.MAX_VALUE),
                        sighting))
            .sorted(
                Map.Entry.<Long, Sighting>comparingByKey()
                    .thenComparing(entry -> entry.getValue().asset().id()))
            .map(Map.Entry::getValue)
            .toList();
    if (all.stream()
                .map(sighting -> sighting.asset().assetClass())
                .filter(Objects::nonNull)
                .distinct()
                .count()
            > 1
        || serials.stream().filter(Sighting::isThereNow).count() > 1) {
      return new Place(name, serials, own, Use.AREA, Turns.NONE);
    } else if (serials.stream().map(sighting -> sighting.asset().id()).distinct().count() < 2) {
      return new Place(name, serials, own, Use.SINGLE, Turns.NONE);
    }
    List<Turns.Visit> visits =
        serials.stream()
            .flatMap(sighting -> sighting.visits().stream())
            .sorted(Comparator.comparingLong(Turns.Visit::time))
            .toList();
    Optional<Turns> exchanges = Turns.ofExchanges(withUnnamed(visits, own));
    if (exchanges.isPresent()) {
      return new Place(name, serials, own, Use.EXCHANGED, exchanges.get());
    }
    boolean inTurn =
        runs(serials).size() == serials.size()
            && serials.subList(0, serials.size() - 1).stream().noneMatch(Sighting::isThereNow);
    return inTurn
        ? new Place(name, serials, own, Use.SUCCESSIVE, Turns.ofSuccession(visits))
        : new Place(name, serials, own, Use.AREA, Turns.NONE);
  }

  /** A failure that names no serial number may be of the one that is missing between two alike. */
  private static List<Turns.Visit> withUnnamed(List<Turns.Visit> visits, List<Sighting> own) {
    List<Turns.Visit> all = new ArrayList<>(visits);
    own.forEach(
        sighting ->
            sighting.visits().stream()
                .filter(visit -> visit.type() == WorkType.CORRECTIVE)
                .forEach(all::add));
    all.sort(Comparator.comparingLong(Turns.Visit::time));
    for (int i = all.size() - 1; i >= 0; i--) {
      Turns.Visit visit = all.get(i);
      if (!own.isEmpty() && visit.serial().equals(AssetIds.unpadded(own.get(0).place()))) {
        String before = i == 0 ? "" : all.get(i - 1).serial();
        String after = i + 1 == all.size() ? "" : all.get(i + 1).serial();
        String other =
            visits.stream()
                .map(Turns.Visit::serial)
                .filter(serial -> !serial.equals(before) && !serial.equals(after))
                .findFirst()
                .orElse(after);
        all.set(i, new Turns.Visit(visit.time(), other, visit.type()));
      }
    }
    return all;
  }

  private static List<Run> runs(List<Sighting> serials) {
    List<Run> orders = new ArrayList<>();
    for (Sighting sighting : serials) {
      List<Turns.Visit> visits = sighting.visits();
      visits.forEach(visit -> orders.add(new Run(sighting, visit.time(), visit.time())));
      if (visits.isEmpty()) {
        orders.add(new Run(sighting, Long.MAX_VALUE, Long.MAX_VALUE));
      }
    }
    orders.sort(Comparator.comparingLong(Run::first));
    List<Run> runs = new ArrayList<>();
    for (Run order : orders) {
      boolean goesOn =
          !runs.isEmpty() && runs.get(runs.size() - 1).sighting.rowId() == order.sighting.rowId();
      runs.add(
          goesOn ? new Run(order.sighting, runs.remove(runs.size() - 1).first, order.last) : order);
    }
    return runs;
  }

  /** Returns what follows if the place holds one serial number at a time. */
  List<Stay> stays(boolean exchanged) {
    return exchanged && serials.stream().noneMatch(sighting -> sighting.asset().hasOwnRecords())
        ? asOneAsset()
        : bySerial();
  }

  private List<Stay> asOneAsset() {
    List<Stay> stays = new ArrayList<>();
    for (Sighting sighting : serials) {
      boolean lends =
          stays.isEmpty()
              && sighting.asset().registered()
              && own.stream().noneMatch(place -> place.asset().registered());
      stays.add(stay(sighting, Long.MIN_VALUE, Long.MAX_VALUE, name, lends));
    }
    return stays;
  }

  private List<Stay> bySerial() {
    List<Run> runs = runs(serials);
    List<Stay> stays = new ArrayList<>();
    long from = Long.MIN_VALUE;
    for (int i = 0; i < runs.size(); i++) {
      Sighting serial = runs.get(i).sighting;
      long until = i + 1 == runs.size() ? Long.MAX_VALUE : handover(runs.get(i), runs.get(i + 1));
      if (runs.size() > 1) {
        stays.add(stay(serial, from, until, serial.asset().id(), false));
      }
      for (Sighting place : own) {
        if (!place.asset().registered() && !place.asset().hasOwnRecords()) {
          stays.add(
              stay(
                  place,
                  Math.max(from, serial.cameAfter()),
                  Math.min(until, serial.leftBy()),
                  serial.asset().id(),
                  false));
        }
      }
      from = until;
    }
    return stays;
  }

  /**
   * One takes over at the other's last order, unless it was then elsewhere or the register knows
   * better.
   */
  private static long handover(Run leaving, Run coming) {
    long retired = requireNonNullElse(leaving.sighting.asset().retired(), Long.MIN_VALUE);
    return LongStream.of(leaving.last, coming.sighting.cameAfter(), retired)
        .filter(time -> time <= coming.first)
        .max()
        .orElseThrow();
  }

  private Stay stay(Sighting of, long from, long until, String owner, boolean lendsRegister) {
    return new Stay(
        of.asset().id(), of.asset().site(), name, from, until, owner, lendsRegister, of.rowId());
  }
}
