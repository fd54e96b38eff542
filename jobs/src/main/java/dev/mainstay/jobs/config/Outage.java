package dev.mainstay.jobs.config;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientException;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * A store, a database or a catalog that is out of reach. Unlike a fault of the user's, another try
 * may cure it, so the run exits with 1. Its message is for the user.
 */
public final class Outage extends IOException {
  private static final long serialVersionUID = 1;

  // By name, since the connectors are not on the class path of every run.
  private static final Set<String> OF_CONNECTORS =
      Set.of(
          "AWSNoResponseException",
          "AWSServiceThrottledException",
          "AWSStatus500Exception",
          "BlockMissingException",
          "ConnectionClosedException",
          "NoHttpResponseException",
          "ServiceFailureException",
          "ServiceUnavailableException",
          "TTransportException");
  // Hive's client keeps only the words of the cause.
  private static final String NO_METASTORE = "Could not connect to meta store";
  // SQLSTATE: a lost connection, a deadlock, a lack of resources, a server that starts, stops or
  // cancels, a fault of its system, a lock that is held, and a time limit.
  private static final Pattern PASSING_STATE = Pattern.compile("(08|40|53|57|58)...|55P03|HYT0.");
  // PostgreSQL's driver gives this state of class 08 to a password that was left out.
  private static final Pattern NO_PASSWORD = Pattern.compile("(?is)08004.*password.*");
  // SQL Server says it by number alone: recovering, deadlocked, stopping, and Azure's moves and
  // limits.
  private static final Set<Integer> OF_SQL_SERVER =
      Set.of(922, 1205, 6005, 10928, 10929, 40197, 40501, 40613, 49918, 49919, 49920);
  // A lock that MySQL waited for in vain, under the general state HY000.
  private static final int LOCK_WAIT = 1205;

  private Outage(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns the failure to throw. Leave out a cause whose words may hold a secret. */
  public static UncheckedIOException of(String message, @Nullable Throwable cause) {
    return new UncheckedIOException(new Outage(message, cause));
  }

  /** Returns whether the network or the server caused a failure. */
  public static boolean isCauseOf(Throwable failure) {
    return ExceptionUtils.getThrowableList(failure).stream().anyMatch(Outage::isOutage);
  }

  /** Throws the failure on if the network or the server caused it. */
  public static void rethrowIfCauseOf(Throwable failure) {
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      if (isOutage(cause)) {
        throw cause instanceof IOException lost
            ? new UncheckedIOException(lost)
            : of("A server is not available: " + firstLine(cause), cause);
      }
    }
  }

  private static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).strip().lines().findFirst().orElse("");
  }

  private static boolean isOutage(Throwable failure) {
    return failure instanceof Outage
        || failure instanceof SocketException
        || failure instanceof InterruptedIOException
        || failure instanceof UnknownHostException
        || (failure instanceof SQLException refusal && isPassing(refusal))
        || OF_CONNECTORS.contains(failure.getClass().getSimpleName())
        || firstLine(failure).contains(NO_METASTORE);
  }

  private static boolean isPassing(SQLException refusal) {
    String state = refusal.getSQLState();
    if (refusal instanceof SQLRecoverableException || refusal instanceof SQLTimeoutException) {
      return true;
    } else if (state == null || state.isEmpty()) {
      // Only here, since MariaDB's driver calls every state that it does not know transient.
      return refusal instanceof SQLTransientException;
    }
    return (PASSING_STATE.matcher(state).matches()
            && !NO_PASSWORD.matcher(state + refusal.getMessage()).matches())
        || (state.startsWith("S0") && OF_SQL_SERVER.contains(refusal.getErrorCode()))
        || (state.equals("HY000") && refusal.getErrorCode() == LOCK_WAIT);
  }
}
