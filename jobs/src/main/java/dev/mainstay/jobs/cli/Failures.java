package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.config.Connector;
import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.Secrets;
import dev.mainstay.jobs.config.UserError;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit code. Only a fault of ours gets a stack trace. */
final class Failures {
  private static final int WRONG_CALL = 2;
  private static final int OTHER = 1;

  private Failures() {}

  static int ofCall(ParameterException error, PrintWriter err) {
    CommandLine command = error.getCommandLine();
    say(err, String.valueOf(error.getMessage()));
    if (command.getParent() == null && !(error instanceof UnmatchedArgumentException)) {
      command.usage(err);
    } else {
      UnmatchedArgumentException.printSuggestions(error, err);
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    }
    return WRONG_CALL;
  }

  static int ofRun(Throwable error, PrintWriter err) {
    // Spark wraps whatever a task throws.
    List<Throwable> causes = ExceptionUtils.getThrowableList(error);
    for (Throwable cause : causes) {
      Optional<UserError> mistake = asMistake(cause);
      if (mistake.isPresent()) {
        say(err, String.valueOf(mistake.get().getMessage()));
        return mistake.get().exitCode();
      }
    }
    IOException io = ExceptionUtils.throwableOfType(error, IOException.class);
    String trace = ExceptionUtils.getStackTrace(error);
    if (isShuttingDown()) {
      say(err, "Stopped by a signal.");
    } else if (trace.contains("No space left on device")
        || trace.contains("QuotaExceededException")) {
      say(
          err,
          "The disk is full. Free space in the output or the temporary folder, and run again.");
    } else if (trace.contains(OutOfMemoryError.class.getName())) {
      say(err, "Out of memory. Raise MAINSTAY_HEAP, or Spark's memory under spark-submit.");
    } else if (io instanceof Outage) {
      say(err, String.valueOf(io.getMessage()));
    } else if (io != null) {
      say(err, "Reading or writing failed: " + io);
    } else if (Outage.isCauseOf(error)) {
      say(
          err,
          "A server is not available: "
              + ExceptionUtils.getRootCauseMessage(error).lines().findFirst().orElse(""));
    } else {
      say(err, "The run failed unexpectedly.\n" + trace);
    }
    return OTHER;
  }

  private static Optional<UserError> asMistake(Throwable cause) {
    if (cause instanceof ClassNotFoundException) {
      String message = String.valueOf(cause.getMessage());
      return Connector.namedIn(message)
          .map(connector -> connector.missing("Its class is missing: " + message + "."))
          .or(
              () ->
                  message.contains("FileSystem")
                      ? Optional.of(
                          UserError.invalid(
                              "A path's connector is not on the class path: "
                                  + message
                                  + ". Add its jar."))
                      : Optional.empty());
    }
    return cause instanceof UserError mistake ? Optional.of(mistake) : Optional.empty();
  }

  /** Spark fails its jobs when the process is told to end, and that is nobody's fault. */
  private static boolean isShuttingDown() {
    try {
      return Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }

  private static void say(PrintWriter err, String message) {
    err.println("mainstay: " + Secrets.mask(message));
  }
}
