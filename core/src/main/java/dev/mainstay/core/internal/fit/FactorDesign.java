package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Factor;
import dev.mainstay.core.numeric.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * How one peer group's factors become the columns of a regression. A number is one column, in
 * standard deviations from its mean. Each level has a column, since shrinkage needs no base level.
 * An empty cell, or a level too rare to have a column, stands for the group's average.
 */
public record FactorDesign(List<Term> terms) {
  static final FactorDesign NONE = new FactorDesign(List.of());

  private static final int MOST_LEVELS = 40;
  private static final int MOST_CODES = 8;
  private static final double LEAST_SHARE_OF_NUMBERS = 0.9;

  /**
   * The columns of one factor.
   *
   * @param cell its place among an item's cells
   * @param levels commonest first; none for a number
   * @param counts the items that have each column's value
   */
  record Term(
      Factor factor,
      int cell,
      int firstColumn,
      List<String> levels,
      double[] counts,
      @Nullable Scaling scaling) {
    int columns() {
      return counts.length;
    }
  }

  /**
   * How a number is standardised. It is first kept within limits, so that a slip of the pen has no
   * leverage.
   */
  record Scaling(boolean decimalComma, double least, double most, double mean, double sd) {
    double standard(double number) {
      return Double.isNaN(number) ? 0 : (Roots.clamp(number, least, most) - mean) / sd;
    }
  }

  /** The entries of one item's row that may differ from 0. */
  record Row(int[] columns, double[] values) {
    static final Row EMPTY = new Row(new int[0], new double[0]);

    double times(double[] coefficients) {
      double sum = 0;
      for (int i = 0; i < columns.length; i++) {
        sum += values[i] * coefficients[columns[i]];
      }
      return sum;
    }

    void addTo(double[] target, int offset, double multiple) {
      for (int i = 0; i < columns.length; i++) {
        target[offset + columns[i]] += multiple * values[i];
      }
    }
  }

  /** Leaves out any factor that does not vary within the group. */
  static FactorDesign of(List<Factor> factors, List<ItemSpells> items) {
    List<Term> terms = new ArrayList<>();
    int columns = 0;
    for (int cell = 0; cell < factors.size(); cell++) {
      int place = cell;
      List<String> cells =
          items.stream()
              .map(item -> cell(item.factors(), place))
              .filter(each -> !each.isEmpty())
              .toList();
      Factor factor = factors.get(cell);
      boolean comma = FactorCells.hasDecimalComma(cells);
      double[] numbers =
          cells.stream()
              .mapToDouble(each -> FactorCells.number(factor, each, comma))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      Optional<Term> term =
          isNumeric(factor, numbers, cells.size())
              ? numeric(factor, cell, columns, numbers, comma)
              : levels(factor, cell, columns, cells);
      term.ifPresent(terms::add);
      columns += term.map(Term::columns).orElse(0);
    }
    return new FactorDesign(terms);
  }

  // A few whole numbers that follow one another, such as lines 1 to 4, are codes.
  private static boolean isNumeric(Factor factor, double[] numbers, int cells) {
    if (factor.kind() != Factor.Kind.AUTO) {
      return factor.kind() != Factor.Kind.LEVEL;
    }
    return numbers.length > 0
        && numbers.length >= LEAST_SHARE_OF_NUMBERS * cells
        && !(numbers[numbers.length - 1] - numbers[0] < MOST_CODES
            && Arrays.stream(numbers).allMatch(number -> number == Math.rint(number)));
  }

  private static Optional<Term> numeric(
      Factor factor, int cell, int column, double[] sorted, boolean comma) {
    if (sorted.length == 0 || sorted[0] == sorted[sorted.length - 1]) {
      return Optional.empty();
    }
    int trimmed = Math.max(sorted.length / 20, sorted.length >= 10 ? 1 : 0);
    trimmed = sorted[trimmed] == sorted[sorted.length - 1 - trimmed] ? 0 : trimmed;
    double low = sorted[trimmed];
    double high = sorted[sorted.length - 1 - trimmed];
    double least = low - (high - low);
    double most = high + (high - low);
    double[] kept = Arrays.stream(sorted).map(number -> Roots.clamp(number, least, most)).toArray();
    Scaling scaling =
        new Scaling(
            comma,
            least,
            most,
            StatUtils.mean(kept),
            Math.sqrt(StatUtils.populationVariance(kept)));
    return Optional.of(
        new Term(factor, cell, column, List.of(), new double[] {sorted.length}, scaling));
  }

  private static Optional<Term> levels(Factor factor, int cell, int column, List<String> cells) {
    Map<String, Double> counts = new TreeMap<>();
    cells.forEach(level -> counts.merge(level, 1.0, Double::sum));
    List<String> levels = Commonest.of(counts, MOST_LEVELS);
    return levels.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Term(
                factor,
                cell,
                column,
                levels,
                levels.stream().mapToDouble(counts::get).toArray(),
                null));
  }

  private static String cell(List<String> cells, int place) {
    return place < cells.size() ? cells.get(place) : "";
  }

  int columns() {
    return terms.stream().mapToInt(Term::columns).sum();
  }

  /** Returns the row of the group's average item. */
  Row average() {
    Row row = new Row(IntStream.range(0, columns()).toArray(), new double[columns()]);
    for (Term term : terms) {
      for (int level = 0; level < term.levels().size(); level++) {
        row.values()[term.firstColumn() + level] =
            term.counts()[level] / StatUtils.sum(term.counts());
      }
    }
    return row;
  }

  Row row(List<String> cells) {
    if (terms.isEmpty()) {
      return Row.EMPTY;
    }
    Row row = new Row(new int[terms.size()], new double[terms.size()]);
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      String cell = cell(cells, term.cell());
      int level = term.levels().indexOf(cell);
      row.columns()[i] = term.firstColumn() + Math.max(0, level);
      row.values()[i] =
          term.scaling() != null
              ? term.scaling()
                  .standard(FactorCells.number(term.factor(), cell, term.scaling().decimalComma()))
              : level < 0 ? 0 : 1;
    }
    return row;
  }
}
