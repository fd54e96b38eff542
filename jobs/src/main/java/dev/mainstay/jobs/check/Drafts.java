package dev.mainstay.jobs.check;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.input.Field;
import dev.mainstay.jobs.input.InputFile;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.input.Locator;
import dev.mainstay.jobs.input.Source;
import dev.mainstay.jobs.input.sheet.DataFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * The settings that the input seems to need: the user's, with a path for exports that no source
 * names and a guess at columns that nothing maps.
 *
 * @param unread the tables in the input folder that no source reads even so
 */
record Drafts(List<Draft> all, List<String> unread) {
  static Drafts of(List<Source> sources, Path folder, Configuration hadoop) throws IOException {
    Locator locator = new Locator(folder, hadoop);
    Drafts drafts = new Drafts(new ArrayList<>(), new ArrayList<>());
    List<DataFile> strays = new ArrayList<>(locator.tablesInFolder());
    List<Source> free = new ArrayList<>();
    boolean hasHistory = false;
    for (Source source : sources) {
      // Settings without a path describe a file that is still to be found.
      boolean awaited = source.text("path") == null && locator.find(bare(source)).isEmpty();
      Draft draft = new Draft(source);
      drafts.all.add(draft);
      if (awaited) {
        free.add(source);
      } else {
        strays.removeAll(locator.find(source));
        guessColumns(draft, InputFile.all(source, locator, hadoop), hadoop);
        hasHistory |= source.table().suffices() && source.table() != InputTable.PARAMETERS;
      }
    }
    for (DataFile file : strays) {
      try {
        if (hasHistory || !drafts.adopt(file, free, hadoop)) {
          drafts.unread.add(file.name());
        }
      } catch (UserError e) {
        if (strays.size() == 1) {
          throw e;
        }
        drafts.unread.add(file.name());
      }
    }
    return drafts;
  }

  List<Source> sources() {
    return all.stream().map(Draft::source).toList();
  }

  Draft of(String key) {
    return all.stream().filter(draft -> draft.source().key().equals(key)).findFirst().orElseThrow();
  }

  private static Source bare(Source source) {
    return new Source(source.table(), source.key(), ConfigFactory.empty());
  }

  // A file that is understood already is left as it is. So are files that differ: one mapping
  // could not serve them all.
  private static void guessColumns(Draft draft, List<InputFile> files, Configuration hadoop)
      throws IOException {
    if (files.stream().map(file -> file.sheet().header()).distinct().count() != 1) {
      return;
    }
    InputFile file = files.get(0);
    boolean incomplete = !file.layout().missing().isEmpty();
    if (incomplete || !file.layout().fills("asset_id")) {
      Map<Field, String> guessed = new Guesses(file.sheet(), hadoop).columns(file, draft.source());
      guessed.keySet().removeIf(field -> !incomplete && !field.name().equals("asset_id"));
      draft.guess(guessed);
    }
  }

  /** Gives a file to the table that it most resembles, and returns whether there is one. */
  private boolean adopt(DataFile file, List<Source> free, Configuration hadoop) throws IOException {
    Resemblance best = Resemblance.best(file, free, hadoop).orElse(null);
    if (best == null) {
      return false;
    }
    Source source = best.source();
    Draft draft = of(source.key());
    if (!draft.added().isEmpty()) {
      long peers = all.stream().filter(each -> each.source().table() == source.table()).count();
      Draft next =
          new Draft(
              new Source(source.table(), source.key() + "[" + (peers + 1) + "]", source.config()));
      all.add(all.indexOf(draft) + (int) peers, next);
      draft = next;
    }
    draft.add("path", file.name(), "");
    draft.guess(best.guessed());
    return true;
  }
}
