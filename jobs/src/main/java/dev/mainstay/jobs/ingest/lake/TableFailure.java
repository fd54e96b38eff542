package dev.mainstay.jobs.ingest.lake;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import java.io.FileNotFoundException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.SparkException;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;

/**
 * Says in one line why Spark could not read a table. What is wrong with the table or the query is
 * the user's to cure. The rest is worth a retry.
 */
final class TableFailure {
  private static final Pattern PLATFORM = Pattern.compile("(java|jdk|sun|scala)\\..*");
  // The libraries that turn a file's bytes into values. What they throw is a fault of the file.
  private static final Pattern DECODER =
      Pattern.compile(
          ".*\\.(parquet|avro|orc|arrow|snappy|zstd|json4s|iceberg\\.spark\\.data)\\..*");
  private static final int LONGEST_REASON = 600;

  private TableFailure() {}

  static RuntimeException of(String subject, Exception failure) {
    Outage.rethrowIfCauseOf(failure);
    List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
    Throwable root = causes.get(causes.size() - 1);
    String why = firstLine(root);
    for (Throwable cause : causes) {
      if (cause instanceof UserError known) {
        return known;
      } else if (cause instanceof SparkException wrapper && namesFile(wrapper)) {
        why = wrapper.equals(root) ? firstLine(root) : firstLine(wrapper) + " " + firstLine(root);
      }
    }
    String message =
        "Cannot read "
            + subject
            + ": "
            + Words.printable(StringUtils.abbreviate(why, LONGEST_REASON));
    return failure instanceof AnalysisException || isOfTheTable(root)
        ? UserError.invalid(message)
        : Outage.of(message, failure);
  }

  // Spark wraps a reader's failure in one that names the file, and that in those of task and job.
  private static boolean namesFile(SparkException wrapper) {
    return wrapper.getErrorClass() != null && firstLine(wrapper).contains(" file ");
  }

  private static boolean isOfTheTable(Throwable root) {
    return root instanceof FileNotFoundException
        || root instanceof AccessDeniedException
        || root instanceof AccessControlException
        || root instanceof ChecksumException
        || root instanceof JsonProcessingException
        || root instanceof UnsupportedOperationException
        // Iceberg's row reader finds out a wrong type only as it uses a value.
        || root instanceof ClassCastException
        || (root instanceof SparkThrowable && !(root instanceof SparkException))
        || (root instanceof Exception && DECODER.matcher(thrower(root)).matches());
  }

  private static String thrower(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .map(StackTraceElement::getClassName)
        .filter(name -> !PLATFORM.matcher(name).matches())
        .findFirst()
        .orElse("");
  }

  private static String firstLine(Throwable failure) {
    return StringUtils.defaultString(failure.getMessage())
        .strip()
        .lines()
        .findFirst()
        .orElse("a file ends too soon, or is damaged");
  }
}
