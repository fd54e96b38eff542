package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.config.UserError;
import io.airlift.compress.lz4.Lz4Decompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.compress.compressors.brotli.BrotliCompressorInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.BadConfigurationException;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopCodecs;
import org.xerial.snappy.Snappy;

/**
 * The codecs for reading. Hadoop lacks Brotli, and Parquet's own Snappy and LZ4 never return from a
 * page that is shorter than it claims.
 */
final class ParquetCodecs implements CompressionCodecFactory {
  private final String file;
  private final CompressionCodecFactory hadoops;

  ParquetCodecs(String file, Configuration hadoop) {
    this.file = file;
    this.hadoops = HadoopCodecs.newFactory(hadoop, 0);
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    return hadoops.getCompressor(codec);
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    if (codec == CompressionCodecName.BROTLI) {
      return new WholePages(ParquetCodecs::brotli);
    } else if (codec == CompressionCodecName.SNAPPY) {
      return new WholePages(ParquetCodecs::snappy);
    } else if (codec == CompressionCodecName.LZ4_RAW) {
      return new WholePages(ParquetCodecs::lz4);
    }
    try {
      return hadoops.getDecompressor(codec);
    } catch (BadConfigurationException missing) {
      throw UserError.invalid(
          "%s is compressed with %s, which is not read. Write it with Snappy, gzip or Zstandard."
              .formatted(file, codec));
    }
  }

  @Override
  public void release() {
    hadoops.release();
  }

  private static byte[] brotli(byte[] packed, int size) throws IOException {
    try (InputStream in = new BrotliCompressorInputStream(new ByteArrayInputStream(packed))) {
      return in.readNBytes(size);
    }
  }

  private static byte[] snappy(byte[] packed, int size) throws IOException {
    return Snappy.uncompressedLength(packed) == size ? Snappy.uncompress(packed) : new byte[0];
  }

  private static byte[] lz4(byte[] packed, int size) {
    byte[] page = new byte[size];
    return Arrays.copyOf(
        page, new Lz4Decompressor().decompress(packed, 0, packed.length, page, 0, size));
  }

  private interface Codec {
    byte[] unpack(byte[] packed, int size) throws IOException;
  }

  private record WholePages(Codec codec) implements BytesInputDecompressor {
    @Override
    public BytesInput decompress(BytesInput packed, int size) throws IOException {
      byte[] page =
          size == 0 ? new byte[0] : codec.unpack(packed.toInputStream().readAllBytes(), size);
      if (page.length != size) {
        throw new EOFException("a page is not as long as it claims");
      }
      return BytesInput.from(page);
    }

    @Override
    public void decompress(ByteBuffer packed, int packedSize, ByteBuffer out, int size)
        throws IOException {
      byte[] bytes = new byte[packedSize];
      packed.get(bytes);
      out.put(decompress(BytesInput.from(bytes), size).toInputStream().readAllBytes());
    }

    @Override
    public void release() {}
  }
}
