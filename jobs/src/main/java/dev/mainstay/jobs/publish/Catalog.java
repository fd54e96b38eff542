package dev.mainstay.jobs.publish;

import static org.apache.spark.sql.functions.lit;

import dev.mainstay.jobs.config.Connector;
import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.table.Schema;
import dev.mainstay.jobs.table.codec.Names;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.CreateTableWriter;
import org.apache.spark.sql.DataFrameWriterV2;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.StagingTableCatalog;

/**
 * The namespace that {@code publish.catalog} names. A catalog that can replace a table in one
 * commit, as Delta's and Iceberg's can, gets a copy of the rows. Spark's own cannot, so its tables
 * are pointed at the run's Parquet files instead.
 *
 * @param plugin the catalog's class; empty for Spark's own
 */
record Catalog(SparkSession spark, String namespace, String plugin) {
  private static final String SETTING = "publish.catalog";
  private static final String NAME = "(\\w+|`[^`]+`)";
  private static final String PLUGINS = "spark.sql.catalog.";
  private static final String BUILT_IN = "spark_catalog";
  // Marks a table as ours, so that nobody else's is ever replaced.
  static final String OWNED = "mainstay.output";

  /** Returns the namespace, if there is to be one, having checked that it can take the tables. */
  static Optional<Catalog> open(Settings settings, SparkSession spark, List<Schema> tables) {
    String namespace = settings.text(SETTING);
    if (namespace.isEmpty()) {
      return Optional.empty();
    } else if (!namespace.matches(NAME + "(\\." + NAME + ")*")) {
      throw wrong(
          "must name a schema, such as maintenance or lake.maintenance, but is " + namespace);
    }
    try {
      String first = StringUtils.strip(StringUtils.substringBefore(namespace, "."), "`");
      boolean namesCatalog =
          first.equals(BUILT_IN) || !spark.conf().get(PLUGINS + first, "").isEmpty();
      String name = namesCatalog ? first : spark.catalog().currentCatalog();
      if (name.equals(BUILT_IN) && !namesCatalog && namespace.matches(NAME + "\\..+")) {
        throw wrong(
            "names the catalog %s, but Spark has no setting %s%s".formatted(first, PLUGINS, first));
      }
      Catalog catalog = new Catalog(spark, namespace, spark.conf().get(PLUGINS + name, ""));
      catalog.prepare(tables);
      return Optional.of(catalog);
    } catch (Exception e) {
      Outage.rethrowIfCauseOf(e);
      // Spark throws its checked exceptions without declaring them.
      if (e instanceof AnalysisException refusal) {
        throw wrong(
            "names %s, which Spark cannot use: %s Check the spark.sql.catalog settings"
                .formatted(namespace, refusal.getSimpleMessage()));
      }
      throw ExceptionUtils.asRuntimeException(e);
    }
  }

  private void prepare(List<Schema> tables) throws ClassNotFoundException {
    if (!plugin.isEmpty()
        && !StagingTableCatalog.class.isAssignableFrom(
            Class.forName(plugin, false, Thread.currentThread().getContextClassLoader()))) {
      throw wrong(
          "names a catalog that cannot replace a table in one step. Use Delta's, Iceberg's or Spark's own");
    }
    // Asked first, since a user who may write tables may not be allowed to create schemas.
    if (!spark.catalog().databaseExists(namespace)) {
      spark.sql("CREATE NAMESPACE IF NOT EXISTS " + namespace);
    }
    for (Schema table : tables) {
      if (spark.catalog().tableExists(nameOf(table))
          && spark.sql("SHOW TBLPROPERTIES " + nameOf(table)).collectAsList().stream()
              .noneMatch(property -> property.getString(0).equals(OWNED))) {
        throw wrong(
            "names %s, which has a table %s that Mainstay did not write. Choose another schema"
                .formatted(namespace, table.name()));
      }
    }
  }

  /** Replaces each table with that of a kept run, and returns a sentence on it. */
  String publish(List<Schema> tables, Location run) {
    for (Schema table : tables) {
      if (plugin.isEmpty()) {
        new LocatedTable(spark, nameOf(table), table).pointAt(run.child(table.name()));
      } else {
        Failable.run(() -> replace(table, run.child(table.name())));
      }
    }
    boolean lasting =
        (!plugin.isEmpty() && !plugin.equals(spark.conf().get(PLUGINS + BUILT_IN, "")))
            || !spark.conf().get("spark.sql.catalogImplementation").equals("in-memory");
    return "The tables are also in the catalog, under "
        + namespace
        + "."
        + (lasting ? "" : " But this Spark has no metastore, so they are forgotten when it stops.");
  }

  private void replace(Schema table, Location files) throws AnalysisException {
    DataFrameWriterV2<Row> rows =
        PublishedTable.read(spark, table, List.of(files)).writeTo(nameOf(table));
    Optional<Connector> format = Connector.namedIn(plugin);
    // Delta 3.3 cannot carry out REPLACE TABLE on Spark 3.5.6 and later.
    boolean delta = format.equals(Optional.of(Connector.DELTA));
    if (delta && spark.catalog().tableExists(nameOf(table))) {
      rows.option("overwriteSchema", "true").overwrite(lit(true));
      return;
    }
    CreateTableWriter<Row> writer =
        rows.tableProperty(OWNED, "true").tableProperty("comment", table.about());
    // These catalogs also serve plain tables, which they would write by default.
    if (format.isPresent()) {
      writer = writer.using(Names.of(format.get()));
    }
    if (delta) {
      writer.create();
    } else {
      writer.createOrReplace();
    }
  }

  private String nameOf(Schema table) {
    return namespace + ".`" + table.name() + "`";
  }

  private static UserError wrong(String fault) {
    return UserError.invalid("Setting " + SETTING + " " + fault + ".");
  }
}
