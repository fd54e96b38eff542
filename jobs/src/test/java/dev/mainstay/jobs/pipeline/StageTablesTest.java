package dev.mainstay.jobs.pipeline;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.round;

import com.holdenkarau.spark.testing.JavaDataFrameSuiteBase;
import dev.mainstay.jobs.fit.Fit;
import dev.mainstay.jobs.fit.FitStage;
import dev.mainstay.jobs.ingest.Ingest;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.TestSpark;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stages as functions from tables to tables, on the real compressor's history. */
class StageTablesTest extends JavaDataFrameSuiteBase {
  @Override
  public SparkSession spark() {
    return TestSpark.session();
  }

  @Test
  void theCompressorsThirtySpellsGiveThePublishedFit(@TempDir Path folder) {
    Run run = TestSpark.run(folder, "");
    Ingest.run(
        run.settings(),
        new org.apache.hadoop.fs.Path(Checkout.sample("compressor").toUri()),
        null,
        run.store());

    new FitStage().run(run);

    Dataset<Row> fit =
        run.store()
            .frame(Fit.TABLE)
            .where("scope = 'asset' AND model = 'weibull' AND method = 'mle'")
            .select(col("failures"), round(col("shape"), 4), round(col("scale_h"), 1));
    assertDataFrameNoOrderEquals(
        spark().createDataFrame(List.of(RowFactory.create(30L, 3.8959, 2083.4)), fit.schema()),
        fit);
  }
}
