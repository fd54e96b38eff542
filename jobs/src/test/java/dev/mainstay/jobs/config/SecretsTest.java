package dev.mainstay.jobs.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
  @ParameterizedTest
  @CsvSource({
    "jdbc:postgresql://db/plant?password=x y&user=me, jdbc:postgresql://db/plant?password=***&user=me",
    "jdbc:sqlserver://db;PWD={x;}}y};user=me, jdbc:sqlserver://db;PWD=***;user=me",
    "jdbc:mysql://me:x@y@db:3306/plant, jdbc:mysql://me:***@db:3306/plant",
    "jdbc:oracle:thin:me/x@//db:1521/plant, jdbc:oracle:thin:me/***@//db:1521/plant",
    "wasbs://box/a.csv?sv=1&sig=x, wasbs://box/a.csv?sv=1&sig=***",
    "hdfs://node:8020/exports/a@b.csv, hdfs://node:8020/exports/a@b.csv"
  })
  void masksThePasswordInAUrlAndNothingElse(String url, String masked) {
    assertThat(Secrets.mask(url)).isEqualTo(masked);
  }

  @Test
  void masksSecretSettingsInsideListsToo() {
    String hocon = "input.work_orders = [{path = a.csv}, {user = me, password = x}]";

    assertThat(Secrets.masked(Settings.of(ConfigFactory.parseString(hocon))))
        .containsEntry("input.work_orders.0.path", "a.csv")
        .containsEntry("input.work_orders.1.user", "me")
        .containsEntry("input.work_orders.1.password", "***");
  }
}
