package dev.mainstay.jobs.ingest.asset;

import static dev.mainstay.jobs.ingest.asset.AssetAssembly.only;
import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.mapping.AssetKey;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.AssetIds;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.RowIssue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sorts the rows that share an asset number into assets. Nearly always they are one. But SAP pads a
 * number in some exports and not in others, and Maximo uses a number anew at each site.
 */
final class AssetsOfNumber {
  // An asset that has moved, and come back, has changed its site twice.
  private static final int MOST_MOVES = 2;

  /** The setting {@code history.site_in_key}. */
  enum SiteInKey {
    AUTO,
    ALWAYS,
    NEVER
  }

  private AssetsOfNumber() {}

  /** Returns each asset's rows under its id. A row that could be of several is rejected. */
  static Map<String, List<ParsedRow>> of(List<ParsedRow> rows, HistoryRules rules, IssueLog log) {
    if (areAlike(rows)) {
      return Map.of(id(rows.get(0)), rows);
    }
    Map<String, List<ParsedRow>> spellings = new TreeMap<>();
    rows.forEach(row -> add(spellings, AssetIds.unpadded(id(row)), row));
    Map<String, List<ParsedRow>> assets = new TreeMap<>();
    for (List<ParsedRow> own : spellings.values()) {
      String id = spelling(own);
      boolean split = AssetIds.unpadded(id).equals(AssetIds.number(id)) && isSiteInKey(own, rules);
      Map<String, String> sites = split ? sites(own) : Map.of();
      for (ParsedRow row : own) {
        String site = AssetIds.site(row);
        if (!split) {
          add(assets, id, row);
        } else if (site != null) {
          add(assets, AssetIds.atSite(id, requireNonNull(sites.get(Words.key(site)))), row);
        } else if (AssetAssembly.standsAlone(row)) {
          log.add(ambiguous(row, id, sites.values()));
        }
      }
    }
    assets.forEach(
        (id, own) ->
            own.replaceAll(
                row -> row instanceof KeyedRow keyed ? AssetIds.respelt(keyed, id) : row));
    return assets;
  }

  /** Returns whether an asset's id was made by joining its site to the number in its rows. */
  static boolean hasSiteJoined(String id, List<ParsedRow> rows) {
    return !id.equals(AssetIds.number(id))
        && rows.stream()
            .anyMatch(
                row ->
                    row instanceof ParsedRow.OfItem && id.startsWith(AssetIds.atSite(id(row), "")));
  }

  private static boolean areAlike(List<ParsedRow> rows) {
    String id = id(rows.get(0));
    String seen = null;
    for (ParsedRow row : rows) {
      String site = AssetIds.site(row);
      if (!id(row).equals(id) || (site != null && seen != null && !site.equals(seen))) {
        return false;
      }
      seen = site == null ? seen : site;
    }
    return true;
  }

  /** Returns the register's spelling, or else that of the history; of two there, the shorter. */
  private static String spelling(List<ParsedRow> rows) {
    Comparator<ParsedRow> byAuthority =
        Comparator.comparing((ParsedRow row) -> !isRegistered(row))
            .thenComparing(row -> !(row instanceof ParsedRow.OfItem))
            .thenComparingInt(row -> id(row).length());
    return id(Collections.min(rows, byAuthority));
  }

  private static boolean isSiteInKey(List<ParsedRow> rows, HistoryRules rules) {
    if (rules.choices().siteInKey() != SiteInKey.AUTO) {
      return rules.choices().siteInKey() == SiteInKey.ALWAYS && sites(rows).size() > 1;
    }
    Map<AssetKey, List<ParsedRow>> byKey = new EnumMap<>(AssetKey.class);
    rows.forEach(row -> add(byKey, rules.fileIndex().file(row.rowId()).assetKey(), row));
    List<ParsedRow> unknown = byKey.getOrDefault(AssetKey.UNKNOWN, List.of());
    return sites(byKey.getOrDefault(AssetKey.SITE_AND_NUMBER, List.of())).size() > 1
        || sites(unknown.stream().filter(AssetsOfNumber::isRegistered).toList()).size() > 1
        || moves(unknown) > MOST_MOVES;
  }

  /** Returns how often the site changes from one order to the next. */
  private static long moves(List<ParsedRow> rows) {
    List<String> sites =
        only(ParsedRow.OrderRow.class, rows).stream()
            .filter(row -> AssetIds.site(row) != null && row.status() != ParsedRow.Status.TASK)
            .sorted(
                Comparator.comparingLong((ParsedRow.OrderRow row) -> row.order().start())
                    .thenComparing(row -> requireNonNull(AssetIds.site(row))))
            .map(row -> Words.key(requireNonNull(AssetIds.site(row))))
            .toList();
    return IntStream.range(1, sites.size())
        .filter(i -> !sites.get(i).equals(sites.get(i - 1)))
        .count();
  }

  /** Returns one spelling of each site, by its key. */
  private static Map<String, String> sites(List<ParsedRow> rows) {
    Map<String, String> sites = new TreeMap<>();
    rows.stream()
        .map(AssetIds::site)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .forEach(site -> sites.putIfAbsent(Words.key(site), site));
    return sites;
  }

  private static RowIssue ambiguous(ParsedRow row, String id, Collection<String> sites) {
    return RowIssue.error(
        row.rowId(),
        "ambiguous_site",
        "There is an asset %s at several sites, and the row does not say which. Write its id as %s."
            .formatted(
                Words.quote(id),
                sites.stream()
                    .limit(2)
                    .map(site -> Words.quote(AssetIds.atSite(id, site)))
                    .collect(Collectors.joining(" or "))));
  }

  private static <K> void add(Map<K, List<ParsedRow>> groups, K key, ParsedRow row) {
    groups.computeIfAbsent(key, none -> new ArrayList<>()).add(row);
  }

  private static boolean isRegistered(ParsedRow row) {
    return row instanceof KeyedRow keyed && keyed.table() == InputTable.ASSETS;
  }

  private static String id(ParsedRow row) {
    return (String) row.key();
  }
}
