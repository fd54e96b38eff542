package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.config.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.commons.compress.compressors.brotli.BrotliCompressorInputStream;
import org.apache.commons.compress.compressors.brotli.BrotliUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.BadConfigurationException;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopCodecs;

/** Hadoop's codecs, and Brotli, which pandas and Polars can write and Hadoop lacks. */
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
    if (codec == CompressionCodecName.BROTLI && BrotliUtils.isBrotliCompressionAvailable()) {
      return new Brotli();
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

  private static final class Brotli implements BytesInputDecompressor {
    @Override
    public BytesInput decompress(BytesInput packed, int size) throws IOException {
      try (InputStream in = new BrotliCompressorInputStream(packed.toInputStream())) {
        return BytesInput.from(in.readNBytes(size));
      }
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
