package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.jobs.ingest.cell.Words;

/** Something about an asset that the user should know. A run reports each with a count. */
public enum AssetWarning {
  LATE_OBSERVATION(
      "an installed date from before the records begin, so only the time since then counts, with parts of unknown age. If the records go further back, give observed_from or history.records_from"),
  NO_INSTALLATION_DATE(
      "no installed date. Such an asset is taken to have been in service, at an unknown age, since the records began. Give installed in the assets table"),
  NOT_IN_REGISTER(
      "work orders but no row in the assets table. Check that both spell the id alike: 007 is not 7"),
  NO_ORDERS(
      "a row in the assets table but no work order at all, which counts as running without failure. Check that the export covers them"),
  SEVERAL_CLASSES("more than one asset_class. The assets table decides, or else the commonest"),
  SEVERAL_SITES(
      "rows at more than one site, and counts as one asset that moved. If each site has its own, set history.site_in_key = always"),
  SITE_JOINED(
      "a number that another site uses too, so the site is joined to its id. If it is one asset that moved, set history.site_in_key = never"),
  FREQUENT_RENEWALS(
      "preventive orders so frequent that they can hardly be renewals: more than four a year, and five for each failure. If they are routine work, map their code to service or inspection"),
  GONE_SILENT(
      "many events and then none for over five times the longest gap, which counts as running without failure. For an asset that left service, give retired in the assets table"),
  REPEATED_FAILURES(
      "many failures within two days of the last, which count as separate failures. If these are follow-up orders, set history.follow_up_within_h = 48"),
  WHOLE_RENEWALS(
      "preventive orders that name no component, beside orders that do. These are taken as overhauls, which renew every component. If they are not, set history.whole_renews_components = never"),
  LINKED_FOLLOW_UPS(
      "corrective orders that the export links to an earlier one, and that count as one failure with it. To keep them apart, set columns.parent_order_id = \"\""),
  PRESUMED_RETIRED(
      "a silence far longer than the earlier rhythm of orders and readings allows. Such an asset is presumed retired, and left out of totals and due lists. Give retired in the assets table, or set history.presume_retired = false"),
  NO_CLASS(
      "no asset_class, so each is fitted alone and cannot learn from its like. Map columns.asset_class, or set constants.asset_class"),
  LONG_EVENT(
      "an order open for over 30 days that takes in later failures. If its end is only when the paperwork closed, set columns.end = \"\""),
  REUSED_NUMBER(
      "one order number on dates over 30 days apart, which counts once. If these are separate jobs, set columns.work_order_id = \"\""),
  NO_RUNNING_SPELL(
      "operating time from uptime_h and no as-of date, so the time since the last event is not counted. Give --as-of to count it"),
  METER_REPLACED(
      "a meter that was replaced or jumped. The hours across the break are estimated from its mean rate. If its readings are not a running total, set constants.meter_kind to period or restarting"),
  METER_OF_PERIODS(
      "meter readings that keep rising and falling, so each is taken as the hours since the one before. If that is wrong, set constants.meter_kind to total or restarting"),
  METER_RESTARTS(
      "a meter that keeps falling back, so it is taken to restart from 0 each time. If that is wrong, set constants.meter_kind to total or period"),
  METER_ZEROED(
      "a meter that seems to be set back to 0 at each repair, so its readings are added up. If it is a running total, list them in meter_readings with the meter_kind total"),
  PLACE_OF_SERIALS(
      "orders on serial numbers that were exchanged at each failure, so the place is planned and not the serial numbers. If they ran side by side, set columns.location = \"\""),
  TIME_IN_PLACE(
      "a place in which it took turns with other serial numbers, so only its own time there counts. If they ran side by side, set columns.location = \"\""),
  ORDERS_OF_ITS_PLACE(
      "orders that name only the place in which it stood, and that count as its own. To keep them apart, set columns.location = \"\""),
  REPEATED_LINES(
      "rows of one order that differ only in cost, of which the dearest counts. If they are its lines, name the column that tells them apart in columns.line"),
  METER_UNUSABLE(
      "meter readings that give no rate of use, so calendar time is used instead. If they are not hours, set units.meter_h; if each is one period's use, set constants.meter_kind = period"),
  HOURS_FOR_A_CLOCK(
      "ages or meter readings in hours, though the class has a clock. They count at its per_hour. If they are in the clock's unit, map them to the column that ends in _clock"),
  FASTER_THAN_ITS_CLOCK(
      "more use than the per_hour of its class's clock allows, even if it never stops, so its ages and due dates are wrong. Raise per_hour"),
  NO_RATE_OF_USE(
      "a class with a clock but no rate of use, so dates assume that it never stops. Give meter_clock readings, or clock_per_day in the assets table"),
  UPTIME_TOO_LONG(
      "an uptime_h longer than the time since the order before. If it is not in hours, set its unit; if it accumulates, set columns { meter_h = its header, uptime_h = \"\" }"),
  DOWNTIME_TOO_LONG(
      "a downtime_h longer than the whole record up to its last order. If it is not in hours, set units.downtime_h"),
  FAILED_AT_REST(
      "failures months apart with no operating time between them, since its utilisation is 0 or its meter stands still. If 0 means unknown, set values.utilisation { 0 = \"\" }");

  private final String finding;

  AssetWarning(String finding) {
    this.finding = finding;
  }

  public String sentence(long assets, String example) {
    String who =
        assets == 1
            ? "Asset " + Words.quote(example) + " has "
            : Words.count(assets, "asset") + ", such as " + Words.quote(example) + ", have ";
    return who + finding + ".";
  }
}
