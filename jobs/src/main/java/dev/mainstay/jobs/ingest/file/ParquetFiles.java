package dev.mainstay.jobs.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mainstay.jobs.config.Outage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** Opens Parquet files, including those of writers that are newer than Spark's Parquet library. */
final class ParquetFiles {
  // The length of the footer, and "PAR1".
  private static final int TRAILER_BYTES = 8;

  private ParquetFiles() {}

  static ParquetFileReader open(DataFile file, Configuration hadoop) throws IOException {
    InputFile stored = HadoopInputFile.fromPath(file.path(), hadoop);
    ParquetReadOptions options =
        HadoopReadOptions.builder(hadoop)
            .withCodecFactory(new ParquetCodecs(file.name(), hadoop))
            .build();
    try {
      return ParquetFileReader.open(stored, options);
    } catch (RuntimeException refused) {
      try {
        return ParquetFileReader.open(withoutUnknownTypes(stored), options);
      } catch (IOException | RuntimeException again) {
        Outage.rethrowIfCauseOf(again);
        throw DataFile.unreadable(file.name(), refused);
      }
    }
  }

  /** The library refuses a whole file for one column of a type that it does not know. */
  private static InputFile withoutUnknownTypes(InputFile stored) throws IOException {
    try (SeekableInputStream in = stored.newStream()) {
      ByteBuffer trailer = ByteBuffer.allocate(TRAILER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      in.seek(stored.getLength() - TRAILER_BYTES);
      in.readFully(trailer.array());
      if (!new String(trailer.array(), UTF_8).endsWith("PAR1")) {
        throw new EOFException();
      }
      in.seek(stored.getLength() - TRAILER_BYTES - trailer.getInt(0));
      FileMetaData footer = Util.readFileMetaData(new BufferedInputStream(in));
      for (SchemaElement column : footer.getSchema()) {
        if (column.isSetLogicalType() && !column.getLogicalType().isSet()) {
          column.unsetLogicalType();
        }
      }
      ByteArrayOutputStream mended = new ByteArrayOutputStream();
      Util.writeFileMetaData(footer, mended);
      mended.write(trailer.putInt(0, mended.size()).array());
      return new Extended(stored, mended.toByteArray());
    }
  }

  /** A file with a second footer after its own, which a reader then takes for the only one. */
  private static final class Extended implements InputFile {
    private final InputFile stored;
    private final byte[] footer;

    Extended(InputFile stored, byte[] footer) {
      this.stored = stored;
      this.footer = footer;
    }

    @Override
    public long getLength() throws IOException {
      return stored.getLength() + footer.length;
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
      long end = stored.getLength();
      SeekableInputStream body = stored.newStream();
      ByteArrayInputStream tail = new ByteArrayInputStream(footer);
      // A read that begins in the body never needs to run on into the new footer.
      class Either extends ProxyInputStream {
        Either() {
          super(body);
        }

        long position() throws IOException {
          return in instanceof SeekableInputStream
              ? body.getPos()
              : end + footer.length - tail.available();
        }

        void seek(long position) throws IOException {
          if (position < end) {
            in = body;
            body.seek(position);
          } else {
            in = tail;
            tail.reset();
            tail.skipNBytes(position - end);
          }
        }
      }
      Either either = new Either();
      return new DelegatingSeekableInputStream(either) {
        @Override
        public long getPos() throws IOException {
          return either.position();
        }

        @Override
        public void seek(long position) throws IOException {
          either.seek(position);
        }

        @Override
        public void close() throws IOException {
          body.close();
        }
      };
    }
  }
}
