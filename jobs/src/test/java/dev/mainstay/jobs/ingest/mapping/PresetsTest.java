package dev.mainstay.jobs.ingest.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.ingest.IngestFixture;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetsTest {
  @TempDir Path folder;

  private IngestFixture orders(String file) {
    return new IngestFixture(folder)
        .file("work_orders.csv", file)
        .settings("input.work_orders.values.type.PM01 = corrective");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      AUFNR;EQUNR;TPLNR;AUART;GSTRP;AUSVN;AUZTV # 4;;L-1;PM01;20240101;20240325;143000 # technical # 4|L-1|corrective|2024-03-25T14:30|L-1
          AUFNR;EQUNR;AUART;GSTRI;GSUZI;GETRI;GEUZI;GLTRI;FEGRP;FECOD # 4;E;PM01;20180329;180017;20180401;180017;00000000;SEAL;0010 # technical # 4|E|corrective|2018-03-29T18:00:17|2018-04-01T18:00:17|SEAL/0010
          MaintenanceNotification;TechnicalObject;NotificationType;MalfunctionStartDate;MalfunctionStartTime # 4;E;PM01;/Date(1676332800000)/;PT08H15M00S # OData # 4|E|corrective|2023-02-14T08:15
      Order;Equipment;Order Type;Actual start;Basic start date;System status # 4;E;PM01;00.00.0000;25.03.2024;REL PRC # English # 4|E|corrective|2024-03-25T00:00|open
      AVIS;Équipement;Type d’avis;Date de l'avis;Heure de l'avis;Statut systeme # 4;E;PM01;25.03.2024;14:30:00;ACLO # French # 4|E|corrective|2024-03-25T14:30|done|4
      Auftrag;Techn.Platz;Auftragsart;Eckstarttermin;GesKosten Ist;Systemstatus # 4;L;PM01;25.03.2024;1.234,56-;MMAB LÖVM # German # 4|L|corrective|2024-03-25T00:00|-1234.56|cancelled|L
      wonum;siteid;assetnum;worktype;reportdate;downtime;actlabcost;acttoolcost;status # 4;S;E;PM01;2024-03-25;1;10;5;COMP # Maximo # 4/S|E|S|corrective|2024-03-25T00:00|15|done
      """)
  void recognisesASystemByItsHeader(String header, String row, String system, String expected) {
    IngestFixture trial = orders(header + "\n" + row);

    assertThat(trial.cells()).containsExactly(expected);
    assertThat(trial.open().files().get(0).layout().system()).contains(system);
  }

  @ParameterizedTest
  @CsvSource({
    "TECO PRC, done",
    "REL CNF, done",
    "CLSD NCMP, cancelled",
    "CRTD DLFL, cancelled",
    "CLSD CNF DLFL GMPS, done",
    "CLSD DLT, done",
    "CLSD DLFL NCMP, cancelled",
    "REL PCNF DLFL, open",
    "DLFL NOCO, cancelled",
    "FREI RÜCK VOKL, done",
    "ABGS NDUR VOKL, cancelled",
    "LÖKZ VOKL, cancelled",
    "ABGS RÜCK LÖKZ, done",
    "HISTEDIT, done",
    "CRTD MANC, open",
    "REL PCNF, open",
    "CLOSE, done",
    "CAN, cancelled",
    "WMATL, open",
    "Canceled, cancelled"
  })
  void readsAStatusByItsTokens(String status, String meaning) {
    assertThat(orders("type,start,status\nPM01,2024-01-01," + status).rows().get(0).text("status"))
        .isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource({
    "REL DLFL, 900, done",
    "CLSD DLFL, 900, done",
    "CLSD DLFL, 0, cancelled",
    "CLSD CNF DLFL, 0, done"
  })
  void takesACostAsASignOfWorkOnADeletedOrder(String status, String cost, String meaning) {
    assertThat(
            orders("type,start,status,cost\nPM01,2024-01-01," + status + "," + cost)
                .rows()
                .get(0)
                .text("status"))
        .isEqualTo(meaning);
  }

  @Test
  void takesSapsStarredRowsForTotals() {
    String list =
        "\tOrder\tOrder Type\tActual start\tTotal act.costs\n\t000004000001\tPM01\t15.01.2022\t9\n*\t\tPM01\t\t9\n**\t\t\t\t9";

    assertThat(orders(list).cells())
        .containsExactly(
            "4000001|corrective|2022-01-15T00:00|9", "corrective|9|totals_row", "9|totals_row");
  }

  @Test
  void knowsPlainWordsButGuessesNoCode() {
    String types = "Breakdown,PANNE,correctif,Préventif,preventative,PM02,PM,CM,";

    assertThat(orders("type,start\n" + types.replace(",", ",2024-01-01\n")).rows())
        .extracting(row -> row.text("type"))
        .containsExactly(
            "corrective", "corrective", "corrective", "preventive", "preventive", null, null, null);
  }

  @Test
  void takesTheComponentFromTheFirstKeywordUnlessAColumnGivesIt() {
    IngestFixture trial =
        new IngestFixture(folder)
            .file(
                "work_orders.csv",
                """
                start,component,description
                2024-01-01,,SEAL leaking onto bearing
                2024-01-02,,Replace bearings
                2024-01-03,,sealant for the roof
                2024-01-04,,Fuite: garniture mécanique
                2024-01-05,motor,seal
                """)
            .settings(
                """
                input.work_orders {
                  constants.type = corrective
                  components { seal = [seal, garniture mecanique], bearing = ["bearing*"] }
                }
                """);

    assertThat(trial.rows())
        .extracting(row -> row.text("component"))
        .containsExactly("seal", "bearing", null, "seal", "motor");
  }
}
