package dev.mainstay.jobs.ingest.row;

import dev.mainstay.jobs.ingest.mapping.InputTable;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The ways in which one asset's number may be spelt, and by which several assets may share one. */
public final class AssetIds {
  private static final char BEFORE_SITE = '@';
  private static final int SAP_EQUIPMENT_DIGITS = 18;

  private AssetIds() {}

  /** Returns what is common to all ids that may have to be told apart, or taken as one. */
  public static String number(String id) {
    int site = id.indexOf(BEFORE_SITE);
    return unpadded(site > 0 ? id.substring(0, site) : id);
  }

  /**
   * Returns an id without the zeros with which SAP's tables pad it, and its lists do not; and
   * without the ".0" that pandas adds to whole numbers in a column with gaps.
   */
  public static String unpadded(String id) {
    if (id.endsWith(".0")) {
      String whole = id.substring(0, id.length() - 2);
      return StringUtils.isNumeric(whole) ? whole : id;
    }
    return id.length() == SAP_EQUIPMENT_DIGITS && id.charAt(0) == '0' && StringUtils.isNumeric(id)
        ? StringUtils.stripStart(id, "0")
        : id;
  }

  /** Returns the id of an asset whose number is also used at another site. */
  public static String atSite(String id, String site) {
    return id + BEFORE_SITE + site;
  }

  /** Returns a row of assets or parameters under another spelling of its id. */
  public static KeyedRow respelt(KeyedRow row, String id) {
    return new KeyedRow(row.table(), List.of(), row.rowId()).filled("asset_id", id).over(row);
  }

  /** Returns the site at which a row puts its asset, if any. */
  public static @Nullable String site(ParsedRow row) {
    if (row instanceof ParsedRow.OfItem ofItem) {
      return ofItem.subject().site();
    } else if (row instanceof ParsedRow.MeterRow reading) {
      return reading.site();
    } else if (row instanceof ParsedRow.Stay stay) {
      return stay.site();
    }
    return row instanceof KeyedRow entry && entry.table() == InputTable.ASSETS
        ? entry.text("site")
        : null;
  }
}
