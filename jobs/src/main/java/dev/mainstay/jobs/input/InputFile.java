package dev.mainstay.jobs.input;

import dev.mainstay.jobs.input.sheet.Part;
import dev.mainstay.jobs.input.sheet.Sheet;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * A sheet, and all that is needed to read it as rows of a table.
 *
 * @param source the key of its source in the settings
 * @param stem the name of its one asset, if it has no asset column
 */
public record InputFile(
    InputTable table, String source, String stem, Sheet sheet, Layout layout, KeywordRules rules)
    implements Serializable {

  static InputFile of(Source source, Sheet sheet, String stem) {
    Layout layout = Layout.of(source, sheet);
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

  public InputRows open(Part part, Configuration hadoop) throws IOException {
    return new InputRows(this, sheet.open(part, layout.columns(), hadoop));
  }

  InputFile with(List<Binding> bindings) {
    return new InputFile(
        table, source, stem, sheet, new Layout(bindings, layout.preset(), layout.missing()), rules);
  }
}
