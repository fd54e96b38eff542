package dev.mainstay.jobs.ingest.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.jobs.ingest.IngestFixture;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column that changes what another means is read, or else the run stops and asks. */
class UnreadColumnsTest {
  @TempDir Path folder;

  /** Returns an input of one file, in which " / " ends each row. */
  private IngestFixture table(String name, String rows) {
    return new IngestFixture(folder).file(name + ".csv", rows.replace(" / ", "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "censored, 0, 1",
    "Is suspended?, no, yes",
    "suspension, '', X",
    "right_censored, F, T",
    "still running, FALSE, TRUE",
    "event, 1.0, 0.0",
    "failure, X, ''",
    "F/S, F, S",
    "code, F, C",
    "status, Failed, Suspended",
    "anything, failure, still running",
    "censored, failed, censored",
    "failed, F, S"
  })
  void readsHowALifeEnded(String header, String failure, String survivor) {
    IngestFixture lives =
        table("lifetimes", "time_h,%s / 4,%s / 9,%s".formatted(header, failure, survivor));

    assertThat(lives.rows())
        .extracting(row -> row.flag("failed", true))
        .containsExactly(true, false);
    assertThat(lives.open().notes()).isEmpty();
  }

  @Test
  void readsACensoredFlagThatWasMappedAsFailed() {
    assertThat(
            table("lifetimes", "time_h,censored / 4,0 / 9,1")
                .settings("input.lifetimes.columns.failed = censored")
                .cells())
        .containsExactly("4|true", "9|false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lifetimes | time_h,status / 4,1 / 9,0 | columns.failed | ""
      lifetimes | time_h,censor / 4,1 / 9,0 | columns.failed | ""
      lifetimes | time_h,ok / 4,0 / 9,1 | columns.failed | ""
      lifetimes | time_h,how / 4,wear / 9,suspended | columns.failed | ""
      lifetimes | time_h,failure mode / 4,wear / 9, | columns.failed | ""
      lifetimes | time_h,n / 4,1 / 9,30 | columns.count | n
      lifetimes | time_h,entry_h / km,h / 9,3 | units.time_h | hours
      lifetimes | time_h,age at entry / 4,0 / 9,3 | columns.entry_h | ""
      lifetimes | time_h,last inspected / 4,2 / 9,3 | columns.last_working_h | ""
      lifetimes | time_h,unit / 4,h / 9,km | conversions.km | 0.02
      inspections | age_h,level,uom / 1,5,mm / 2,0.2,in | conversions | { in = 25.4 }
      inspections | age_h,level,parameter / 1,5,wear / 1,70,temperature | keep.parameter | wear
      work_orders | type,start,User status / failure,2024-01-01,CANC | drop."User status" | "*CANC*"
      work_orders | type,start,LOEKZ / failure,2024-01-01,X | drop.LOEKZ | []
      work_orders | type,start,cost / failure,2024-01-01,5 EUR / failure,2024-02-01,¥800 | conversions."¥" | 0.006
      work_orders | type,start,cost,WAERS / failure,2024-01-01,5,EUR / failure,2024-02-01,8,USD | conversions.USD | 0.9
      work_orders | type,start,downtime_h,note,unit / failure,2024-01-01,5,,min | units.downtime_h | unit
      """)
  void asksWhereItCannotTell(String table, String rows, String setting, String answer) {
    IngestFixture input = table(table, rows);
    String key = "input." + table + "." + setting;

    assertThat(input.refusal()).contains(table + ".csv", key);
    assertThat(input.settings(key + " = " + answer).open().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      lifetimes ; time_h,entry_h,unit / 2,1,days / 9,3,h ; 48|24 9|3
      lifetimes ; time_h,Qty / 2,30 ; 2|30
      lifetimes ; time_h,unit,size / 2,A,S / 3,D,S ; 2 3
      lifetimes ; time_h,is_deleted / 2,false / 3,true ; 2 dropped
      work_orders ; type,start,downtime_h,Unit / failure,2024-01-01,90,MIN ; corrective|2024-01-01T00:00|1.5
      work_orders ; type,downtime unit,start,downtime_h / failure,d,2024-01-01,2 ; corrective|2024-01-01T00:00|48
      work_orders ; type,start,downtime_h,work,work unit / failure,2024-01-01,2,90,MIN ; corrective|2024-01-01T00:00|2
      work_orders ; type,start,cost,currency / failure,2024-01-01,$5,CAD ; corrective|2024-01-01T00:00|5
      work_orders ; type,start,Cancelled / failure,2024-01-01, / failure,2024-01-02,Y ; corrective|2024-01-01T00:00 dropped
      work_orders ; type,start,WO state / other,2024-01-01,Closed / other,2024-01-02,Void ; other|2024-01-01T00:00|done other|2024-01-02T00:00|cancelled
      work_orders ; type,start,completed / other,2024-01-01,yes / other,2024-01-02, ; other|2024-01-01T00:00|done other|2024-01-02T00:00|open
      """)
  void readsWhatLeavesNoDoubt(String table, String rows, String expected) {
    assertThat(String.join(" ", table(table, rows).cells())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Life (days), 48",
    "life_d, 48",
    "LifeDays, 48",
    "Hours per day, 2",
    "Use this month, 2"
  })
  void takesTheUnitThatAHeaderNames(String header, String hours) {
    assertThat(
            table("lifetimes", header + " / 2")
                .settings("input.lifetimes.columns.time_h = \"" + header + "\"")
                .cells())
        .containsExactly(hours);
  }

  @Test
  void convertsCurrenciesAndComparesThoseOfAllTables() {
    IngestFixture input =
        table("work_orders", "type,start,cost / failure,2024-01-01,160000 JPY")
            .file("parameters.csv", "cost_preventive\n€100");

    assertThat(input.refusal()).contains("EUR in parameters.csv", "JPY in work_orders.csv");
    assertThat(input.settings("input.work_orders.conversions.JPY = 0.00625").cells())
        .containsExactly("corrective|2024-01-01T00:00|1000", "100");
  }

  @Test
  void judgesTheFilesOfOneTableTogether() {
    assertThat(
            table("lifetimes/a", "time_h,code / 4,F")
                .file("lifetimes/b.csv", "time_h,code\n9,S")
                .cells())
        .containsExactly("4|true", "9|false");
  }

  @Test
  void remarksOnWhatMayMatter() {
    IngestFixture input =
        table("lifetimes", "time_h,failed / 4,1 / 9,")
            .file("assets.csv", "asset_id,status\nA,DECOMMISSIONED");

    assertThat(String.join(" ", input.open().requireReady().notes()))
        .contains("constants.failed", "columns.retired");
  }

  @Test
  void takesUnitsFromARowBelowTheHeader() {
    IngestFixture input =
        table(
                "work_orders",
                "type,start,downtime_h,cost / ,date,[min],JPY / failure,2024-01-15,90,800")
            .file("assets.csv", "asset_id,utilisation\n,%\nH,0.5")
            .settings("input.work_orders.conversions.JPY = 0.01");

    assertThat(input.cells()).containsExactly("corrective|2024-01-15T00:00|1.5|8", "H|0.005");
    assertThat(input.rows()).extracting(InputRow::number).containsExactly(3L, 3L);
  }

  @Test
  void takesNoRowOfDataForUnits() {
    assertThat(table("parameters", "asset_id,policy / H,age / 12,age / D,age").cells()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    lifetimes ; time_h,begun,load / 4,0,1 / 5,0,2 / 7,5,1 / 9,7,2 ; 4|0 5|0 7|5 9|7
    lifetimes ; time_h,in / 2,days / 3,hours ; 48 3
    inspections ; age_h,level,CANCL / 1,5, / 2,9,X ; 1|5 dropped
    inspections ; age_h,a [mm/s],b: $,void / 1,"1,5","2,5",0 / 2,"1,6","2,6",1 / ``` ; 1|1.5|2.5 dropped
          work_orders ; work_order_id,type,start / 12.0,failure,2024-01-01 ; 12|corrective|2024-01-01T00:00
          inspections ; age_h,level,Valid / 1,5,Y / 2,9,N ; 1|5 dropped
    inspections ; age_h,level,deleted_at / 1,5,NULL / 2,9,2024-11-11 ; 1|5 dropped
    inspections ; age_h,level,remark / 1,5,fine / 2,9,Reversed ; 1|5 dropped
    inspections ; age_h,level,by / 1,1,Al / 2,2,Bo / 3,3,Al / 4,4,Bo / 5,5,Al / 6,6,Bo ; 1|1 2|2 3|3 4|4 5|5 6|6
    work_orders ; type,start,downtime_h,x / failure,2024-01-01,90,min ; corrective|2024-01-01T00:00|1.5
    work_orders ; type,start,Stage / other,2024-01-01,Done / other,2024-01-02,Overdue ; other|2024-01-01T00:00|done other|2024-01-02T00:00|open
    assets ; ASSETNUM,ASSETTYPE,CLASSSTRUCTUREID,FAILURECODE / 1,PRODUCTION,1001,PUMP / 2,FACILITIES,1002,PLC ; 1|PUMP 2|PLC
    assets ; ASSETNUM,ASSETTYPE,CLASSSTRUCTUREID,FAILURECODE / 1,OURS,1001,PUMP / 2,OURS,1002, ; 1|1001 2|1002
    assets ; Asset,Asset type,Category / 1,Equipment,pump / 2,Equipment,fan ; 1|pump 2|fan
          assets ; Asset,Classification / 1,A / 2,B ; 1 2
          assets ; ASSETNUM,ASSETTYPE,CLASSSTRUCTUREID / 1,PUMP,1001 / 2,FAN,1002 ; 1|PUMP 2|FAN
    """)
  void goesByWhatAColumnHolds(String table, String rows, String expected) {
    IngestFixture input = table(table, rows).file("parameters.csv", "shape\n2");

    assertThat(String.join(" ", input.cells())).isEqualTo(expected + " 2");
  }

  @Test
  void asksAboutSeveralSeriesUnderOneId() {
    IngestFixture input =
        table(
            "inspections",
            "age_h,level,POINT / 1,10,71 / 1,90,72 / 2,11,71 / 2,92,72 / 3,12,71 / 3,93,72");

    assertThat(input.refusal()).contains("input.inspections.keep.POINT", "columns.position");
    assertThat(input.settings("input.inspections.keep.POINT = \"*\"").open().problems()).isEmpty();
  }

  @Test
  void remarksOnAFlagThatMarksAFewReadings() {
    assertThat(table("inspections", "age_h,level,ZZ1 / 1,1, / 2,2, / 3,9,X / 4,4,").open().notes())
        .singleElement()
        .asString()
        .contains("input.inspections.drop.ZZ1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    Odo,Unit / 1609.344,km / 1000,mi ; Odo
    Odo,x / 1609.344,km / 1000,Miles ; Odo
    Odo / 1609.344 km / 1000 mi ; Odo
    Odo (miles) / 1000 / 1000 ; Odo (miles)
    """)
  void bringsDistancesToTheUnitOfTheClock(String rows, String header) {
    IngestFixture input =
        table("lifetimes", rows)
            .settings(
                "clocks.car { unit = km, per_hour = 50 }, input.lifetimes.columns.time_clock = \""
                    + header
                    + "\"");

    assertThat(input.rows())
        .hasSize(2)
        .allSatisfy(row -> assertThat(row.number("time_clock")).isCloseTo(1609.344, within(1e-9)));
  }
}
