package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.input.Input;
import dev.mainstay.jobs.input.InputTable;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What reading counted in the whole input, before any asset is put together. */
record Census(Input input, List<Tally> tallies) {
  // An export that failed overnight must not replace yesterday's plan with an empty one.
  void requireRows() {
    boolean anyRows =
        Stream.of(InputTable.values())
            .anyMatch(table -> table.suffices() && total(table).rows() > 0);
    if (!anyRows && input.unready().isEmpty()) {
      throw UserError.invalid(
          "%s has a header but no rows, so there is nothing to plan. Export it again."
              .formatted(
                  input.files().stream()
                      .filter(file -> file.table().suffices())
                      .findFirst()
                      .orElseThrow()
                      .name()));
    }
  }

  // Meter readings are no events: one that is newer than the orders must not pass for quiet time.
  long defaultAsOf() {
    Tally events = events();
    Tally dated = events.isDated() ? events : total(InputTable.METER_READINGS);
    return dated.isDated()
        ? PlantTime.startOfDay(dated.last()) + PlantTime.DAY
        : PlantTime.of(LocalDate.now(ZoneOffset.UTC));
  }

  Tally events() {
    Tally events = total(InputTable.WORK_ORDERS);
    events.add(total(InputTable.INSPECTIONS));
    return events;
  }

  Tally total(InputTable table) {
    Tally total = new Tally(-1);
    IntStream.range(0, tallies.size())
        .filter(file -> input.files().get(file).table() == table)
        .forEach(file -> total.add(tallies.get(file)));
    return total;
  }
}
