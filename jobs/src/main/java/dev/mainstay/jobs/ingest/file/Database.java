package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.UserError;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a database. It holds the password, so its text form shows none of its contents.
 *
 * @param driver the JDBC driver's class, where it does not register itself
 */
public record Database(
    String url, @Nullable String user, @Nullable String password, @Nullable String driver)
    implements Serializable {
  private static final String LOGIN_TIMEOUT_SECONDS = "30";

  /** Opens the result of a query, which is called {@code label} in messages. */
  public Sheet sheet(String query, String label) {
    return DatabaseSheet.of(this, query, label);
  }

  /** Returns whether the server is MySQL or MariaDB. */
  boolean isMysql() {
    return url.contains(":mysql:") || url.contains(":mariadb:");
  }

  Connection connect() throws SQLException {
    Properties properties = new Properties();
    if (user != null) {
      properties.setProperty("user", user);
    }
    if (password != null) {
      properties.setProperty("password", password);
    }
    if (url.startsWith("jdbc:postgresql:")) {
      properties.setProperty("loginTimeout", LOGIN_TIMEOUT_SECONDS);
    } else if (isMysql()) {
      // Otherwise 0000-00-00 is an error, and every code but 0 in a TINYINT(1) is true.
      properties.setProperty("zeroDateTimeBehavior", "convertToNull");
      properties.setProperty("tinyInt1isBit", "false");
    }
    Connection connection = findDriver().connect(url, properties);
    if (connection == null) {
      throw new SQLException("the driver does not accept this URL");
    }
    return connection;
  }

  // DriverManager would not see a driver that spark-submit added with --jars.
  private java.sql.Driver findDriver() throws SQLException {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    if (driver != null) {
      try {
        return Class.forName(driver, true, loader)
            .asSubclass(java.sql.Driver.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | ClassCastException e) {
        throw new SQLException("there is no JDBC driver " + driver + " on the class path", e);
      }
    }
    for (java.sql.Driver candidate : java.util.ServiceLoader.load(java.sql.Driver.class, loader)) {
      if (candidate.acceptsURL(url)) {
        return candidate;
      }
    }
    throw new SQLException(
        "no JDBC driver on the class path accepts its URL; add the driver's jar");
  }

  /** Returns the error for a failure, without the password or the URL that a driver may quote. */
  RuntimeException failure(String label, SQLException cause) {
    String why = String.valueOf(cause.getMessage()).replace(url, "the URL");
    why = password == null || password.isEmpty() ? why : why.replace(password, "***");
    String message =
        "Cannot read %s from the database: %s."
            .formatted(label, StringUtils.stripEnd(StringUtils.normalizeSpace(why), "."));
    return Outage.isCauseOf(cause)
        ? Outage.of(
            message
                + " It is out of reach or busy, so try again. If that lasts, check the source's path.",
            null)
        : UserError.invalid(
            message + " Check the source's path, user, password_env, and table or query.");
  }

  @Override
  public String toString() {
    return "a database";
  }
}
