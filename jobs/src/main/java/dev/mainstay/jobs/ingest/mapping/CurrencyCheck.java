package dev.mainstay.jobs.ingest.mapping;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.jobs.ingest.cell.Currencies;
import dev.mainstay.jobs.ingest.cell.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sees that the whole input's money is in one currency, once {@code conversions} are applied. */
final class CurrencyCheck {
  // Each currency that is not converted, with the first file that has it.
  private final Map<String, InputFile> found = new TreeMap<>();

  void add(InputFile file, FileStatistics seen) {
    for (ColumnBinding binding : file.layout().bindings()) {
      if (binding.field().isMoney()) {
        Set<String> labels = new HashSet<>(seen.forms(binding).currencies());
        labels.add(binding.label());
        if (binding.unitColumn() >= 0) {
          labels.addAll(seen.values(binding.unitColumn()).values());
        }
        Conversions conversions = binding.reader().numbers().conversions();
        labels.stream()
            .filter(label -> !label.isEmpty() && conversions.factor(label) == null)
            .forEach(label -> found.putIfAbsent(Conversions.name(label), file));
      }
    }
  }

  Optional<SetupProblem> problem() {
    List<String> currencies =
        found.keySet().stream()
            .filter(
                sign ->
                    found.keySet().stream().noneMatch(code -> Currencies.mayStandFor(sign, code)))
            .toList();
    if (currencies.size() < 2) {
      return Optional.empty();
    }
    String last = currencies.get(currencies.size() - 1);
    String source = file(last).source();
    String listed =
        currencies.stream()
            .map(each -> Words.printable(each) + " in " + file(each).name())
            .collect(Collectors.joining(", "));
    String message =
        "The input has money in several currencies: %s. Plan in one, and say what one of each other is worth in it, in %s.%s."
            .formatted(listed, source, path(last));
    List<String> settings =
        currencies.stream()
            .filter(each -> file(each).source().equals(source))
            .map(CurrencyCheck::path)
            .toList();
    return Optional.of(new SetupProblem(message, source, settings));
  }

  private InputFile file(String currency) {
    return requireNonNull(found.get(currency));
  }

  private static String path(String currency) {
    return ConfigUtil.joinPath("conversions", currency);
  }
}
