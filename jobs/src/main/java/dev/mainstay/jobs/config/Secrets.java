package dev.mainstay.jobs.config;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Keeps passwords out of what a run writes and prints. */
public final class Secrets {
  private static final String MASK = "***";
  private static final String NAME =
      "(?:password|passwd|passphrase|pwd|secret|token|credentials?|signature|\\bsig"
          + "|(?:access|account|api|private|secret)[._-]?key)";

  private static final Pattern SECRET_KEY = Pattern.compile("(?i)" + NAME);
  private static final Pattern PARAMETER =
      Pattern.compile("(?i)(" + NAME + "\\w*=)(?:\\{(?:[^}]|\\}\\})*+\\}|[^&;\\n]*)");
  private static final Pattern USER_INFO =
      Pattern.compile("(://[^/:@\\s]*:)(?!\\d+/)[^\\s;?]*(?=@)");
  private static final Pattern ORACLE_LOGIN =
      Pattern.compile("(?i)(jdbc:oracle:\\w+:[^/@\\s]+/)\\S*(?=@)");

  private Secrets() {}

  /** Masks the passwords in any URL or connection string within the text. */
  public static String mask(String text) {
    String masked = text;
    for (Pattern pattern : new Pattern[] {PARAMETER, USER_INFO, ORACLE_LOGIN}) {
      masked = pattern.matcher(masked).replaceAll("$1" + MASK);
    }
    return masked;
  }

  /** Returns every setting as text under its full key, with the secrets masked. */
  public static SortedMap<String, String> masked(Settings settings) {
    SortedMap<String, String> flat = new TreeMap<>();
    flatten("", settings.config().root(), flat);
    return flat;
  }

  private static void flatten(String key, ConfigValue value, SortedMap<String, String> flat) {
    if (value instanceof ConfigObject section) {
      String prefix = key.isEmpty() ? "" : key + ".";
      section.forEach((name, inner) -> flatten(prefix + ConfigUtil.joinPath(name), inner, flat));
    } else if (value instanceof ConfigList list) {
      for (int i = 0; i < list.size(); i++) {
        flatten(key + "." + i, list.get(i), flat);
      }
    } else {
      flat.put(
          key, SECRET_KEY.matcher(key).find() ? MASK : mask(String.valueOf(value.unwrapped())));
    }
  }
}
