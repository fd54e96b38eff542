package dev.mainstay.jobs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Gathers the user's settings: a file, then each {@code --set} in turn. */
public final class SettingsLoader {
  private static final String USUAL_FILE = "mainstay.conf";

  // Any other value is plain text, so that a URL or a # needs no second layer of quotes.
  private static final Pattern HOCON_VALUE =
      Pattern.compile("(?s)([\\[{\"]|\\$\\{).*|true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?");

  private final Configuration hadoop;

  public SettingsLoader(Configuration hadoop) {
    this.hadoop = hadoop;
  }

  /** Reads {@code file} if it is given, and otherwise the input folder's own, if it has one. */
  public Settings load(@Nullable Path input, @Nullable Path file, List<String> assignments) {
    try {
      Config user = fromFile(input, file);
      for (String assignment : assignments) {
        user = parse(assignment).withFallback(user);
      }
      return Settings.of(user);
    } catch (ConfigException e) {
      throw UserError.invalid("Cannot read the settings: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lays a scenario's file over other settings. */
  public Settings over(Settings base, Path file) {
    try {
      if (!isFile(file)) {
        throw UserError.invalid("There is no settings file " + shown(file) + ". Check --scenario.");
      }
      return Settings.of(read(file).withFallback(base.config()));
    } catch (ConfigException e) {
      throw UserError.invalid("Cannot read the scenario: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Config fromFile(@Nullable Path input, @Nullable Path file) throws IOException {
    if (file != null) {
      if (!isFile(file)) {
        throw UserError.invalid("There is no settings file " + shown(file) + ". Check --config.");
      }
      return read(file);
    }
    if (input != null && isFile(new Path(input, USUAL_FILE))) {
      return read(new Path(input, USUAL_FILE));
    }
    return ConfigFactory.empty();
  }

  private boolean isFile(Path file) throws IOException {
    FileSystem files = file.getFileSystem(hadoop);
    return files.exists(file) && files.getFileStatus(file).isFile();
  }

  private Config read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = file.getFileSystem(hadoop).open(file)) {
      bytes = in.readAllBytes();
    }
    Charset charset = charsetOf(bytes);
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription(shown(file));
    // Only a file that the library opens itself can include its neighbours.
    return isLocal(file) && charset.equals(StandardCharsets.UTF_8)
        ? ConfigFactory.parseFile(new File(file.toUri().getPath()), options)
        : ConfigFactory.parseString(new String(bytes, charset), options);
  }

  /** Tells UTF-8 from the two other encodings that Windows editors save in. */
  private static Charset charsetOf(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      boolean byteOrderMark = bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE;
      return byteOrderMark ? StandardCharsets.UTF_16 : Charset.forName("windows-1252");
    }
  }

  /** Reads one {@code KEY=VALUE}. */
  public static Config parse(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw UserError.invalid("--set takes KEY=VALUE, but was given " + assignment + ".");
    }
    String key = assignment.substring(0, equals).strip();
    String value = assignment.substring(equals + 1).strip();
    String hocon = HOCON_VALUE.matcher(value).matches() ? value : ConfigUtil.quoteString(value);
    return ConfigFactory.parseString(
        key + " = " + hocon, ConfigParseOptions.defaults().setOriginDescription("--set " + key));
  }

  private static boolean isLocal(Path file) {
    return "file".equals(file.toUri().getScheme());
  }

  private static String shown(Path file) {
    return isLocal(file) ? file.toUri().getPath() : file.toString();
  }
}
