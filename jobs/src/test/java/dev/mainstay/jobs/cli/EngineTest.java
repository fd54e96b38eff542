package dev.mainstay.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class EngineTest {
  private final SparkConf submitted =
      new SparkConf(false).setMaster("local[3]").set("spark.submit.deployMode", "client");

  @Test
  void underSparkSubmitNoSettingIsAddedOrChanged() {
    String given = submitted.toDebugString();

    new Engine(null, submitted).close();

    assertThat(submitted.toDebugString()).isEqualTo(given);
  }

  @Test
  void underSparkSubmitASecondMasterIsRefused() {
    assertThatThrownBy(() -> new Engine("local", submitted)).hasMessageContaining("spark-submit");
  }

  @Test
  void anEmbeddedRunStaysOnThisMachineAndKeepsWhatTheUserSet() {
    SparkConf conf = new SparkConf(false).set("spark.sql.shuffle.partitions", "7");

    new Engine(null, conf).close();

    assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
    assertThat(conf.get("spark.ui.enabled")).isEqualTo("false");
    assertThat(conf.get("spark.sql.shuffle.partitions")).isEqualTo("7");
  }
}
