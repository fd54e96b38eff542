package dev.mainstay.jobs.ingest.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Plant;
import dev.mainstay.jobs.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import opennlp.tools.stemmer.snowball.SnowballStemmer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against MaintIE's texts, which its experts labelled (Bikaun and others, 2024). */
class LabelledOrdersTest {
  @Test
  void findsThePartsLastWordAndTheAction(@TempDir Path folder) throws IOException {
    String labels =
        "(SELECT row_number() OVER () AS id, * FROM read_csv("
            + DuckDb.literal(ReferenceData.file("labelled_orders.csv"))
            + "))";
    Plant plant = new Plant(folder).with("mainstay.conf", "text.read = true");
    DuckDb.rows(
        "COPY (SELECT id AS work_order_id, 'A' || id AS asset_id, 'corrective' AS type, '2020-01-01' AS start, text AS description FROM "
            + labels
            + ") TO "
            + DuckDb.literal(plant.input().resolve("work_orders.csv")));
    plant.run("2020-02-01");

    String both =
        " FROM "
            + labels
            + " expert LEFT JOIN @orders found ON found.work_order_id = expert.id::VARCHAR";
    // The experts' words stand as they were written, in the plural or in capitals.
    SnowballStemmer stemmer = new SnowballStemmer(SnowballStemmer.ALGORITHM.ENGLISH);
    double parts =
        plant
            .rows(
                "SELECT lower(split_part(expert.part, ' ', -1)) AS label, split_part(found.part, ' ', -1) AS word"
                    + both)
            .stream()
            .mapToLong(
                pair ->
                    Stream.of(pair.split(" ", -1))
                                .map(word -> stemmer.stem(word).toString())
                                .distinct()
                                .count()
                            == 1
                        ? 1
                        : 0)
            .average()
            .orElseThrow();
    double actions =
        plant.number(
            "SELECT avg(coalesce(found.action = expert.action, false)::INT)"
                + both
                + " WHERE expert.action IS NOT NULL");
    System.out.printf(Locale.ROOT, "Labelled orders: part %.3f, action %.3f%n", parts, actions);
    assertThat(parts).isGreaterThanOrEqualTo(0.85);
    assertThat(actions).isGreaterThanOrEqualTo(0.95);
  }
}
