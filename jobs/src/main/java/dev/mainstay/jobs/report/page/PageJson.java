package dev.mainstay.jobs.report.page;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A page as JSON that is safe inside a script element. */
final class PageJson {
  private static final int LONGEST_TEXT = 2000;
  private static final int DRAWN_DIGITS = 6;

  private PageJson() {}

  static String of(Page page) {
    ObjectMapper mapper =
        new ObjectMapper()
            .setSerializationInclusion(JsonInclude.Include.NON_NULL)
            .registerModule(
                new SimpleModule()
                    .addSerializer(String.class, new Clipping())
                    .addSerializer(Double.class, new RoundingOne())
                    .addSerializer(double[].class, new Rounding()));
    try {
      // With no "<" in it, no text can end the element or open a comment.
      return mapper.writeValueAsString(page).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Clipping extends JsonSerializer<String> {

    @Override
    public void serialize(String text, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      out.writeString(Labels.clipped(text, LONGEST_TEXT));
    }
  }

  private static void write(double value, JsonGenerator out) throws IOException {
    if (!Double.isFinite(value)) {
      out.writeNull();
    } else if (Math.abs(value) >= 1e5 && Math.abs(value) < 1e15) {
      out.writeNumber(Math.round(value));
    } else {
      double decimals = DRAWN_DIGITS - Math.ceil(Math.log10(Math.abs(value)));
      // Up to the 22nd, a power of ten is exact.
      double scale = Math.pow(10, Math.min(22, decimals));
      out.writeNumber(
          NumberOutput.toString(Math.rint(value * scale) / scale, /* useFastWriter= */ true));
    }
  }

  private static final class RoundingOne extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      write(value, out);
    }
  }

  private static final class Rounding extends JsonSerializer<double[]> {
    @Override
    public void serialize(double[] values, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      out.writeStartArray();
      for (double value : values) {
        write(value, out);
      }
      out.writeEndArray();
    }
  }
}
