package dev.mainstay.jobs.publish;

import dev.mainstay.jobs.ingest.IngestSummary;
import java.util.List;
import java.util.Map;

/**
 * Where a run's tables came from.
 *
 * @param seconds how long each stage took, in the order they ran
 */
public record Provenance(IngestSummary input, List<FileStamp> files, Map<String, Double> seconds) {}
