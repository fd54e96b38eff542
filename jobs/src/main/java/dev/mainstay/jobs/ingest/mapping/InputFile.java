package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.file.DataFile;
import dev.mainstay.jobs.ingest.file.FileOptions;
import dev.mainstay.jobs.ingest.file.Sheet;
import dev.mainstay.jobs.ingest.file.SheetPart;
import dev.mainstay.jobs.ingest.lake.SparkTables;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * A sheet, and all that is needed to read it as rows of a table.
 *
 * @param source the key of its source in the settings
 * @param stem the name of its one asset, if it has no asset column
 */
public record InputFile(
    InputTable table,
    String source,
    String stem,
    Sheet sheet,
    ColumnMapping layout,
    KeywordRules rules)
    implements Serializable {

  /** Finds and opens the files of a source. */
  public static List<InputFile> all(InputSource source, FileFinder locator, SparkTables tables)
      throws IOException {
    FileOptions hints = source.hints();
    if (DatabaseSource.isOne(source) || CatalogSource.isOne(source)) {
      Sheet sheet =
          DatabaseSource.isOne(source)
              ? DatabaseSource.open(source)
              : CatalogSource.open(source, tables);
      return List.of(of(source, sheet, sheet.name()));
    }
    List<InputFile> files = new ArrayList<>();
    for (DataFile file : locator.find(source)) {
      // The parts of one table are in a folder that has its name.
      DataFile named = file.isPart() ? new DataFile(file.path().getParent(), "", 0) : file;
      Sheet sheet =
          Layouts.flattened(
              source,
              tables.found(file, hints),
              tables.spark().sparkContext().hadoopConfiguration());
      files.add(of(source, sheet, named.stem()));
    }
    return files;
  }

  public static InputFile of(InputSource source, Sheet sheet, String stem) {
    ColumnMapping layout = ColumnMapping.of(source, sheet);
    KeywordRules rules = KeywordRules.of(source);
    if (!rules.keywords().isEmpty() && !layout.fills("description")) {
      throw source.wrong(
          "components",
          "needs a description column in " + sheet.name() + ". Name it in columns.description");
    }
    return new InputFile(source.table(), source.key(), stem, sheet, layout, rules);
  }

  public String name() {
    return sheet.name();
  }

  public InputRows open(SheetPart part, Configuration hadoop) throws IOException {
    return new InputRows(this, sheet.open(part, layout.columns(), hadoop));
  }

  InputFile with(List<ColumnBinding> bindings) {
    return new InputFile(
        table,
        source,
        stem,
        sheet,
        new ColumnMapping(bindings, layout.filters(), layout.preset(), layout.missing()),
        rules);
  }

  /** Returns whether components are taken from the words of the description. */
  public boolean hasKeywords() {
    return !rules.keywords().isEmpty();
  }
}
