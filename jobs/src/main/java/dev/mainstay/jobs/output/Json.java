package dev.mainstay.jobs.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.util.Optional;

/** Records as JSON files, with snake-case names. */
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(SerializationFeature.INDENT_OUTPUT)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private Json() {}

  public static void write(Location file, Record value) {
    file.write(Location.unchecked(() -> MAPPER.writeValueAsString(value)) + "\n");
  }

  /** Returns nothing if the file is missing, or was cut short while it was being written. */
  public static <T extends Record> Optional<T> read(Location file, Class<T> type) {
    try {
      return file.exists() ? Optional.of(MAPPER.readValue(file.read(), type)) : Optional.empty();
    } catch (JsonProcessingException cutShort) {
      return Optional.empty();
    }
  }
}
