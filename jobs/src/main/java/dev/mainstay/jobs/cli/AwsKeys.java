package dev.mainstay.jobs.cli;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.conf.Configuration;

/** Where S3A looks for keys. Left to itself, it reads no profile and no web identity. */
final class AwsKeys {
  static final String SETTING = "fs.s3a.aws.credentials.provider";

  private static final String SDK_CHAIN =
      "software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider";

  /** Hadoop's own settings, and then each place in which Amazon's tools look. */
  static final String EVERYWHERE =
      "org.apache.hadoop.fs.s3a.TemporaryAWSCredentialsProvider,"
          + "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider,"
          + SDK_CHAIN;

  private AwsKeys() {}

  /** Returns whether anything but Hadoop's defaults names the places. */
  static boolean areChosen(Configuration hadoop) {
    return Stream.of(ArrayUtils.nullToEmpty(hadoop.getPropertySources(SETTING)))
        .anyMatch(source -> !source.equals("core-default.xml"));
  }

  /** Returns a sentence on the variables that are set and that S3A will not read, or nothing. */
  static String ignored(Configuration hadoop, Map<String, String> environment) {
    String providers = hadoop.get(SETTING, "");
    String variables =
        Stream.of(
                Map.entry("AWS_PROFILE", "Profile"),
                Map.entry("AWS_WEB_IDENTITY_TOKEN_FILE", "WebIdentity"))
            .filter(each -> environment.containsKey(each.getKey()))
            .filter(each -> !providers.matches("(?s).*\\.(Default|" + each.getValue() + ").*"))
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(" and "));
    return variables.isEmpty()
        ? ""
        : " S3A does not read %s unless spark.hadoop.%s names %s, or its like in the SDK that you have."
            .formatted(variables, SETTING, SDK_CHAIN);
  }
}
